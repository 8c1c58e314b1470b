/** @import {Core} from "../../../../vendor/cytoscape/cytoscape.esm.min.mjs" */
/** @import {Frame} from "../frame.js" */
import { centre, pierces, turn } from "./geometry.js";
import { box } from "./shapes.js";

const MOST_IN_SPOTLIGHT = 4;
const FAR_ENOUGH_TO_MISS_A_BOX = 110;

/**
 * Draws the lines that join variables directly: the constraints that a run has inferred, and a band
 * between those that the step considers together.
 * @param {Core} cy
 * @param {Frame} frame
 */
export function drawLinks(cy, { network, step }) {
  /** @type {Map<string, {x: number, y: number, label: string, classes: string}>} */
  const wanted = new Map();
  const together = step.spotlight?.variables ?? [];
  for (const x of together.length <= MOST_IN_SPOTLIGHT ? together : []) {
    for (const y of together) {
      if (x < y) wanted.set(`band:${x}:${y}`, { x, y, label: "", classes: "link band" });
    }
  }
  for (const { x, y, label } of step.relations?.inferred ?? []) {
    wanted.set(`inferred:${x}:${y}:${label}`, { x, y, label, classes: "link inferred" });
  }
  cy.edges(".link").forEach((edge) => {
    if (!wanted.delete(edge.id())) edge.remove();
  });
  for (const [id, { x, y, label, classes }] of wanted) {
    const [source, target] = [`v${x}`, `v${y}`];
    if (cy.$id(source).empty() || cy.$id(target).empty()) continue;
    const boxed = network.constraintsOn[x].some((c) => network.constraints[c].scope.includes(y));
    const bow = boxed || isBlocked(cy, source, target) ? bowOf(cy, source, target, label) : 0;
    cy.add({ data: { id, source, target, label, bow }, classes });
  }
}

/**
 * @param {Core} cy
 * @param {string} source
 * @param {string} target
 */
function isBlocked(cy, source, target) {
  const [from, to] = [cy.$id(source).position(), cy.$id(target).position()];
  return cy
    .nodes(".card, .box")
    .toArray()
    .filter((node) => node.id() !== source && node.id() !== target)
    .some((node) =>
      pierces(
        from,
        to,
        { ...node.position(), width: node.data("width"), height: node.data("height") },
        8,
      ),
    );
}

/**
 * How far to bend a line: away from the middle of the graph, and far enough for its label to miss
 * a box, which takes more beside an upright line.
 * @param {Core} cy
 * @param {string} source
 * @param {string} target
 * @param {string} label
 */
function bowOf(cy, source, target, label) {
  const [from, to] = [cy.$id(source).position(), cy.$id(target).position()];
  const middle = centre(cy.nodes(".card").map((card) => card.position()));
  const upright = Math.abs(to.y - from.y) / (Math.hypot(to.x - from.x, to.y - from.y) || 1);
  const distance =
    FAR_ENOUGH_TO_MISS_A_BOX + upright * (box(label, true).width + FAR_ENOUGH_TO_MISS_A_BOX);
  return turn(from, to, middle) > 0 ? -distance : distance;
}
