/** @import {Frame} from "../frame.js" */
/** @import {Panel} from "../protocol.js" */
/** @import {LongList} from "../views/scroller.js" */
/** @import {Value} from "../views/items.js" */
import { classes, figure, html, show } from "../../dom.js";
import { span } from "../ranges.js";
import { cellKey } from "../state.js";
import { lighting, valuesIn } from "../views/items.js";
import { cellInQuestion, Runs } from "./places.js";

const MOST_LISTS_DRAWN_WHOLE = 40;
const MOST_ENTRIES = 30;

/** @type {WeakMap<Panel, Runs>} which last as long as the run */
const places = new WeakMap();

/** @type {WeakMap<Panel, Set<string>>} the cells whose long lists the user has asked to see whole */
const unfolded = new WeakMap();

/**
 * A list for each value: by variable in columns if there are few, or else one to a line.
 * @param {Frame} frame
 * @param {Panel} panel
 * @param {number} id
 * @returns {HTMLElement | LongList}
 */
export function byValue(frame, panel, id) {
  const { variables } = frame.network;
  const values = places.get(panel) ?? new Runs(variables.map(({ size }) => size));
  places.set(panel, values);
  const table = (
    /** @type {string} */ name,
    /** @type {number} */ first,
    /** @type {number} */ last,
  ) =>
    html(
      "table",
      { "aria-label": name },
      span(first, last).map((i) => valueRow(frame, panel, id, values.find(i))),
    );
  const blocks = (/** @type {HTMLElement[]} */ tables) =>
    html("div", { class: "blocks by-value" }, tables);
  const { count, starts } = values;
  if (count <= MOST_LISTS_DRAWN_WHOLE) {
    return blocks(
      variables.map(({ name, size }, y) =>
        table(`${panel.title} of ${name}`, starts[y], starts[y] + size - 1),
      ),
    );
  }
  const [y, b] = cellInQuestion(frame, id, false);
  return {
    count,
    rowEms: 1.75,
    itemEms: Infinity,
    render: (first, last) => blocks([table(panel.title, first, last)]),
    wanted: y < 0 ? -1 : starts[y] + Math.max(0, b),
  };
}

/**
 * @param {Frame} frame
 * @param {Panel} panel
 * @param {number} id
 * @param {number[]} value a variable and one of its values
 */
function valueRow(frame, panel, id, [y, b]) {
  const { network, focus } = frame;
  const key = cellKey(id, y, b);
  const held = frame.cell(id, y, b);
  const entry = (/** @type {Value} */ [x, a]) => [
    html("span", { class: `entry ${frame.fate(x, a)}` }, network.entry(x, a)),
    " ",
  ];
  /** @param {Event} event */
  const unfold = ({ target }) => {
    const cell = target instanceof Element && target.closest("td"); // perhaps an earlier step's
    if (!cell) return;
    unfolded.set(panel, (unfolded.get(panel) ?? new Set()).add(key));
    /** @type {HTMLElement | null} */ (cell.closest(".panel-body"))?.focus({ preventScroll: true });
    show(cell, valuesIn(frame, panel, held).flatMap(entry));
  };
  const whole = unfolded.get(panel)?.has(key);
  const values = valuesIn(frame, panel, whole ? held : held.slice(0, 2 * MOST_ENTRIES));
  const rest = held.length / 2 - values.length;
  const cell = html(
    "td",
    {},
    values.flatMap(entry),
    rest > 0 &&
      html(
        "button",
        { type: "button", class: "link", onclick: unfold },
        `and ${figure(rest)} more`,
      ),
  );
  const marks = classes({
    lit: frame.changedCells.has(key),
    read: focus.arc < 0 && focus.variable === y && focus.value === b,
  });
  return html(
    "tr",
    { class: marks, ...lighting([[y, b], ...values.slice(0, MOST_ENTRIES)]) },
    html("th", { scope: "row", class: frame.fate(y, b) }, network.entry(y, b)),
    cell,
  );
}
