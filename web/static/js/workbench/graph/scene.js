// How large each card and box of a cast is, and where it goes.

/** @import {Network} from "../network.js" */
/** @import {Point} from "../protocol.js" */
/** @import {Cast} from "./cast.js" */
/** @import {Box, Card} from "./shapes.js" */
import { arrange } from "./arrange.js";
import { box, cards } from "./shapes.js";
import { wings } from "./wings.js";

const LAYOUTS_REMEMBERED = 50;

/**
 * @typedef {object} Scene
 * @property {(Card & {variable: number, at: Point})[]} cards
 * @property {(Box & {constraint: number, at: Point})[]} boxes
 */

/** @type {Map<string, Point[]>} */
const layouts = new Map();

/**
 * @param {Network} network
 * @param {Cast} cast
 * @param {{edges: boolean, aspect: number, dense: boolean}} look
 * @returns {Scene}
 */
export function sceneOf(network, { variables, constraints, whole, hub }, { edges, aspect, dense }) {
  const drawnCards = cards(network, variables, dense);
  const drawnBoxes = constraints.map((c) => box(network.constraints[c].label, edges, dense));
  const cardItems = drawnCards.map(({ width, height }, i) => {
    return { width, height, at: whole ? network.variables[variables[i]].at : undefined };
  });
  const boxItems = drawnBoxes.map(({ width, height }, i) => {
    const { scope, at } = network.constraints[constraints[i]];
    const ends = scope.map((x) => variables.indexOf(x)).filter((card) => card >= 0);
    return { width, height, scope: ends, at: whole ? at : undefined };
  });
  const points = (hub ? wings : remembered)(cardItems, boxItems, aspect);
  return {
    cards: drawnCards.map((card, i) => ({ ...card, variable: variables[i], at: { ...points[i] } })),
    boxes: drawnBoxes.map((drawn, i) => {
      return { ...drawn, constraint: constraints[i], at: { ...points[variables.length + i] } };
    }),
  };
}

/** @type {typeof arrange} */
function remembered(cardItems, boxItems, aspect) {
  const key = JSON.stringify([cardItems, boxItems, aspect]);
  const points = layouts.get(key) ?? arrange(cardItems, boxItems, aspect);
  if (layouts.size >= LAYOUTS_REMEMBERED) layouts.clear();
  layouts.set(key, points);
  return points;
}
