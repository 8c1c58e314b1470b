/** @import {Move} from "./player.js" */
/** @import {Grain, Opened, Options, Refused, StepWindow} from "./protocol.js" */
import { site } from "../site.js";
import { Network } from "./network.js";
import { pickedAt, withPick } from "./picks.js";
import { Player } from "./player.js";
import { Reel } from "./reel.js";
import { Dropped, ignoreDrop, Socket } from "./socket.js";

/**
 * @typedef {{text: string} | {fragment: string} | {example: string}} Source
 * @typedef {{opened: Opened, text: string, network: Network, player: Player}} Run
 *
 * @typedef {object} Wish what to open, and where in it to start
 * @property {Source} [source] by default the last good text
 * @property {(current: Options) => Options} [options] by default the current ones
 * @property {Move} [start] by default the current step if the run is the same, or else step 0
 * @property {Move[]} [later] the moves that were asked for while it was on its way
 * @property {boolean} [edit]
 *
 * @typedef {object} Listener
 * @property {(run: Run, wish: Wish) => void} opened
 * @property {(refusal: Refused, wish: Wish) => void} refused
 * @property {() => void} changed
 */

/** The run that is open: changes its network, options and picks, and gets it back after a drop. */
export class Session {
  /** @type {Run | null} */
  run = null;
  offline = false;
  /** Whether a request is waiting to be sent again, because the server was busy. */
  turnedAway = false;
  /** @type {Wish[]} */
  #wishes = [];
  #busy = false;

  /** @param {Listener} listener */
  constructor(listener) {
    this.listener = listener;
    this.socket = new Socket({
      connected: () => this.#resume(),
      dropped: () => {
        this.offline = true;
        this.listener.changed();
      },
      busy: (waiting) => {
        this.turnedAway = waiting;
        this.listener.changed();
      },
      progress: (news) => {
        if (news.run === this.run?.opened.id) this.run.player.hear(news);
      },
    });
  }

  /** Whether all that was asked for is on show. */
  get settled() {
    const player = this.run?.player;
    return this.#wishes.length === 0 && !player?.moving && !player?.arriving;
  }

  /** @param {Wish} wish */
  open(wish) {
    if (wish.edit) this.#wishes = this.#wishes.filter((earlier) => !earlier.edit);
    this.#wishes.push(wish);
    this.listener.changed();
    this.#work();
  }

  /**
   * Moves in the open run or, if another has been asked for, in that one once it is here.
   * @param {Move} move
   */
  go(move) {
    const coming = this.#wishes.findLast((wish) => wish.start);
    if (coming) coming.later = [...(coming.later ?? []), move];
    else if (!this.run?.opened.misfit) this.run?.player.go(move);
  }

  /**
   * Changes some options, and starts again without the user's picks and moves.
   * @param {Options} changed
   * @param {Move} start
   */
  choose(changed, start = { step: 0 }) {
    const options = (/** @type {Options} */ now) => {
      const choices = { ...now.choices, moves: "", ...changed.choices };
      return { ...now, picks: [], ...changed, choices };
    };
    this.open({ options, start });
  }

  /** Goes to a page of its own for the network as it stands at this step. */
  async openAsItStands() {
    const reply = await this.askHere({ type: "tighten" });
    if (reply) location.assign(site(`#${reply.fragment}`));
  }

  /**
   * Makes an arc the next to be revised, in place of any later picks, and goes there.
   * @param {number} arc
   * @param {Grain} by
   */
  pick(arc, by) {
    const step = this.run?.player.reel?.step;
    if (!this.run || !step || !this.settled) return;
    const { network } = this.run;
    const { variable, constraint } = network.arcs[arc];
    const name = `${network.variables[variable].name}:${constraint + 1}`;
    const revision = step.counts.revisions + 1;
    this.open({
      options: (now) => ({ ...now, picks: withPick(now.picks ?? [], revision, name) }),
      start: by === "revision" ? { revision, count: 1, by } : { revision },
    });
  }

  /** Drops the last pick, and goes back to just before it. */
  undoPick() {
    const picks = this.run?.opened.options.picks ?? [];
    const revision = pickedAt(picks).at(-1);
    if (revision === undefined) return;
    this.open({
      options: (now) => ({ ...now, picks: picks.slice(0, -1) }),
      start: { revision, count: -1, by: "revision" },
    });
  }

  /**
   * Asks the server about the step that is showing. Undefined if the connection drops.
   * @param {{type: string} & Record<string, unknown>} request
   * @returns {Promise<any>}
   */
  askHere(request) {
    const step = this.run?.player.reel?.step.number ?? 0;
    return this.socket.ask({ ...request, step }).catch(ignoreDrop);
  }

  /**
   * The latest of the steps so far, as they were at some step. None if the connection drops.
   * @param {number} step
   */
  async rowsAt(step) {
    /** @type {StepWindow | void} */
    const window = await this.socket.ask({ type: "seek", step }).catch(ignoreDrop);
    return window ? new Reel(window).state.rows : [];
  }

  #resume() {
    this.offline = false;
    if (this.run) this.#wishes.unshift({}); // the server has forgotten, or is another one
    this.listener.changed();
    this.#work();
  }

  async #work() {
    if (this.#busy) return;
    this.#busy = true;
    while (this.#wishes.length > 0 && this.socket.connected) {
      const wish = this.#wishes[0];
      try {
        await this.#grant(wish);
      } catch (error) {
        if (error instanceof Dropped) break;
        const message = error instanceof Error ? error.message : String(error);
        this.listener.refused({ type: "refused", fault: "link", message, problems: [] }, wish);
      }
      this.#wishes = this.#wishes.filter((other) => other !== wish);
      this.listener.changed();
    }
    this.#busy = false;
  }

  /** @param {Wish} wish */
  async #grant(wish) {
    const before = this.run;
    const source = wish.source ?? { text: before?.text ?? "" };
    const current = before?.opened.options ?? {};
    /** @type {Opened | Refused} */
    const reply = await this.socket.ask({
      type: "open",
      ...source,
      options: wish.options?.(current) ?? current,
      edit: wish.edit,
      step: wish.start?.step ?? before?.player.linkedStep,
    });
    if (reply.type === "refused") return this.listener.refused(reply, wish);
    const same =
      before?.opened.fingerprint === reply.fingerprint && before.opened.query === reply.query;
    const unfinished = before?.player.retire() ?? [];
    const moves = wish.start
      ? [wish.start, ...(wish.later ?? [])]
      : same
        ? unfinished
        : [{ step: 0 }];
    this.run = {
      opened: reply,
      text: reply.text ?? ("text" in source ? source.text : ""),
      network: new Network(reply.network),
      player: new Player(this.socket, reply.progress, reply.misfit ? [{ step: 0 }] : moves, () =>
        this.listener.changed(),
      ),
    };
    this.listener.opened(this.run, wish);
  }
}
