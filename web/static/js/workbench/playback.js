/** @import {Move} from "./player.js" */
/** @import {Grain} from "./protocol.js" */
/** @import {Session} from "./session.js" */

const MS_PER_STOP = 1200;
const MOST_MS_OWED = 250;

/** Play and pause: moves the open run forward at a number of stops per second. */
export class Playback {
  speed = 1;
  /** Whether to stop before each result, so that a lecturer can ask what it will be. */
  asking = false;
  #frame = 0;
  #owed = 0;
  #lastTime = 0;
  #session;
  #grain;
  #onChange;

  /**
   * @param {Session} session
   * @param {() => Grain} grain
   * @param {() => void} onChange
   */
  constructor(session, grain, onChange) {
    this.#session = session;
    this.#grain = grain;
    this.#onChange = onChange;
  }

  get playing() {
    return this.#frame !== 0;
  }

  /** Whether the step on show opens a unit of work, or the very next one removes something. */
  get beforeResult() {
    const reel = this.#session.run?.player.reel;
    return reel ? reel.isBeforeResult(this.#grain()) : false;
  }

  /** @returns {Move} what Step does */
  forward() {
    const by = this.#grain();
    const reel = this.asking && this.#session.settled ? this.#session.run?.player.reel : null;
    const steps = reel?.stepsToQuestion(by) ?? 0;
    return steps > 0 ? { count: steps, by: "check" } : { count: 1, by };
  }

  toggle() {
    const player = this.#session.run?.player;
    if (this.playing || !player) return this.pause();
    const again = player.reel?.step.outcome !== undefined;
    if (again) player.go({ step: 0 });
    this.#owed = again ? 0 : 1;
    this.#lastTime = performance.now();
    this.#frame = requestAnimationFrame(() => this.#tick());
    this.#onChange();
  }

  pause() {
    cancelAnimationFrame(this.#frame);
    this.#frame = 0;
    this.#onChange();
  }

  #tick() {
    const now = performance.now();
    const most = 1 + (MOST_MS_OWED * this.speed) / MS_PER_STOP; // no burst after a hidden tab
    this.#owed = Math.min(most, this.#owed + ((now - this.#lastTime) * this.speed) / MS_PER_STOP);
    this.#lastTime = now;
    this.#frame = requestAnimationFrame(() => this.#tick());
    const player = this.#session.run?.player;
    if (!player || !this.#session.settled) return;
    if (player.atHead) return this.pause();
    const count = Math.floor(this.#owed);
    this.#owed -= count;
    if (count === 0) return;
    player.go(this.asking ? this.forward() : { count, by: this.#grain() });
    if (this.asking && !player.moving && this.beforeResult) this.pause();
  }
}
