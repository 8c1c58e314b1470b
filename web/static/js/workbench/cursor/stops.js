// Where the cursor can stand: on a variable or one of its values, on a constraint or one of its arcs.

/** @import {NodeSingular} from "../../../../vendor/cytoscape/cytoscape.esm.min.mjs" */
/** @import {Frame} from "../frame.js" */
/** @import {Chip} from "../graph/values.js" */
/** @import {Canvas} from "../views/canvas.js" */
import { byId } from "../../dom.js";
import { span } from "../ranges.js";

const MOST_VALUES_NAMED = 9;
const ARC_MARK = 26;

/**
 * @typedef {object} Stop
 * @property {string} name
 * @property {string} verb what `act` does
 * @property {(() => void) | null} act what a click here would do
 * @property {() => DOMRect} place on the screen
 * @property {[number, number][]} [lights] values that have no place of their own
 *
 * @typedef {object} Group a variable or a constraint
 * @property {string} id
 * @property {number} parts how many values or arcs it has
 * @property {(part: number) => Stop} stop -1 is the whole
 * @property {NodeSingular} [node]
 */

/**
 * The variables on show and then, in a graph, the constraints.
 * @param {Frame} frame
 * @param {Canvas} canvas
 * @returns {Group[]}
 */
export function groupsOf(frame, canvas) {
  if (!canvas.cast) {
    const { picture } = canvas;
    const placeOf = picture?.placeOf?.bind(picture);
    if (!placeOf) return [];
    return span(0, frame.network.variables.length - 1).map((x) =>
      variable(frame, canvas, x, () => ({ place: () => placeOf(x) })),
    );
  }
  const nodes = (/** @type {string} */ kind) =>
    canvas.graph.cy
      .nodes(kind)
      .map((node) => ({ node, index: Number(node.id().slice(1)) }))
      .sort((a, b) => a.index - b.index);
  const card = (/** @type {NodeSingular} */ node, /** @type {number} */ a) => {
    /** @type {Chip | undefined} */
    const chip = node.scratch().values.chips[a];
    return chip
      ? { place: () => placeOnCard(node, chip), lights: [] }
      : { place: () => placeOf(node) };
  };
  return [
    ...nodes(".card").map(({ node, index }) => ({
      ...variable(frame, canvas, index, (a) => card(node, a)),
      node,
    })),
    ...nodes(".box").map(({ node, index }) => constraint(frame, canvas, index, node)),
  ];
}

/**
 * @param {Frame} frame
 * @param {Canvas} canvas
 * @param {number} x
 * @param {(a: number) => Pick<Stop, "place" | "lights">} where
 * @returns {Group}
 */
function variable(frame, canvas, x, where) {
  const { network, state } = frame;
  const { name, size } = network.variables[x];
  /** @type {Group["stop"]} */
  const stop = (a) => {
    const gone = a >= 0 && frame.fate(x, a) !== "left";
    return {
      name:
        a < 0
          ? `${name} ∈ {${network.describe(x, state.domains[x], MOST_VALUES_NAMED)}}`
          : `${name} = ${network.label(x, a)}${gone ? ", removed" : ""}`,
      verb: !byId("inspector").hidden ? "choose" : gone ? "ask why" : "split",
      act: canvas.actions.onVariable(x, a < 0 ? null : a),
      lights: a < 0 ? [] : [[x, a]],
      ...where(a),
    };
  };
  return { id: `v${x}`, parts: size, stop };
}

/**
 * @param {Frame} frame
 * @param {Canvas} canvas
 * @param {number} c
 * @param {NodeSingular} node
 * @returns {Group}
 */
function constraint(frame, canvas, c, node) {
  const lines = node.outgoers("edge[arc >= 0]").edges();
  /** @type {Group["stop"]} */
  const stop = (part) => {
    const { label } = frame.network.constraints[c];
    if (part < 0) return { name: label, verb: "", act: null, place: () => placeOf(node) };
    const arc = lines[part].data("arc");
    const state = arc === frame.focus.arc ? "being revised" : frame.state.arcs[arc];
    return {
      name: `${frame.network.arcLabel(arc)}, ${state}`,
      verb: "revise",
      act: frame.canPick(arc) ? () => canvas.actions.pick(arc) : null,
      place: () => around(lines[part].renderedMidpoint(), ARC_MARK, ARC_MARK),
    };
  };
  return { id: `c${c}`, parts: lines.length, stop, node };
}

/** @param {NodeSingular} node */
function placeOf(node) {
  return around(node.renderedPosition(), node.renderedOuterWidth(), node.renderedOuterHeight());
}

/**
 * @param {NodeSingular} card
 * @param {Chip} chip
 */
function placeOnCard(card, { x, y, width, height }) {
  const [centre, zoom] = [card.renderedPosition(), card.cy().zoom()];
  return around({ x: centre.x + x * zoom, y: centre.y + y * zoom }, width * zoom, height * zoom);
}

/**
 * @param {{x: number, y: number}} centre on the graph's canvas
 * @param {number} width
 * @param {number} height
 */
function around({ x, y }, width, height) {
  const { left, top } = byId("graph").getBoundingClientRect();
  return new DOMRect(left + x - width / 2, top + y - height / 2, width, height);
}
