/** @import {Frame} from "../frame.js" */
/** @import {Network} from "../network.js" */
/** @import {TreeNode} from "./nodes.js" */
import { byId, classes, figure, html, show, svg } from "../../dom.js";
import { keepInView } from "../views/scrolling.js";
import { nodesOf, pathOf } from "./nodes.js";
import { keepFocus, pressable, walk } from "./walking.js";

const RADIUS = 11;
const LEVEL = 37;
const GAP = 6;
const LETTER = 7.4;
const MARGIN = 14;
const MOST_LEVELS = 90;

/** @typedef {{node: TreeNode, label: string, children: Placed[], folded: boolean, x: number, y: number, width: number}} Placed */

/** The search tree, under the network. A click on a node goes to the step that shows its domains. */
export class Tree {
  /** @type {Frame | null} */
  #frame = null;
  /** @type {Map<number, TreeNode>} the tree as it was before a click went back in time */
  #later = new Map();
  /** @type {Set<number>} the failed subtrees that the user has unfolded */
  #unfolded = new Set();
  #holder = byId("tree");
  #fold = byId("fold", HTMLInputElement);
  #goTo;

  /** @param {(step: number) => void} goTo */
  constructor(goTo) {
    this.#goTo = goTo;
    this.#holder.addEventListener("keydown", walk);
    this.#fold.addEventListener("change", () => {
      this.#unfolded.clear();
      if (this.#frame) this.draw(this.#frame);
    });
  }

  /** @param {Frame} frame */
  draw(frame) {
    if (frame.network !== this.#frame?.network) {
      this.#later = new Map();
      this.#unfolded.clear();
    }
    const moved = frame !== this.#frame;
    this.#frame = frame;
    const now = nodesOf(frame);
    byId("search").hidden = now.size === 0;
    if (now.size === 0) return;
    const visiting = [...this.#later.values()].some(
      ({ step, lastStep }) => frame.step.number === step || frame.step.number === lastStep,
    );
    if (!visiting) this.#later = new Map();
    const nodes = new Map([...now, ...this.#later]);
    const path = pathOf(now);
    const top = nodes.get(path[Math.max(0, path.length - MOST_LEVELS)].id);
    if (!top) return;
    const onPath = new Set(path.map(({ id }) => id));
    const placed = this.#place(
      frame.network,
      Map.groupBy(nodes.values(), (node) => node.parent),
      top,
      onPath,
    );
    const width = Math.max(...placed.map((item) => item.x + item.width / 2)) + MARGIN + 30;
    const height =
      Math.max(...placed.map((item) => item.y + (item.folded ? LEVEL : 0))) + RADIUS + 6;
    const look = { nodes, onPath, current: path.at(-1)?.id };
    const refocus = keepFocus(this.#holder);
    show(
      this.#holder,
      top.parent >= 0 &&
        html("p", { class: "hint" }, `${figure(path.length - MOST_LEVELS)} levels lie above.`),
      svg(
        "svg",
        { class: "tree", width, height },
        placed.flatMap((item) => edges(item, look)),
        placed.map((item) => this.#node(item, look)),
      ),
    );
    const stop = refocus();
    keepInView(this.#holder, moved ? this.#holder.querySelector(".current") : stop);
  }

  /**
   * Puts the leaves side by side, and each parent over the middle of its children.
   * @param {Network} network
   * @param {Map<number, TreeNode[]>} childrenOf
   * @param {TreeNode} top
   * @param {Set<number>} onPath
   */
  #place(network, childrenOf, top, onPath) {
    /** @type {Placed[]} */
    const placed = [];
    let edge = MARGIN;
    /** @type {(node: TreeNode, depth: number) => Placed} */
    const visit = (node, depth) => {
      const held = (childrenOf.get(node.id) ?? []).sort((a, b) => a.step - b.step);
      const failed = node.lastStep >= 0 && node.solutions === 0 && !onPath.has(node.id);
      const wanted = failed && this.#fold.checked && !this.#unfolded.has(node.id);
      const folded = held.length === 0 ? node.below > 0 : wanted || depth > 2 * MOST_LEVELS;
      const label = labelOf(network, node);
      const width = Math.max(2 * RADIUS, label.length * LETTER + 10);
      const start = edge;
      const children = folded ? [] : held.map((child) => visit(child, depth + 1));
      const room = Math.max(width, folded ? figure(node.below).length * LETTER + 14 : 0);
      const x =
        children.length > 0
          ? (children[0].x + children[children.length - 1].x) / 2
          : start + room / 2;
      edge = Math.max(edge, x + room / 2 + GAP);
      const item = {
        node,
        label,
        children,
        folded,
        x: Math.max(x, start + width / 2),
        y: RADIUS + 4 + depth * LEVEL,
        width,
      };
      placed.push(item);
      return item;
    };
    visit(top, 0);
    return placed;
  }

  /**
   * @param {Placed} item
   * @param {Look} look
   */
  #node({ node, label, folded, x, y, width }, { nodes, current }) {
    const visit = (/** @type {number} */ step) => {
      this.#later = nodes;
      this.#goTo(step);
    };
    const unfold = () => {
      this.#unfolded.add(node.id);
      const held = [...nodes.values()].some(({ parent }) => parent === node.id);
      if (held && this.#frame) this.draw(this.#frame);
      else visit(node.lastStep); // its nodes are no longer held, but they were at its last step
    };
    const name = label || "the root";
    const marks = {
      node: true,
      [node.state]: true,
      current: node.id === current,
      later: node.step > (this.#frame?.step.number ?? 0) && node.id !== current,
    };
    const count = figure(node.below);
    const half = (count.length * LETTER + 14) / 2;
    return svg(
      "g",
      { transform: `translate(${x} ${y})` },
      folded &&
        svg(
          "g",
          {
            class: classes({ folded: true, fruitful: node.solutions > 0 }),
            ...pressable(`${node.id}+`, node.id, `Unfold the ${count} nodes below ${name}`, unfold),
          },
          svg("path", { d: `M0 0L${half + 3} ${LEVEL + 2}H${-half - 3}z` }),
          svg("text", { y: LEVEL - 6 }, count),
        ),
      svg(
        "g",
        {
          class: classes(marks),
          ...pressable(node.id, node.parent, `${name}, ${node.state.replace("-", " ")}`, () =>
            visit(node.step),
          ),
        },
        svg("rect", {
          x: -width / 2,
          y: -RADIUS,
          width,
          height: 2 * RADIUS,
          rx: node.state === "solution" ? 3 : RADIUS,
        }),
        svg("text", {}, label),
        node.state === "dead-end" && svg("path", { d: `M${-width * 0.42} 6L${width * 0.42} -6` }),
      ),
    );
  }
}

/** @typedef {{nodes: Map<number, TreeNode>, onPath: Set<number>, current?: number}} Look */

/**
 * @param {Network} network
 * @param {TreeNode} node
 */
function labelOf(network, { parent, variable, runs }) {
  if (parent < 0) return "";
  const { name } = network.variables[variable];
  const values = network.describe(variable, runs, 3).replaceAll(", ", ",");
  return runs.length === 2 && runs[0] === runs[1] ? `${name}=${values}` : `${name}∈{${values}}`;
}

/**
 * The lines from a node to its children.
 * @param {Placed} item
 * @param {Look} look
 */
function edges({ node, children, x, y, width }, { onPath }) {
  const lines = children.map((child) =>
    svg("line", {
      class: classes({ path: onPath.has(child.node.id) }),
      x1: x,
      y1: y,
      x2: child.x,
      y2: child.y,
    }),
  );
  if (children.length === 0 || node.dropped === 0) return lines;
  const note = `${figure(node.dropped)} earlier branches`;
  return [...lines, svg("text", { class: "earlier", x: x + width / 2 + 6, y }, note)];
}
