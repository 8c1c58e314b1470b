// The layout of a neighbourhood, which changes at every step and so cannot wait for annealing: the
// hub in the middle and, on two sides of it, its boxes and beyond them their other variables.

/** @import {Point} from "../protocol.js" */
/** @import {Size} from "./geometry.js" */

const ARC = 40;
const GAP = 12;

/** @typedef {number[][]} Arm the items that stand together at each distance from the hub */

/**
 * @param {Size[]} cards the first is the hub
 * @param {(Size & {scope: number[]})[]} boxes a scope holds indices of cards
 * @param {number} aspect the width of the screen over its height
 * @returns {Point[]} for the cards, then for the boxes
 */
export function wings(cards, boxes, aspect) {
  const items = [...cards, ...boxes];
  const wide = boxes.length === 1 && boxes[0].scope.length > 3; // then the box is in the middle
  const arms = wide ? cards.map((_, x) => [[x]]) : armsOf(cards.length, boxes);
  const hub = wide ? cards.length : 0;
  const sideways = spread(items, hub, arms);
  const turned = items.map(({ width, height }) => ({ width: height, height: width }));
  const upright = spread(turned, hub, arms).map(({ x, y }) => ({ x: y, y: x }));
  const extent = (/** @type {Point[]} */ points) =>
    Math.max(
      ...points.map(({ x }, i) => (Math.abs(x) + items[i].width / 2) / aspect),
      ...points.map(({ y }, i) => Math.abs(y) + items[i].height / 2),
    );
  return extent(upright) < extent(sideways) ? upright : sideways;
}

/**
 * A box starts an arm with the cards that it brings, unless one of them has an arm already.
 * @param {number} cardCount
 * @param {{scope: number[]}[]} boxes
 */
function armsOf(cardCount, boxes) {
  /** @type {Arm[]} */
  const arms = [];
  const armWith = (/** @type {number} */ x) => arms.find(([, cards]) => cards.includes(x));
  boxes.forEach(({ scope }, b) => {
    const arm = scope.map(armWith).find(Boolean) ?? arms[arms.push([[], []]) - 1];
    arm[0].push(cardCount + b);
    arm[1].push(...scope.filter((x) => x !== 0 && !armWith(x)));
  });
  return arms;
}

/**
 * Stacks half of the arms to the left of the hub and half to the right.
 * @param {Size[]} items
 * @param {number} hub
 * @param {Arm[]} arms
 */
function spread(items, hub, arms) {
  const points = items.map(() => ({ x: 0, y: 0 }));
  const heightOf = (/** @type {number[]} */ group) =>
    group.reduce((sum, i) => sum + items[i].height + GAP, 0);
  const half = arms.length >> 1;
  [arms.slice(0, half), arms.slice(half)].forEach((wing, side) => {
    const heights = wing.map((arm) => Math.max(...arm.map(heightOf)));
    const total = heights.reduce((sum, height) => sum + height, 0);
    const nearest = wing.flatMap(([group]) => group.map((i) => items[i]));
    let reach = Math.max(items[hub].width / 2 + ARC, clearing(nearest, total));
    for (let level = 0; level < (wing[0]?.length ?? 0); level++) {
      const width = Math.max(0, ...wing.flatMap((arm) => arm[level].map((i) => items[i].width)));
      let top = -total / 2;
      wing.forEach((arm, k) => {
        let y = top + (heights[k] - heightOf(arm[level])) / 2;
        for (const i of arm[level]) {
          const height = items[i].height + GAP;
          points[i] = { x: (2 * side - 1) * (reach + width / 2), y: y + height / 2 };
          y += height;
        }
        top += heights[k];
      });
      reach += width + ARC;
    }
  });
  return points;
}

/**
 * How far out a stack must stand for the lines to its far ends to clear the corners of the rest.
 * @param {Size[]} stack
 * @param {number} length
 */
function clearing(stack, length) {
  const width = Math.max(0, ...stack.map((item) => item.width));
  const height = Math.min(length, ...stack.map((item) => item.height));
  return (width / 2) * ((length - height) / (height + GAP) - 1);
}
