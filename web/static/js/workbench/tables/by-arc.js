/** @import {Frame} from "../frame.js" */
/** @import {Panel} from "../protocol.js" */
/** @import {LongList} from "../views/scroller.js" */
import { classes, html } from "../../dom.js";
import { span } from "../ranges.js";
import { cellKey } from "../state.js";
import { lighting, supportIn } from "../views/items.js";
import { cellInQuestion, Runs } from "./places.js";

const MOST_CELLS_DRAWN_WHOLE = 150;
const VALUES_PER_BLOCK = 10;

/** @type {WeakMap<Panel, Runs>} which last as long as the run */
const places = new WeakMap();

/** @type {WeakMap<Panel, number>} */
const widths = new WeakMap();

/**
 * A block for each arc, or several if its variable has many values.
 * @param {Frame} frame
 * @param {Panel} panel
 * @param {number} id
 * @returns {HTMLElement | LongList}
 */
export function byArc(frame, panel, id) {
  const { arcs, variables } = frame.network;
  const sizeOf = (/** @type {number} */ arc) => variables[arcs[arc].variable].size;
  const blocks =
    places.get(panel) ?? new Runs(arcs.map((_, arc) => Math.ceil(sizeOf(arc) / VALUES_PER_BLOCK)));
  places.set(panel, blocks);
  const block = (/** @type {number} */ i) => {
    const [arc, page] = blocks.find(i);
    const first = page * VALUES_PER_BLOCK;
    return arcBlock(
      frame,
      panel,
      id,
      arc,
      span(first, Math.min(sizeOf(arc), first + VALUES_PER_BLOCK) - 1),
    );
  };
  const render = (/** @type {number} */ first, /** @type {number} */ last) =>
    html("div", { class: "blocks by-arc" }, span(first, last).map(block));
  const { count } = blocks;
  if (panel.size <= MOST_CELLS_DRAWN_WHOLE) return render(0, count - 1);
  const [arc, a] = cellInQuestion(frame, id, true);
  const wanted = arc < 0 ? -1 : blocks.starts[arc] + Math.floor(Math.max(0, a) / VALUES_PER_BLOCK);
  return { count, rowEms: 5.3, itemEms: widestBlock(frame, panel), render, wanted };
}

/**
 * An estimate in ems, on the generous side, since blocks in a grid must not touch.
 * @param {Frame} frame
 * @param {Panel} panel
 */
function widestBlock({ network }, panel) {
  const known = widths.get(panel);
  if (known) return known;
  const letters = network.variables.map(({ size, labels }, x) =>
    size === 0
      ? 0
      : [...labels, network.label(x, 0), network.label(x, size - 1)].reduce(
          (most, { length }) => Math.max(most, length),
          0,
        ),
  );
  const supports = panel.item === "support";
  const widest = network.arcs.reduce((most, { variable: x, constraint }, arc) => {
    const { scope } = network.constraints[constraint];
    const others = supports ? scope.filter((y) => y !== x) : [];
    const { name, size } = network.variables[x];
    const corner = others.reduce((sum, y) => sum + network.variables[y].name.length + 2, 0);
    const held = others.reduce((sum, y) => sum + letters[y] + 2, -2);
    const cell = Math.max(2, 0.8 + 0.6 * Math.max(letters[x], held, supports ? 2.5 : 0));
    const body =
      Math.min(11, 0.55 * Math.max(name.length, corner)) + Math.min(size, VALUES_PER_BLOCK) * cell;
    return Math.max(most, 1.5 + Math.max(body, 0.5 * network.arcLabel(arc).length));
  }, 1);
  widths.set(panel, widest);
  return widest;
}

/**
 * @param {Frame} frame
 * @param {Panel} panel
 * @param {number} id
 * @param {number} arc
 * @param {number[]} values
 */
function arcBlock(frame, panel, id, arc, values) {
  const { network, focus } = frame;
  const x = network.arcs[arc].variable;
  const { name } = network.variables[x];
  const cell = (/** @type {number} */ a) => {
    const held = frame.cell(id, arc, a);
    const support = panel.item === "support" ? supportIn(frame, arc, held) : [];
    const marks = classes({
      lit: frame.changedCells.has(cellKey(id, arc, a)),
      read: focus.arc === arc && focus.value === a,
      stale: support.some(([y, b]) => frame.fate(y, b) !== "left"),
      dead: frame.fate(x, a) !== "left",
    });
    const text = support.map(([y, b]) => network.label(y, b)).join(", ");
    const plain = panel.item === "support" && held.length > 0 ? "none" : held[0];
    return html("td", { class: marks, ...lighting([[x, a], ...support]) }, text || plain);
  };
  const others = network.constraints[network.arcs[arc].constraint].scope.filter((y) => y !== x);
  const corner =
    panel.item === "support" ? others.map((y) => network.variables[y].name).join(", ") : "#";
  return html(
    "table",
    {
      class: classes({ current: focus.arc === arc }),
      "aria-label": `${panel.title} of ${network.arcLabel(arc)}`,
    },
    html("caption", {}, network.arcLabel(arc), values[0] > 0 && ", continued"),
    html(
      "tr",
      {},
      html("th", { scope: "row" }, name),
      values.map((a) => html("th", { scope: "col", class: frame.fate(x, a) }, network.label(x, a))),
    ),
    html("tr", {}, html("th", { scope: "row" }, corner), values.map(cell)),
  );
}
