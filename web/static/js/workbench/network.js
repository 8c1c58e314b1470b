/** @import {NetworkView} from "./protocol.js" */
/** @import {Ranges} from "./ranges.js" */
import { runs, span } from "./ranges.js";

const LONGEST_LISTED_RUN = 20;
const EXACT_DIGITS = 15;

/** A network as the server describes it, with its arcs numbered and its values named. */
export class Network {
  /** @param {NetworkView} view */
  constructor(view) {
    this.view = view;
    this.variables = view.variables;
    this.constraints = view.constraints;
    this.arcs = view.constraints.flatMap(({ scope }, constraint) =>
      scope.length < 2
        ? []
        : scope.map((variable, position) => ({ constraint, variable, position })),
    );
    /** @type {number[]} per constraint with arcs: the first of them */
    this.firstArc = [];
    this.arcs.forEach(({ constraint, position }, arc) => {
      if (position === 0) this.firstArc[constraint] = arc;
    });
    /** @type {number[][]} per variable: the constraints on it */
    this.constraintsOn = view.variables.map(() => []);
    view.constraints.forEach(({ scope }, c) => {
      for (const x of scope) this.constraintsOn[x].push(c);
    });
    this.valueCount = view.variables.reduce((sum, { size }) => sum + size, 0);
    this.binary = view.constraints.every(({ scope }) => scope.length <= 2);
  }

  /**
   * The text of value `a` of variable `x`.
   * @param {number} x
   * @param {number} a
   */
  label(x, a) {
    let offset = a;
    for (const { first, count } of this.variables[x].runs) {
      const exact = first.length <= EXACT_DIGITS;
      if (offset < count)
        return String(exact ? Number(first) + offset : BigInt(first) + BigInt(offset));
      offset -= count;
    }
    return this.variables[x].labels[a];
  }

  /** @param {number} arc */
  arcLabel(arc) {
    const { variable, constraint } = this.arcs[arc];
    return `⟨${this.variables[variable].name}, ${this.constraints[constraint].label}⟩`;
  }

  /**
   * A value as lists write it: (x, 3).
   * @param {number} x
   * @param {number} a
   */
  entry(x, a) {
    return `(${this.variables[x].name}, ${this.label(x, a)})`;
  }

  /**
   * Values in words, with long runs of consecutive integers as ranges: 1, 3, 10..99.
   * @param {number} x
   * @param {Ranges} values
   * @param {number} most how many items to write before an ellipsis
   */
  describe(x, values, most) {
    /** @type {string[]} */
    const items = [];
    for (const [first, last] of runs(values)) {
      for (const [from, to] of this.#unbroken(x, first, last)) {
        if (this.variables[x].kind === "integer" && to - from >= LONGEST_LISTED_RUN) {
          items.push(`${this.label(x, from)}..${this.label(x, to)}`);
        } else items.push(...span(from, Math.min(to, from + most)).map((a) => this.label(x, a)));
        if (items.length > most) return `${items.slice(0, most).join(", ")}, …`;
      }
    }
    return items.join(", ");
  }

  /**
   * The inverse of `describe`: those of some values that a typed list names, or null if a part of
   * it names none.
   * @param {number} x
   * @param {string} text
   * @param {Ranges} among
   * @returns {Ranges | null}
   */
  read(x, text, among) {
    const parts = text.split(",").map((part) => this.#named(x, part.trim()));
    const found = parts.map(([from, to]) =>
      runs(among).flatMap(([first, last]) =>
        first <= to && from <= last && from <= to
          ? [[Math.max(first, from), Math.min(last, to)]]
          : [],
      ),
    );
    if (found.some((part) => part.length === 0)) return null;
    /** @type {number[]} */
    const ends = [];
    for (const [first, last] of found.flat().sort((a, b) => a[0] - b[0])) {
      const top = ends.at(-1) ?? -2;
      if (first > top + 1) ends.push(first, last);
      else ends[ends.length - 1] = Math.max(top, last);
    }
    return ends;
  }

  /**
   * The first and last index that a value or a range names; the first is the greater if none.
   * @param {number} x
   * @param {string} part
   */
  #named(x, part) {
    const { kind, labels, runs: declared } = this.variables[x];
    if (kind !== "integer") return [labels.indexOf(part), labels.indexOf(part)];
    const [, low, high = low] = /^(-?\d+)(?:\s*\.\.\s*(-?\d+))?$/.exec(part) ?? ["", "1", "0"];
    const countBelow = (/** @type {bigint} */ number) =>
      declared.reduce(
        (sum, { first, count }) =>
          sum + Math.max(0, Math.min(count, Number(number - BigInt(first)))),
        0,
      );
    return [countBelow(BigInt(low)), countBelow(BigInt(high) + 1n) - 1];
  }

  /**
   * Cuts a run of indices where the declared integers have a gap.
   * @param {number} x
   * @param {number} first
   * @param {number} last
   * @returns {Generator<[number, number]>}
   */
  *#unbroken(x, first, last) {
    const declared = this.variables[x].runs;
    if (declared.length === 0) yield [first, last];
    let start = 0;
    for (const { count } of declared) {
      if (start > last) return;
      if (start + count > first) yield [Math.max(first, start), Math.min(last, start + count - 1)];
      start += count;
    }
  }
}
