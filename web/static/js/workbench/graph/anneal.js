// The automatic layout: simulated annealing on a grid. A grid keeps rows and columns straight, as
// on a slide, which force-directed layouts do not. The seed is fixed, so it is repeatable.

/** @import {Point} from "../protocol.js" */
/** @import {Line, Node} from "./cost.js" */
/** @import {Size} from "./geometry.js" */
import { CLEARANCE, Cost } from "./cost.js";
import { MANY_VARIABLES } from "./shapes.js";

const ARC_LENGTH = { roomy: 56, tight: 34, dense: 22 };
const MANY_NODES = 12;
const MIRRORINGS = /** @type {const} */ (["x", "y", "x", "y"]);
const MOVES_PER_NODE = 1200;
const MOST_WORK = 22_000_000;

/** A small seeded generator (xorshift), which gives a whole number below its argument. */
function generator() {
  let state = 0x9e3779b9;
  return (/** @type {number} */ limit) => {
    state ^= state << 13;
    state ^= state >>> 17;
    state ^= state << 5;
    return (state >>> 0) % limit;
  };
}

class Layout {
  /** @type {Line[]} */
  lines = [];
  random = generator();
  /** @type {Map<Node, number>} what a node alone adds to the cost, until anything moves */
  #known = new Map();

  /**
   * @param {Size[]} cards
   * @param {(Size & {scope: number[]})[]} boxes
   * @param {number} aspect the width of the screen over its height
   */
  constructor(cards, boxes, aspect) {
    /** @type {Node[]} */
    this.nodes = [...cards, ...boxes].map(({ width, height }, i) => {
      const isBox = i >= cards.length;
      return { x: 0, y: 0, width, height, links: [], lines: [], isBox, moving: false };
    });
    boxes.forEach(({ scope }, i) => {
      for (const x of scope) this.#join(this.nodes[cards.length + i], this.nodes[x]);
    });
    const usualArc = this.nodes.length > MANY_NODES ? ARC_LENGTH.tight : ARC_LENGTH.roomy;
    const arc = cards.length > MANY_VARIABLES ? ARC_LENGTH.dense : usualArc;
    this.pitch = {
      x: pitch(cards, boxes, "width", arc),
      y: pitch(cards, boxes, "height", arc),
    };
    const pulled = this.nodes.length > 2 * MANY_NODES;
    this.cost = new Cost(this.nodes, this.lines, { pitch: this.pitch, arc, aspect, pulled });
  }

