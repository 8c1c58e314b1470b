/** @import {Frame} from "../frame.js" */
/** @import {Row} from "../protocol.js" */
import { byId, classes, figure, html } from "../../dom.js";
import { keepInView } from "./scrolling.js";

const MOST_ROWS = 60;

/** @type {Map<string, HTMLElement>} the lines on show, by what they say */
let lines = new Map();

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

/**
 * The steps so far, a line for each unit of work. A click goes back to one.
 * @param {Frame} frame
 * @param {(step: number) => void} goTo
 */
export function drawHistory({ state }, goTo) {
  const list = byId("history");
  list.onkeydown = walk;
  const rows = state.rows.slice(-MOST_ROWS);
  const earlier = (rows[0]?.ordinal ?? 1) - 1;
  const before = lines;
  lines = new Map(
    rows.map((row) => {
      const key = Object.values(row).join("\n");
      return [key, before.get(key) ?? line(row, goTo)];
    }),
  );
  // Lines that stay are left where they are, so that the browser need not lay them out again.
  const kept = new Set(lines.values());
  for (const old of [...list.children])
    if (!kept.has(/** @type {HTMLElement} */ (old))) old.remove();
  let next = list.firstElementChild;
  for (const element of kept) {
    if (element === next) next = next.nextElementSibling;
    else list.insertBefore(element, next);
  }
  const note = (/** @type {string} */ text) => list.prepend(html("li", { class: "hint" }, text));
  if (rows.length === 0) note("None yet. Press Step, or the → key.");
  else if (earlier > 0) note(`${figure(earlier)} earlier; drag the timeline to see them`);
  keepInView(list, list.lastElementChild);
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
