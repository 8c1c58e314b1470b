// Moves a card or a box other than by Cytoscape's own dragging.

/** @import {NodeSingular} from "../../../../vendor/cytoscape/cytoscape.esm.min.mjs" */
/** @import {Point} from "../protocol.js" */

const NUDGE = 20;
/** @type {Record<string, Point>} */
export const ARROWS = {
  ArrowLeft: { x: -1, y: 0 },
  ArrowRight: { x: 1, y: 0 },
  ArrowUp: { x: 0, y: -1 },
  ArrowDown: { x: 0, y: 1 },
};

/**
 * The graph takes this for a drag of its own, and so writes the positions into the text.
 * @param {NodeSingular} node
 * @param {Point} to on the screen
 */
export function move(node, to) {
  if (!node.grabbable()) return;
  node.emit("grab");
  node.renderedPosition(to);
  node.emit("drag free dragfree");
}

/**
 * @param {NodeSingular | undefined} node
 * @param {Point} way
 */
export function nudge(node, way) {
  if (!node) return;
  const { x, y } = node.renderedPosition();
  move(node, { x: x + way.x * NUDGE, y: y + way.y * NUDGE });
}
