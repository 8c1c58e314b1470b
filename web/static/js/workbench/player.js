/** @import {Grain, Progress, StepWindow} from "./protocol.js" */
/** @import {Socket} from "./socket.js" */
import { Reel } from "./reel.js";
import { Dropped } from "./socket.js";

/**
 * Go to `step`, or to where `revision` opens, or stay; then move `count` stops of grain `by`.
 * @typedef {{step?: number, revision?: number, count?: number, by?: Grain}} Move
 */

export const THE_END = Number.MAX_SAFE_INTEGER;

const WIDE = { before: 250, after: 500 };
const FIRST_GLANCE = { before: 60, after: 90 };
const NARROW = { before: 12, after: 0 };
const LOW_MARGIN = { before: 60, after: 200 };
const REFILL_AFTER_MS = 150;

/** Moves through one run: within its window where it can, and by asking the server where not. */
export class Player {
  /** @type {Reel | null} null until the first window has come */
  reel = null;
  /** @type {Move[]} what was asked for and is not done; no press is lost to a slow reply */
  #moves;
  /** @type {Move | null} a move that the run has yet to catch up with */
  #awaited = null;
  /** @type {string | null} why the server could not answer the last move */
  fault = null;
  #busy = false;
  #retired = false;
  #refill = 0;
  #socket;
  #onChange;

  /**
   * @param {Socket} socket
   * @param {Progress} progress
   * @param {Move[]} moves the first says where to start
   * @param {() => void} onChange
   */
  constructor(socket, progress, moves, onChange) {
    this.#socket = socket;
    this.progress = progress;
    this.#moves = moves;
    this.#onChange = onChange;
    this.#work();
  }

  /** Whether it is still on its way to where it was told to go. */
  get moving() {
    return this.#moves.length > 0;
  }

  /** Whether it is waiting for the run to get to a step that a link, a pick or a split has named. */
  get arriving() {
    const named = this.#awaited !== null && this.#awaited.step !== THE_END;
    return named && this.progress.status === "running";
  }

  /** The step for a link to name: the one awaited, if a link asked for one, or else this one. */
  get linkedStep() {
    const awaited = this.#awaited?.step ?? THE_END;
    return awaited < THE_END ? awaited : (this.reel?.step.number ?? 0);
  }

  /** Whether there is no later step, nor will be unless the run is told to go on. */
  get atHead() {
    return this.progress.status !== "running" && this.reel?.step.number === this.progress.head;
  }

  /** @param {Move} move */
  go(move) {
    this.fault = null;
    this.#awaited = null;
    if (move.step !== undefined) this.#moves.length = 0;
    this.#moves.push(move);
    this.#work();
  }

  /** @param {Progress} progress */
  hear(progress) {
    this.progress = progress;
    if (this.#awaited && !this.moving) this.go(this.#awaited);
    this.#onChange();
  }

  /**
   * Stops for good, and returns the moves that take a successor to where this was going.
   * @returns {Move[]}
   */
  retire() {
    this.#retired = true;
    clearTimeout(this.#refill);
    const here = this.reel ? [{ step: this.reel.step.number }] : [];
    return [...here, ...this.#moves, ...(this.#awaited ? [this.#awaited] : [])];
  }

  async #work() {
    if (this.#busy) return;
    this.#busy = true;
    clearTimeout(this.#refill);
    try {
      while (this.moving && !this.#retired) {
        const move = this.#moves[0];
        if (!this.#moveInWindow(move)) await this.#seek(move);
        if (this.#moves[0] === move) this.#moves.shift();
        this.#onChange();
      }
      this.#refill = window.setTimeout(() => this.#widen(), REFILL_AFTER_MS);
    } catch (error) {
      if (error instanceof Dropped) return; // the move stays, for the player after the reconnection
      this.fault = error instanceof Error ? error.message : String(error);
      this.#moves.length = 0;
      this.#onChange();
    } finally {
      this.#busy = false;
    }
  }

  /** @param {Move} move */
  #moveInWindow({ step, revision, count = 0, by = "check" }) {
    if (!this.reel || revision !== undefined || (step !== undefined && count !== 0)) return false;
    return step === undefined ? this.reel.move(count, by) : this.reel.goTo(step);
  }

  /** @param {Move} move */
  async #seek(move) {
    const { status, head } = this.progress;
    const unhurried = Math.abs(move.count ?? 0) === 1 && status !== "running";
    const window = await this.#window(move, !this.reel ? FIRST_GLANCE : unhurried ? WIDE : NARROW);
    if (this.#retired) return;
    this.reel = new Reel(window);
    const { step } = this.reel;
    const mayGrow = status !== "finished" && status !== "failed" && !step.outcome;
    const rest = mayGrow && step.number >= head ? this.#restOf(move, this.reel) : null;
    if (this.#moves.length !== 1 || this.#moves[0] !== move) return; // overtaken by a later move
    this.#awaited = rest;
    const newsCame = this.progress.head > head || this.progress.status !== status;
    if (rest && newsCame) this.#moves.push(rest);
  }

  /**
   * What is left of a move that ran into the head of the recording.
   * @param {Move} move
   * @param {Reel} reel
   * @returns {Move | null}
   */
  #restOf(move, { step }) {
    const { count = 0, by = "check" } = move;
    if (move.step !== undefined) return move.step > step.number || count > 0 ? move : null;
    if (move.revision !== undefined && step.counts.revisions < move.revision) return move;
    return count > 0 && !step.stops.includes(by) ? { count: 1, by } : null;
  }

  /**
   * @param {Move} move
   * @param {{before: number, after: number}} margins
   * @returns {Promise<StepWindow>}
   */
  #window(move, margins) {
    const step = move.step ?? this.reel?.step.number ?? 0;
    return this.#socket.ask({ type: "seek", ...move, step, ...margins });
  }

  /** In a quiet moment, fetches the steps around this one, so that the next press is instant. */
  async #widen() {
    const reel = this.reel;
    if (!reel || this.#retired) return;
    const { before, after } = reel.margins;
    const { number } = reel.step;
    const shortBefore = before < LOW_MARGIN.before && before < number;
    const shortAfter = after < LOW_MARGIN.after && number + after < this.progress.head;
    if (!shortBefore && !shortAfter) return;
    const window = await this.#window({}, WIDE).catch(() => null); // a real move will ask again
    if (window && this.reel === reel && reel.step.number === number && !this.#retired) {
      this.reel = new Reel(window);
      this.#onChange();
    }
  }
}
