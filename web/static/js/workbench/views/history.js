/** @import {Frame} from "../frame.js" */
/** @import {Row} from "../protocol.js" */
import { byId, classes, figure, html } from "../../dom.js";
import { keepInView } from "./scrolling.js";

const MOST_ROWS = 60;

/**
 * @typedef {object} HistoryActions
 * @property {(step: number) => void} goTo
 * @property {(step: number) => Promise<Row[]>} rowsAt the latest of the steps so far, as they were then
 */

/**
 * The list is one stop for Tab; ↑ and ↓ go through its lines.
 * @param {KeyboardEvent} event
 */
function walk(event) {
  const by = { ArrowUp: -1, ArrowDown: 1 }[event.key];
  if (!by) return;
  event.preventDefault();
  const buttons = [...byId("history").querySelectorAll("button")];
  const at = buttons.findIndex((button) => button.matches(":focus"));
  buttons[at < 0 ? buttons.length - 1 : at + by]?.focus();
}

/** The steps so far, a line for each unit of work and a page at a time. A click goes back to one. */
export class History {
  /** @type {Frame | null} */
  #frame = null;
  /** @type {Row[][]} the latest page, then those that the user has turned back to */
  #pages = [];
  /** @type {Map<string, HTMLElement>} the lines on show, by what they say */
  #lines = new Map();
  #list = byId("history");
  #actions;

  /** @param {HistoryActions} actions */
  constructor(actions) {
    this.#actions = actions;
    this.#list.addEventListener("keydown", walk);
  }

  /** @param {Frame} frame */
  draw(frame) {
    const same =
      frame.network === this.#frame?.network && frame.step.number === this.#frame.step.number;
    this.#frame = frame;
    if (same && this.#pages.length > 1) return;
    this.#pages = [frame.state.rows.slice(-MOST_ROWS)];
    this.#show();
    keepInView(this.#list, this.#list.lastElementChild);
  }

  async #turnBack() {
    const pages = this.#pages;
    const [first] = pages[pages.length - 1];
    const rows = (await this.#actions.rowsAt(first.step)).filter(
      (row) => row.ordinal < first.ordinal,
    );
    if (rows.length === 0 || this.#pages.at(-1)?.[0]?.ordinal !== first.ordinal) return;
    this.#turnTo([...pages, rows.slice(-MOST_ROWS)], Infinity);
  }

  /**
   * @param {Row[][]} pages
   * @param {number} top where to scroll to
   */
  #turnTo(pages, top) {
    const focused = this.#list.contains(document.activeElement);
    this.#pages = pages;
    this.#show();
    this.#list.scrollTop = Math.min(top, this.#list.scrollHeight);
    if (focused) this.#list.focus({ preventScroll: true });
  }

  #show() {
    const rows = this.#pages[this.#pages.length - 1];
    const earlier = (rows[0]?.ordinal ?? 1) - 1;
    const later = (this.#pages[0].at(-1)?.ordinal ?? 0) - (rows.at(-1)?.ordinal ?? 0);
    const before = this.#lines;
    this.#lines = new Map();
    /** @type {(key: string, make: () => HTMLElement) => void} */
    const add = (key, make) => this.#lines.set(key, before.get(key) ?? make());
    /** @type {(text: string, onclick: () => void) => void} */
    const addTurn = (text, onclick) =>
      add(text, () =>
        html(
          "li",
          { class: "turn" },
          html("button", { type: "button", tabindex: -1, onclick }, text),
        ),
      );
    if (rows.length === 0)
      add("", () => html("li", { class: "hint" }, "None yet. Press Step, or the → key."));
    if (earlier > 0) addTurn(`↑ ${figure(earlier)} earlier`, () => this.#turnBack());
    for (const row of rows) add(Object.values(row).join("\n"), () => line(row, this.#actions.goTo));
    if (later > 0)
      addTurn(`↓ ${figure(later)} later`, () => this.#turnTo(this.#pages.slice(0, -1), 0));
    arrange(this.#list, new Set(this.#lines.values()));
  }
}

/**
 * Lines that stay are left where they are, so that the browser need not lay them out again.
 * @param {HTMLElement} list
 * @param {Set<Element>} lines
 */
function arrange(list, lines) {
  for (const old of [...list.children]) if (!lines.has(old)) old.remove();
  let next = list.firstElementChild;
  for (const element of lines) {
    if (element === next) next = next.nextElementSibling;
    else list.insertBefore(element, next);
  }
}

/**
 * @param {Row} row
 * @param {(step: number) => void} goTo
 */
function line({ revision, step, subject, result, removes, heading }, goTo) {
  return html(
    "li",
    { class: classes({ heading }) },
    html(
      "button",
      { type: "button", tabindex: -1, onclick: () => goTo(step) },
      html("span", { class: "ordinal" }, revision > 0 && figure(revision)),
      " ",
      html("span", {}, subject, " ", html("span", { class: removes ? "loss" : "quiet" }, result)),
    ),
  );
}
