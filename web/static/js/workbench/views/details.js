/** @import {Frame} from "../frame.js" */
/** @import {Cause} from "../protocol.js" */
/** @import {Answer} from "./why.js" */
import { byId, html, update } from "../../dom.js";
import { parts } from "../parts.js";
import { Matching } from "./matching.js";
import { relationOf } from "./relation.js";
import { keepInView } from "./scrolling.js";
import { whyOf } from "./why.js";

const TABS = ["matching", "relation", "why"];

/** The tabs under the pseudocode: the current constraint in two forms, and why a value went. */
export class Details {
  #tab = TABS[0];
  /** @type {Frame | null} */
  #frame = null;
  /** @type {Answer | null} */
  #answer = null;
  #matching = new Matching();
  #body = byId("detail");
  #actions;

  /** @param {{causeOf(x: number, a: number): Promise<Cause | null | undefined>, goTo(step: number): void}} actions */
  constructor(actions) {
    this.#actions = actions;
    TABS.forEach((tab, i) => {
      const button = byId(`tab-${tab}`);
      button.addEventListener("click", () => this.#select(tab));
      button.addEventListener("keydown", (event) => {
        const move = { ArrowLeft: TABS.length - 1, ArrowRight: 1 }[event.key];
        if (move === undefined || event.defaultPrevented) return;
        event.preventDefault();
        this.#select(TABS[(i + move) % TABS.length]);
        byId(`tab-${this.#tab}`).focus();
      });
    });
  }

  /**
   * Shows why a value went.
   * @param {number} x
   * @param {number} a
   */
  async why(x, a) {
    const network = this.#frame?.network;
    const cause = await this.#actions.causeOf(x, a);
    if (cause === undefined || network !== this.#frame?.network) return;
    this.#answer = { x, a, cause };
    this.#select("why");
    dispatchEvent(new CustomEvent("why", { detail: cause?.said }));
    this.#body.scrollTop = 0;
    this.#body.scrollIntoView({ block: "nearest" });
  }

  /** @param {Frame} frame */
  draw(frame) {
    if (frame.network !== this.#frame?.network) this.#answer = null;
    this.#frame = frame;
    const focused = this.#body.contains(document.activeElement);
    update(this.#body, this.#contents(frame));
    if (focused && !this.#body.contains(document.activeElement))
      this.#body.focus({ preventScroll: true });
    keepInView(this.#body, this.#body.querySelector(".lit, .value.asked"));
  }

  /** @param {string} tab */
  #select(tab) {
    this.#tab = tab;
    for (const other of TABS) {
      const button = byId(`tab-${other}`);
      button.ariaSelected = String(other === tab);
      button.tabIndex = other === tab ? 0 : -1;
    }
    this.#body.className = `detail of-${tab}`;
    this.#body.setAttribute("aria-labelledby", `tab-${tab}`);
    if (this.#frame) this.draw(this.#frame);
  }

  /** @param {Frame} frame */
  #contents(frame) {
    const why = (/** @type {number} */ x, /** @type {number} */ a) => void this.why(x, a);
    if (this.#tab === "why") {
      const forget = () => {
        this.#answer = null;
        this.draw(frame);
      };
      return whyOf(frame, this.#answer, { why, forget, goTo: this.#actions.goTo });
    }
    const relations = parts.relations.loaded?.relationsDetail(frame, this.#tab);
    if (relations) return relations;
    const { excerpt } = frame;
    if (!excerpt)
      return [html("p", { class: "hint" }, "There is no constraint to draw at this step.")];
    const { text } = frame.network.constraints[excerpt.constraint];
    return [
      html("p", { class: "subject", title: text }, text),
      ...(this.#tab === "matching"
        ? this.#matching.draw(frame, excerpt, why)
        : relationOf(frame, excerpt)),
    ];
  }
}
