// How bad a layout is. This is the annealer's inner loop, so it allocates nothing, tests boxes
// before it multiplies, and gives up on a sum that is already too large.

/** @import {Point} from "../protocol.js" */
/** @import {Rect} from "./geometry.js" */
import { cross, overlap, pierces, turn } from "./geometry.js";

export const CLEARANCE = 14;
const LINE_CLEARANCE = 6;
const COST = {
  overlap: 400,
  pierce: 40,
  cross: 4,
  bend: 4,
  slant: 0.25,
  order: 0.1,
  size: 2.4,
  pull: 16,
};

/** @typedef {Rect & {links: Node[], lines: Line[], isBox: boolean, moving: boolean}} Node */
/** @typedef {{from: Node, to: Node, moving: boolean}} Line from a box to a card */

/** All the cost that some chosen nodes have a part in. */
export class Cost {
  /** @type {Node[]} */
  #chosen = [];
  /** @type {Line[]} the lines of the chosen nodes */
  #theirLines = [];
  /** @type {Node[]} and the boxes of those */
  #theirBoxes = [];

  /**
   * @param {Node[]} nodes
   * @param {Line[]} lines
   * @param {{pitch: Point, arc: number, aspect: number, pulled: boolean}} grid
   */
  constructor(nodes, lines, { pitch, arc, aspect, pulled }) {
    this.nodes = nodes;
    this.lines = lines;
    this.pitch = pitch;
    this.arc = arc;
    this.aspect = aspect;
    this.pulled = pulled;
    this.unit = Math.sqrt(pitch.x * pitch.y);
    this.firstBox = nodes.find((node) => node.isBox);
  }

  /** @param {Node[]} some */
  choose(some) {
    for (const node of this.#chosen) node.moving = false;
    for (const line of this.#theirLines) line.moving = false;
    this.#chosen = some;
    this.#theirLines = [];
    this.#theirBoxes = [];
    for (const node of some) {
      node.moving = true;
      for (const line of node.lines) {
        if (line.moving) continue;
        line.moving = true;
        this.#theirLines.push(line);
        if (!this.#theirBoxes.includes(line.from)) this.#theirBoxes.push(line.from);
      }
    }
    return this;
  }

  /** @param {number} limit past this, any greater figure will do */
  total(limit) {
    let cost = this.#size();
    for (const node of this.#chosen) {
      cost += this.#pull(node);
      for (const other of this.nodes) {
        if (other === node || !overlap(node, other, CLEARANCE)) continue;
        cost += other.moving ? COST.overlap / 2 : COST.overlap;
      }
      if (cost > limit) return cost;
      for (const line of this.lines) {
        if (!line.moving && pierces(line.from, line.to, node, LINE_CLEARANCE)) cost += COST.pierce;
      }
    }
    for (const line of this.#theirLines) {
      if (cost > limit) return cost;
      cost += this.#ofLine(line);
    }
    for (const box of this.#theirBoxes) cost += this.#shape(box);
    return cost;
  }

  /** @param {Line} line */
  #ofLine({ from, to }) {
    const dx = (to.x - from.x) / this.pitch.x;
    const dy = (to.y - from.y) / this.pitch.y;
    let cost = Math.sqrt(dx * dx + dy * dy) + (dx !== 0 && dy !== 0 ? COST.slant : 0);
    if (overlap(from, to, this.arc - CLEARANCE)) cost += COST.pierce;
    const left = Math.min(from.x, to.x);
    const right = Math.max(from.x, to.x);
    for (const node of this.nodes) {
      const reach = (node.width >> 1) + 1 + LINE_CLEARANCE;
      if (node.x + reach < left || node.x - reach > right || node === from || node === to) continue;
      if (pierces(from, to, node, LINE_CLEARANCE)) cost += COST.pierce;
    }
    for (const { from: a, to: b, moving } of this.lines) {
      if ((a.x < left && b.x < left) || (a.x > right && b.x > right)) continue;
      // A crossing of two chosen lines is counted from both.
      if (cross(from, to, a, b)) cost += moving ? COST.cross / 2 : COST.cross;
    }
    return cost;
  }

  /**
   * A binary constraint reads best as a straight line, with its first variable left or above.
   * @param {Node} box
   */
  #shape(box) {
    if (box.links.length !== 2) return 0;
    const a = box.links[0];
    const b = box.links[1];
    const backwards = a.x > b.x || a.y > b.y;
    const startsDownwards = box === this.firstBox && a.y !== b.y;
    return (
      (turn(a, box, b) === 0 ? 0 : COST.bend) +
      COST.order * (Number(backwards) + Number(startsDownwards))
    );
  }

  /**
   * In a large network only the outermost nodes feel the size, so every node is drawn inward too.
   * @param {Node} node
   */
  #pull({ x, y }) {
    if (!this.pulled) return 0;
    const reach = Math.max(Math.abs(x) / this.aspect, Math.abs(y)) / this.unit;
    return (COST.pull * reach * reach * reach) / this.nodes.length;
  }

  /** How far the picture must shrink to fit the screen. */
  #size() {
    let left = Infinity;
    let right = -Infinity;
    let top = Infinity;
    let bottom = -Infinity;
    for (const { x, y, width, height } of this.nodes) {
      if (x - width / 2 < left) left = x - width / 2;
      if (x + width / 2 > right) right = x + width / 2;
      if (y - height / 2 < top) top = y - height / 2;
      if (y + height / 2 > bottom) bottom = y + height / 2;
    }
    const extent = Math.max((right - left) / this.aspect, bottom - top) / this.unit;
    return extent * COST.size * Math.max(1, this.nodes.length / 6);
  }
}
