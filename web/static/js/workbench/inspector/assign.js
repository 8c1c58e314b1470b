/** @import {Network} from "../network.js" */
/** @import {Ranges} from "../ranges.js" */
/** @import {Desk} from "./index.js" */
import { Trial } from "./trial.js";
import { Verdict } from "./verdict.js";

/** Tries an assignment. */
export class AssignTab {
  #partial;
  #whole;
  #trial;

  /**
   * @param {Network} network
   * @param {Desk} desk
   */
  constructor(network, desk) {
    this.#partial = new Verdict(desk, "A partial solution");
    this.#whole = new Verdict(desk, "Part of a solution");
    const caution = network.binary ? "" : " A constraint counts only once it is fully assigned.";
    this.#trial = new Trial(network, desk, {
      kind: "assign",
      hint: `Choose values, here or in the graph. Those that extend your choice turn bold and green.${caution}`,
      single: true,
      verdicts: [this.#partial, this.#whole],
    });
    this.element = this.#trial.element;
  }

  /** @param {Ranges[]} domains */
  draw(domains) {
    const { values, picker } = this.#trial;
    const any = values.length > 0;
    const tried = this.#partial.draw(any ? { kind: "assign", values } : null);
    const moot = tried?.answer === "no" || values.length === domains.length;
    this.#whole.draw(any && !moot ? { kind: "complete", values } : null);
    picker.draw(domains, values, tried?.domains);
    return { values, variables: [] };
  }

  /**
   * @param {number} x
   * @param {number} a
   */
  click(x, a) {
    this.#trial.toggle(x, a);
  }
}
