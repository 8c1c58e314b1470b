/** @import {Move} from "../player.js" */
/** @import {Opened, Progress, StepWindow} from "../protocol.js" */
/** @import {Run} from "../session.js" */
/** @import {Socket} from "../socket.js" */
/** @import {Workbench} from "../workbench.js" */
/** @import {StepEvent} from "./protocol.js" */
import { Network } from "../network.js";
import { Player } from "../player.js";
import { Reel } from "../reel.js";
import { Dropped } from "../socket.js";

/** @type {Progress} a room says nothing of what lies ahead */
const UNTOLD = {
  type: "progress",
  run: 0,
  status: "finished",
  head: 0,
  removals: [],
  initialised: -1,
  coarseAfter: -1,
  sparseAfter: -1,
};

/** A player that the room moves. A move of the user's is kept for their own copy, if they may go. */
class Passenger extends Player {
  /** @type {Move[]} */
  #wishes = [];
  #leave;

  /**
   * @param {Socket} socket
   * @param {() => boolean} leave
   */
  constructor(socket, leave) {
    super(socket, UNTOLD, [], () => {});
    super.retire();
    this.#leave = leave;
  }

  /** @override */
  get atHead() {
    return this.reel?.step.outcome !== undefined;
  }

  /**
   * @override
   * @param {Move} move
   */
  go(move) {
    if (this.#leave()) this.#wishes.push(move);
  }

  /** @override */
  retire() {
    return [...super.retire(), ...this.#wishes];
  }
}

/**
 * Puts the room's run on the workbench. Meanwhile the session's socket is set aside, since it would
 * fetch the steps to come, and with them the answer to any question.
 */
export class Escort {
  following = true;
  /** @type {Opened | null} a network whose first step is on its way */
  #coming = null;
  /** @type {{opened: Opened, network: Network, window: StepWindow, reel: Reel, view: StepEvent["view"]} | null} */
  #latest = null;
  /** @type {Run | null} */
  #placed = null;
  #bench;
  #own;
  #standIn;
  #leave;

  /**
   * @param {Workbench} bench
   * @param {() => boolean} leave called when the user steps; false if they must stay
   */
  constructor(bench, leave) {
    this.#bench = bench;
    this.#leave = leave;
    this.#own = bench.session.socket;
    const standIn = { connected: true, ask: this.#answer.bind(this), tell() {} };
    this.#standIn = /** @type {Socket} */ (/** @type {unknown} */ (standIn));
    bench.session.socket = this.#standIn;
    bench.onDraw(() => {
      if (this.following && this.#latest && bench.session.run !== this.#placed) this.#place();
    });
  }

  get hasRun() {
    return this.#latest !== null;
  }

  /**
   * Whatever the session asks for, as after a reconnection or a tap on an arc, it gets the room's.
   * @param {{type: string}} request
   */
  async #answer({ type }) {
    if (!this.#latest || (type !== "open" && type !== "seek")) throw new Dropped();
    return type === "open" ? this.#latest.opened : this.#latest.window;
  }

  /** @param {Opened} opened */
  network(opened) {
    this.#coming = { ...opened, progress: UNTOLD };
  }

  /**
   * Returns false if the event does not follow on from the last.
   * @param {StepEvent} event
   */
  step({ window, from, steps = [], excerpts = {}, view }) {
    const latest = this.#latest;
    const opened = this.#coming ?? latest?.opened;
    if (window && opened) {
      const network = opened === latest?.opened ? latest.network : new Network(opened.network);
      this.#latest = { opened, network, window, reel: new Reel(window), view };
      this.#coming = null;
    } else if (latest && !this.#coming && latest.window.target === from) {
      latest.window.steps.push(...steps);
      latest.window.target = steps.at(-1)?.number ?? from;
      latest.window.excerpts = excerpts;
      latest.reel.goTo(latest.window.target);
      latest.view = view;
    } else return false;
    if (this.following) this.#place();
    return true;
  }

  /** Opens the user's own copy, at the step on show. */
  release() {
    if (!this.following) return;
    const { session } = this.#bench;
    this.following = false;
    session.socket = this.#own;
    if (this.#placed && this.#latest)
      this.#placed.player.reel = new Reel({ ...this.#latest.window });
    this.#placed = null;
    if (session.run) session.open({});
  }

  resume() {
    this.following = true;
    this.#bench.session.socket = this.#standIn;
    this.#bench.playback.pause();
    this.#place();
  }

  #place() {
    if (!this.#latest) return;
    const { opened, network, reel, view } = this.#latest;
    const { session, writing, toolbar, canvas, transport } = this.#bench;
    if (!this.#placed || this.#placed !== session.run || this.#placed.opened !== opened) {
      session.run?.player.retire();
      const player = new Passenger(this.#standIn, this.#leave);
      this.#placed = session.run = { opened, text: opened.text ?? "", network, player };
      writing.editor.text = this.#placed.text;
      writing.opened(this.#placed);
      document.title = `${opened.network.title || "Room"} · Arcwise`;
    }
    this.#placed.player.reel = reel;
    toolbar.chosenEdges = view?.edges ?? null;
    canvas.chosen = view?.show === "both" ? null : (view?.show ?? null); // a phone has room for one
    transport.chosenGrain = view?.by ?? null;
    this.#bench.redraw();
  }
}
