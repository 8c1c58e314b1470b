/** @import {Network} from "../network.js" */
/** @import {Ranges} from "../ranges.js" */
import { size } from "../ranges.js";

/** @typedef {"whole" | "narrowed" | "single" | "empty"} Standing */

/** How many values each variable has left. Only the domains that change are counted again. */
export class Tally {
  /** @type {Record<Standing, number>} how many variables stand so */
  totals = { whole: 0, narrowed: 0, single: 0, empty: 0 };
  /** @type {Ranges[]} */
  #counted = [];

  /** @param {Network} network */
  constructor(network) {
    this.network = network;
    this.declared = Int32Array.from(network.variables, (variable) => variable.size);
    this.widest = this.declared.reduce((most, count) => Math.max(most, count), 1);
    this.left = this.declared.slice();
    for (let x = 0; x < this.left.length; x++) this.totals[this.standing(x)]++;
  }

  /** @param {Ranges[]} domains */
  update(domains) {
    domains.forEach((domain, x) => {
      if (domain === this.#counted[x]) return;
      this.#counted[x] = domain;
      this.totals[this.standing(x)]--;
      this.left[x] = size(domain);
      this.totals[this.standing(x)]++;
    });
  }

  /**
   * @param {number} x
   * @returns {Standing}
   */
  standing(x) {
    const left = this.left[x];
    if (left <= 1) return left === 0 ? "empty" : "single";
    return left < this.declared[x] ? "narrowed" : "whole";
  }

  /** @param {number} x */
  share(x) {
    return this.left[x] / Math.max(1, this.declared[x]);
  }
}
