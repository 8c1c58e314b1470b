/** @import {Change, Grain, Step, StepWindow} from "./protocol.js" */
import { apply, fromSnapshot, undo } from "./state.js";

/** One window of steps, and the state at the one that is showing. Moving in it needs no server. */
export class Reel {
  #window;
  #index = 0;

  /** @param {StepWindow} window */
  constructor(window) {
    this.#window = window;
    this.state = fromSnapshot(window.state);
    this.goTo(window.target);
  }

  get step() {
    return this.#window.steps[this.#index];
  }

  get excerpt() {
    return this.step.excerpt === undefined ? null : this.#window.excerpts[this.step.excerpt];
  }

  /** How many steps the window holds before and after the one that is showing. */
  get margins() {
    return { before: this.#index, after: this.#window.steps.length - 1 - this.#index };
  }

  /**
   * The changes of the current unit of work so far. Of those before the window, the removals.
   * @returns {Change[]}
   */
  get recentChanges() {
    const { steps } = this.#window;
    let start = this.#index;
    while (start > 0 && !steps[start - 1].stops.includes("revision")) start--;
    const earlier = start === 0 ? this.#window.state.going : [];
    return [
      ...earlier.map((run) => /** @type {Change} */ (["remove", ...run])),
      ...steps.slice(start, this.#index + 1).flatMap((step) => step.changes),
    ];
  }

  /**
   * How far it is to the step that opens the work which the next stop will close, or 0 if there is
   * no such step on the way.
   * @param {Grain} grain
   */
  stepsToQuestion(grain) {
    const ahead = this.#window.steps.slice(this.#index + 1);
    if (ahead.length === 0) return Number(closesWork(this.step, grain));
    const stop = ahead.findIndex((step) => step.stops.includes(grain));
    const onTheWay = stop < 0 ? ahead : ahead.slice(0, stop);
    return 1 + onTheWay.findLastIndex((_, i) => closesWork(ahead[i - 1] ?? this.step, grain));
  }

  /** @param {Grain} grain */
  isBeforeResult(grain) {
    const { steps } = this.#window;
    const [previous, next] = [steps[this.#index - 1], steps[this.#index + 1]];
    if (grain === "check") return next?.changes.some(([kind]) => kind === "remove") ?? false;
    return previous !== undefined && closesWork(previous, grain) && !closesWork(this.step, grain);
  }

  /**
   * Shows a step, if it lies in the window. One that was not recorded stands for the one before.
   * @param {number} number
   */
  goTo(number) {
    const { steps } = this.#window;
    const last = steps[steps.length - 1];
    if (number < steps[0].number || (number > last.number && !last.outcome)) return false;
    this.#wind(steps.findLastIndex((step) => step.number <= number));
    return true;
  }

  /**
   * Moves by some stops of a grain, back if negative, if that stays in the window.
   * @param {number} count
   * @param {Grain} grain
   */
  move(count, grain) {
    const { steps } = this.#window;
    const direction = Math.sign(count);
    let index = this.#index;
    for (let left = Math.abs(count); left > 0; ) {
      if (direction > 0 ? steps[index].outcome : steps[index].number === 0) break;
      index += direction;
      if (index < 0 || index === steps.length) return false;
      if (steps[index].stops.includes(grain)) left--;
    }
    this.#wind(index);
    return true;
  }

  /** @param {number} index */
  #wind(index) {
    const { steps } = this.#window;
    while (this.#index < index) apply(this.state, steps[++this.#index]);
    while (this.#index > index) undo(this.state, steps[this.#index--]);
  }
}

/**
 * @param {Step} step
 * @param {Grain} grain
 */
function closesWork({ number, stops }, grain) {
  return number === 0 || stops.includes(grain === "node" ? "node" : "revision");
}
