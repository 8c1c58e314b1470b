/** @import {Point} from "../protocol.js" */
import { svg } from "../../dom.js";

/** @type {Record<string, number>} how many numbers each command of a path takes */
const TAKES = { m: 2, l: 2, h: 1, v: 1, a: 7, c: 6, s: 4, q: 4, t: 2 };
const POINTS_PER_CURVE = 8;

/**
 * The parts of an SVG path, each as the corners of a polyline.
 * @param {string} data
 */
export function outlinesOf(data) {
  /** @type {Point[][]} */
  const outlines = [];
  let here = { x: 0, y: 0 };
  for (const [, letter, rest] of data.matchAll(/([a-df-z])([^a-df-z]*)/gi)) {
    const kind = letter.toLowerCase();
    const numbers = (rest.match(/-?(?:\d+\.?\d*|\.\d+)(?:e[-+]?\d+)?/g) ?? []).map(Number);
    if (kind === "z") {
      here = outlines[outlines.length - 1][0];
      outlines.at(-1)?.push(here);
    }
    for (let at = 0; at < numbers.length; at += TAKES[kind]) {
      if (kind === "m" && at === 0) outlines.push([]);
      const points = pointsOf(letter, numbers.slice(at, at + TAKES[kind]), here);
      outlines.at(-1)?.push(...points);
      here = points[points.length - 1];
    }
  }
  return outlines.filter((points) => points.length > 1);
}

/**
 * @param {string} letter
 * @param {number[]} numbers
 * @param {Point} here
 * @returns {Point[]}
 */
function pointsOf(letter, numbers, here) {
  const kind = letter.toLowerCase();
  const origin = letter === kind ? here : { x: 0, y: 0 };
  if (kind === "h") return [{ x: origin.x + numbers[0], y: here.y }];
  if (kind === "v") return [{ x: here.x, y: origin.y + numbers[0] }];
  if (kind === "m" || kind === "l") return [{ x: origin.x + numbers[0], y: origin.y + numbers[1] }];
  const d = `M${here.x} ${here.y}${letter}${numbers.join(" ")}`;
  const curve = /** @type {SVGPathElement} */ (svg("path", { d }));
  return Array.from({ length: POINTS_PER_CURVE }, (_, i) => {
    const { x, y } = curve.getPointAtLength((curve.getTotalLength() * (i + 1)) / POINTS_PER_CURVE);
    return { x, y };
  });
}
