/** @import {Run} from "../session.js" */
/** @import {Workbench} from "../workbench.js" */
/** @import {Line} from "./line.js" */

const MS_BETWEEN = 50;
const MOST_BYTES = 1 << 20;
const TOPIC = "room network";

/** Tells a room what the lecturer's workbench shows: the network when it changes, and each step. */
export class Broadcast {
  /** @type {Line | null} */
  #line = null;
  /** @type {Run | null} the run that the room was last given */
  #given = null;
  #refused = false;
  #said = "";
  #timer = 0;
  #bench;
  #onMove;

  /**
   * @param {Workbench} bench
   * @param {() => void} onMove
   */
  constructor(bench, onMove) {
    this.#bench = bench;
    this.#onMove = onMove;
    bench.onDraw(() => this.#timer || this.flush());
  }

  /** @param {Line | null} line one that has just been greeted, and so holds no network */
  use(line) {
    this.#line = line;
    this.#given = null;
    this.#bench.notices.post(TOPIC, null);
  }

  /** @param {string} text why the room cannot show this network */
  refused(text) {
    if (this.#refused) return;
    this.#refused = true;
    const actions = [{ label: "Try again", act: () => this.use(this.#line) }];
    this.#bench.notices.post(TOPIC, { kind: "fault", title: "", text, actions });
  }

  /** Sends what is new at once. Fast play is thinned out to twenty steps a second. */
  flush() {
    clearTimeout(this.#timer);
    this.#timer = 0;
    const { session, toolbar, canvas, transport, notices } = this.#bench;
    const { run } = session;
    if (!this.#line || !run?.player.reel) return;
    const view = { edges: toolbar.chosenEdges, show: canvas.chosen, by: transport.chosenGrain };
    const moment = { type: "show", step: run.player.reel.step.number, view };
    const known = run.text === this.#given?.text && run.opened.query === this.#given.opened.query;
    if (known && (this.#refused || JSON.stringify(moment) === this.#said)) return;
    if (this.#refused) notices.post(TOPIC, null);
    this.#given = run;
    this.#refused = false;
    this.#said = JSON.stringify(moment);
    const message = known ? moment : { ...moment, text: run.text, options: run.opened.options };
    if (!known && new Blob([JSON.stringify(message)]).size > MOST_BYTES) {
      return this.refused(
        "This text is over a room's limit of 1 MB, so followers still see the last one.",
      );
    }
    this.#line.send(message);
    this.#timer = window.setTimeout(() => this.flush(), MS_BETWEEN);
    this.#onMove();
  }
}
