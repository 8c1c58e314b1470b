// A rooted tree: from the top down if it is small, or else as an indented list.

/** @import {Frame} from "../frame.js" */
/** @import {LongList} from "./scroller.js" */
import { classes, html } from "../../dom.js";
import { span } from "../ranges.js";
import { pairsOf } from "./items.js";

const MOST_DRAWN_AS_A_TREE = 40;
const DEEPEST_INDENT = 12;

/**
 * @param {Frame} frame
 * @param {readonly number[]} numbers each variable and its depth, parents first
 * @returns {HTMLElement | LongList}
 */
export function outline({ network, focus }, numbers) {
  const scope = network.constraints[focus.constraint]?.scope ?? [];
  const chip = (/** @type {number} */ x) => {
    const marks = classes({ chip: true, lit: x === focus.variable, partner: scope.includes(x) });
    return html("span", { class: marks }, network.variables[x].name);
  };
  const count = numbers.length / 2;
  if (count <= MOST_DRAWN_AS_A_TREE) return tree(pairsOf(numbers), chip);
  const render = (/** @type {number} */ first, /** @type {number} */ last) => {
    const shallowest = Math.min(...span(first, last).map((i) => numbers[2 * i + 1]));
    const line = (/** @type {number} */ i) => {
      const depth = numbers[2 * i + 1];
      const place = { "aria-posinset": i + 1, "aria-setsize": count };
      const note = html("span", { class: "hint" }, depth === 0 ? "root" : `depth ${depth}`);
      const item = html("li", place, chip(numbers[2 * i]), note);
      item.style.paddingLeft = `${0.9 * Math.min(depth - shallowest, DEEPEST_INDENT)}em`;
      return item;
    };
    return html("ol", { class: "chips indented" }, span(first, last).map(line));
  };
  const wanted = numbers.findIndex((x, at) => at % 2 === 0 && x === focus.variable) / 2;
  return { count, rowEms: 1.95, itemEms: Infinity, render, wanted };
}

/**
 * @param {[number, number][]} branches
 * @param {(x: number) => HTMLElement} chip
 */
function tree(branches, chip) {
  const top = html("ul", { class: "outline" });
  /** @type {HTMLElement[]} the list that takes the next branch of each depth */
  const lists = [top];
  for (const [x, depth] of branches) {
    const children = html("ul");
    (lists[depth] ?? top).append(html("li", {}, chip(x), children));
    lists[depth + 1] = children;
  }
  return top;
}
