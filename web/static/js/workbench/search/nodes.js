// Reads the search tree out of the panel that holds it.

/** @import {Frame} from "../frame.js" */

const STATES = /** @type {const} */ (["working", "open", "dead-end", "solution"]);
const BILLION = 1e9;

/**
 * @typedef {object} TreeNode
 * @property {number} id
 * @property {number} parent -1 for the root
 * @property {number} variable the one that its choice narrowed
 * @property {number[]} runs the first few runs of values that the choice kept
 * @property {(typeof STATES)[number]} state
 * @property {number} dropped how many of its earlier children are no longer held
 * @property {number} step the step that shows its domains
 * @property {number} lastStep the last step below it, or -1 while it is on the current path
 * @property {number} below how many nodes lie below it
 * @property {number} solutions
 */

/**
 * The nodes by id, parents first; none if the algorithm does not search.
 * @param {Frame} frame
 */
export function nodesOf({ algorithm, state, step: { outcome } }) {
  const prefix = `${algorithm.panels.findIndex(({ shape }) => shape === "tree")}:`;
  /** @type {TreeNode[]} */
  const nodes = [];
  for (const [key, cell] of prefix === "-1:" ? [] : state.cells) {
    if (!key.startsWith(prefix)) continue;
    const [parent, variable, index, dropped] = cell;
    const [step, lastStep, below, solutions] = [4, 6, 8, 10].map(
      (at) => cell[at] * BILLION + cell[at + 1],
    );
    const id = Number.parseInt(key.slice(prefix.length), 10);
    nodes.push({
      id,
      parent,
      variable,
      runs: cell.slice(12),
      state: STATES[index],
      dropped,
      step,
      lastStep,
      below,
      solutions,
    });
  }
  // A run that fails before its search begins leaves the root as it was.
  if (outcome === "wipeout" && nodes.length === 1) nodes[0].state = "dead-end";
  return new Map(nodes.sort((a, b) => a.step - b.step).map((node) => [node.id, node]));
}

/**
 * The nodes from the root down to the one that the search is at.
 * @param {Map<number, TreeNode>} nodes
 */
export function pathOf(nodes) {
  return [...nodes.values()].filter(({ lastStep }) => lastStep < 0);
}
