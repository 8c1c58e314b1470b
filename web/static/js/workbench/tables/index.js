// The wide panels, under the graph: a cell for each value of each arc, or a list for each value.

/** @import {Frame} from "../frame.js" */
/** @import {Panel} from "../protocol.js" */
/** @import {LongList} from "../views/scroller.js" */
import { figure, html } from "../../dom.js";
import { byArc } from "./by-arc.js";
import { byValue } from "./by-value.js";

/**
 * @param {Frame} frame
 * @param {Panel} panel
 * @param {number} id
 * @returns {HTMLElement | LongList}
 */
export function tablePanel(frame, panel, id) {
  if (!panel.shown) {
    const size = figure(panel.size);
    return html(
      "p",
      { class: "hint" },
      `With up to ${size} entries, this table is too large to show. The sentence below still says how each step uses it.`,
    );
  }
  return (panel.shape === "by-arc" ? byArc : byValue)(frame, panel, id);
}
