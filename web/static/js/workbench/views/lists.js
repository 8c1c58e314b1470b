// The narrow panels, beside the pseudocode: queues, lists, outlines and numbered rows.

/** @import {Frame} from "../frame.js" */
/** @import {Panel} from "../protocol.js" */
/** @import {LongList} from "./scroller.js" */
import { classes, figure, html } from "../../dom.js";
import { span } from "../ranges.js";
import { cellKey } from "../state.js";
import { lighting, pairsOf, valuesIn } from "./items.js";
import { outline } from "./outline.js";

const MOST_DRAWN_WHOLE = 50;
const EMS_PER_LETTER = 0.45;
/** @type {Record<string, number>} */
const NUMBERS_PER_ITEM = { arc: 1, triple: 3 };

/**
 * @param {Frame} frame
 * @param {Panel} panel
 * @param {number} id
 * @param {(arc: number) => void} pick
 * @returns {{count: number | null, body: HTMLElement | LongList}}
 */
export function listPanel(frame, panel, id, pick) {
  if (panel.shape === "numbered") return { count: null, body: numbered(frame, panel, id) };
  const numbers = frame.cell(id, 0, 0);
  if (panel.item === "branch") return { count: null, body: outline(frame, numbers) };
  const { count, at } = itemsOf(panel, numbers);
  if (count === 0) return { count, body: html("p", { class: "hint" }, "Empty") };
  const added = frame.appended(id);
  const item = (/** @type {number} */ i) =>
    html(
      "li",
      {
        class: classes({ lit: i >= count - added }),
        "data-key": String(at(i)),
        "aria-posinset": i + 1,
        "aria-setsize": count,
      },
      chip(frame, panel, at(i), pick),
    );
  const render = (/** @type {number} */ first, /** @type {number} */ last) =>
    html("ol", { class: "chips" }, span(first, last).map(item));
  if (count <= MOST_DRAWN_WHOLE) return { count, body: render(0, count - 1) };
  const letters = Math.max(...[0, count >> 1, count - 1].map((i) => item(i).textContent.length));
  // The arc that is next matters more than the one that came last.
  const wanted = added > 0 && panel.item !== "arc" ? count - 1 : -1;
  return {
    count,
    body: { count, rowEms: 1.95, itemEms: 2 + letters * EMS_PER_LETTER, render, wanted },
  };
}

/**
 * How many items a cell holds, and the numbers of each.
 * @param {Panel} panel
 * @param {readonly number[]} numbers
 * @returns {{count: number, at: (i: number) => readonly number[]}}
 */
function itemsOf({ item }, numbers) {
  if (item !== "nogood") {
    const width = NUMBERS_PER_ITEM[item] ?? 2;
    return { count: numbers.length / width, at: (i) => numbers.slice(i * width, (i + 1) * width) };
  }
  /** @type {number[]} */
  const starts = [];
  for (let at = 0; at < numbers.length; at += 1 + 2 * numbers[at]) starts.push(at);
  return { count: starts.length, at: (i) => numbers.slice(starts[i], starts[i + 1]) };
}

/**
 * @param {Frame} frame
 * @param {Panel} panel
 * @param {readonly number[]} held
 * @param {(arc: number) => void} pick
 */
function chip(frame, panel, held, pick) {
  const { network } = frame;
  const name = (/** @type {number} */ x) => network.variables[x].name;
  if (panel.item === "arc") {
    const [arc] = held;
    const attributes = {
      type: "button",
      class: "chip waiting",
      disabled: !frame.canPick(arc),
      onclick: () => pick(arc),
    };
    return html(
      "button",
      { ...attributes, title: frame.canPick(arc) && "Revise this arc next" },
      network.arcLabel(arc),
    );
  }
  if (panel.item === "triple")
    return html("span", { class: "chip waiting" }, `(${held.map(name).join(", ")})`);
  const values = panel.item === "nogood" ? pairsOf(held.slice(1)) : valuesIn(frame, panel, held);
  const text =
    panel.item === "nogood"
      ? values.map(([x, a]) => `${name(x)} = ${network.label(x, a)}`).join(", ")
      : network.entry(...values[0]);
  return html("span", { class: "chip lost", ...lighting(values) }, text);
}

/**
 * @param {Frame} frame
 * @param {Panel} panel
 * @param {number} id
 * @returns {HTMLElement | LongList}
 */
function numbered(frame, panel, id) {
  let count = 0;
  while (frame.cell(id, count, 0).length > 0) count++;
  const row = (/** @type {number} */ i) =>
    html(
      "tr",
      { class: classes({ lit: frame.changedCells.has(cellKey(id, i, 0)) }) },
      frame.cell(id, i, 0).map((number) => html("td", {}, figure(number))),
    );
  const render = (/** @type {number} */ first, /** @type {number} */ last) =>
    html(
      "table",
      { class: "figures", "aria-label": panel.title },
      html(
        "thead",
        {},
        html(
          "tr",
          {},
          panel.headings.map((text) => html("th", { scope: "col" }, text)),
        ),
      ),
      html("tbody", {}, span(first, last).map(row)),
    );
  if (count <= MOST_DRAWN_WHOLE) return render(0, count - 1);
  return { count, rowEms: 1.45, itemEms: Infinity, render, wanted: count - 1, headed: true };
}
