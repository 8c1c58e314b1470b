/** @import {Frame} from "../frame.js" */
/** @import {Algorithm} from "../protocol.js" */
import { byId, html, show } from "../../dom.js";

/** @typedef {{title: string, element: HTMLElement | null, tab?: string}} Choice */

/** The one panel beside the picture. It borrows the workbench's own, so nothing is drawn twice. */
export class SidePanel {
  /** @type {Algorithm | null} */
  #algorithm = null;
  /** @type {Choice[]} */
  #choices = [];
  /** @type {string | null} the lecturer's choice, which outlasts an algorithm that lacks it */
  #wanted = null;
  /** @type {HTMLElement | null} */
  #borrowed = null;
  #home = document.createComment("");
  #aside = byId("aside");
  #menu = byId("chosen-panel", HTMLSelectElement);
  #repaint;

  /** @param {() => void} repaint */
  constructor(repaint) {
    this.#repaint = repaint;
    this.#menu.addEventListener("change", () => this.#choose(this.#menu.value));
    addEventListener("why", () => this.#algorithm && this.#choose("Why?"));
  }

  /** @param {Frame} frame */
  draw({ algorithm }) {
    if (algorithm === this.#algorithm) return;
    this.close();
    this.#algorithm = algorithm;
    this.#choices = choices();
    show(
      this.#menu,
      this.#choices.map(({ title }) => html("option", {}, title)),
    );
    this.#show(this.#choices.find(({ title }) => title === this.#wanted) ?? this.#choices[0]);
  }

  close() {
    this.#giveBack();
    this.#algorithm = null;
    this.#aside.hidden = true;
  }

  /** @param {string} wanted */
  #choose(wanted) {
    this.#wanted = wanted;
    this.#show(this.#choices.find(({ title }) => title === wanted) ?? this.#choices[0]);
  }

  /** @param {Choice} choice */
  #show({ title, element, tab }) {
    this.#giveBack();
    this.#menu.value = title;
    this.#aside.hidden = !element;
    this.#borrowed = element;
    element?.replaceWith(this.#home);
    const titled = element?.querySelector(".eyebrow");
    show(this.#aside, !titled && html("h2", { class: "eyebrow" }, title), element);
    if (tab) byId(tab).click();
    this.#repaint();
  }

  #giveBack() {
    // A new algorithm has built new panels, and then the old one has no home to go to.
    if (this.#borrowed) this.#home.replaceWith(this.#borrowed);
    show(this.#aside);
    this.#borrowed = null;
  }
}

/** @returns {Choice[]} the algorithm's own structures first */
function choices() {
  const own = [...byId("tray").children, ...byId("lists").children].flatMap((element) => {
    const title = element.querySelector(".panel-body")?.ariaLabel;
    return title && element instanceof HTMLElement ? [{ title, element }] : [];
  });
  const tree = byId("search");
  const element = byId("detail");
  return [
    ...(tree.hidden ? [] : [{ title: "Search tree", element: tree }]),
    ...own,
    { title: "Pseudocode", element: byId("pseudocode") },
    { title: "Matching", element, tab: "tab-matching" },
    { title: "Relation", element, tab: "tab-relation" },
    { title: "Why?", element, tab: "tab-why" },
    { title: "Steps so far", element: byId("history") },
    { title: "Work", element: byId("counts") },
    { title: "No panel", element: null },
  ];
}