  /**
   * @param {Node} from
   * @param {Node} to
   */
  #join(from, to) {
    const line = { from, to, moving: false };
    this.lines.push(line);
    from.links.push(to);
    to.links.push(from);
    from.lines.push(line);
    to.lines.push(line);
  }

  /** Starts from a sparse grid, on which nothing overlaps. */
  scatter() {
    const reach = (/** @type {"width" | "height"} */ side, /** @type {number} */ step) =>
      step * Math.ceil((Math.max(...this.nodes.map((node) => node[side])) + CLEARANCE) / step);
    const columns = Math.ceil(Math.sqrt(this.nodes.length));
    const [across, down] = [reach("width", this.pitch.x), reach("height", this.pitch.y)];
    this.nodes.forEach((node, i) => {
      node.x = ((i % columns) - (columns >> 1)) * across;
      node.y = (Math.floor(i / columns) - (columns >> 1)) * down;
    });
  }

  /** @param {number} moves */
  cool(moves) {
    this.#known.clear();
    const hottest = 3 + this.lines.length / 1.5;
    for (let i = 0; i < moves; i++) {
      const left = 1 - i / moves;
      this.#tryMove(hottest * left * left * (this.random(1000) / 500));
    }
  }

  /** @param {number} tolerance how much worse the move may make the layout */
  #tryMove(tolerance) {
    const node = this.nodes[this.random(this.nodes.length)];
    const places = this.#proposal(node);
    const alone = places.length === 1;
    if (alone && places[0].x === node.x && places[0].y === node.y) return;
    const share = this.cost.choose(places.map((place) => place.node));
    const before = (alone ? this.#known.get(node) : undefined) ?? share.total(Infinity);
    if (alone) this.#known.set(node, before);
    places.forEach(exchange);
    if (share.total(before + tolerance) > before + tolerance) places.forEach(exchange);
    else this.#known.clear();
  }

  /**
   * A new place for a node: a swap if it is taken, and sometimes with its boxes following.
   * @param {Node} node
   */
  #proposal(node) {
    const near =
      node.links.length > 0 && this.random(2) ? node.links[this.random(node.links.length)] : node;
    const x = near.x + (this.random(5) - 2) * this.pitch.x;
    const y = near.y + (this.random(5) - 2) * this.pitch.y;
    const places = [{ node, x, y }];
    const occupant = this.nodes.find((other) => other.x === x && other.y === y && other !== node);
    if (occupant) places.push({ node: occupant, x: node.x, y: node.y });
    if (node.isBox || node.links.length > 4 || this.random(3) > 0) return places;
    const placeOf = (/** @type {Node} */ some) => places.find((place) => place.node === some);
    for (const box of node.links) {
      if (box.links.length !== 2) continue;
      const a = placeOf(box.links[0]) ?? box.links[0];
      const b = placeOf(box.links[1]) ?? box.links[1];
      const place = placeOf(box) ?? places[places.push({ node: box, x, y }) - 1];
      place.x = Math.floor((a.x + b.x) / 2 / this.pitch.x) * this.pitch.x;
      place.y = Math.floor((a.y + b.y) / 2 / this.pitch.y) * this.pitch.y;
    }
    return places;
  }
}

/**
 * Moves a node to a place, which then holds where the node was: a second call undoes the first.
 * @param {Point & {node: Node}} place
 */
function exchange(place) {
  const { node, x, y } = place;
  place.x = node.x;
  place.y = node.y;
  node.x = x;
  node.y = y;
}

/**
 * The grid's spacing: a usual card and a usual box fit side by side, with an arc between them.
 * @param {Size[]} cards
 * @param {Size[]} boxes
 * @param {"width" | "height"} side
 * @param {number} arc
 */
function pitch(cards, boxes, side, arc) {
  const usual = (/** @type {Size[]} */ sizes) =>
    sizes.map((size) => size[side]).sort((a, b) => a - b)[Math.floor(sizes.length * 0.8)] ?? 0;
  const spacing = (usual(cards) + (usual(boxes) || usual(cards))) / 2 + arc;
  return 2 * Math.ceil(spacing / 2);
}

/**
 * Centres for the cards, then for the boxes.
 * @param {Size[]} cards
 * @param {(Size & {scope: number[]})[]} boxes a scope holds indices of cards
 * @param {number} aspect the width of the screen over its height
 * @returns {Point[]}
 */
export function anneal(cards, boxes, aspect) {
  const layout = new Layout(cards, boxes, aspect);
  const { nodes, lines } = layout;
  if (nodes.length === 0) return [];
  const workPerMove = (nodes.length + lines.length) * (1 + (4 * lines.length) / nodes.length);
  const moves = Math.min(MOVES_PER_NODE * nodes.length, Math.ceil(MOST_WORK / workPerMove));
  const attempts = nodes.length <= MANY_NODES ? 6 : nodes.length <= 2 * MANY_NODES ? 2 : 1;
  let best = { cost: Infinity, points: /** @type {Point[]} */ ([]) };
  for (let attempt = 0; attempt < attempts; attempt++) {
    layout.scatter();
    layout.cool(Math.ceil(moves / attempts));
    for (const axis of MIRRORINGS) {
      for (const node of nodes) node[axis] = -node[axis];
      const cost = layout.cost.choose(nodes).total(Infinity);
      if (cost < best.cost - 1e-9) best = { cost, points: nodes.map(({ x, y }) => ({ x, y })) };
    }
  }
  return best.points;
}
