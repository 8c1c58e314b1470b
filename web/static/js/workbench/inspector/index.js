/** @import {Frame} from "../frame.js" */
/** @import {Network} from "../network.js" */
/** @import {Ranges} from "../ranges.js" */
/** @import {Witness} from "./inquiries.js" */
import { figure, html, show } from "../../dom.js";
import { AssignTab } from "./assign.js";
import { Inquiries } from "./inquiries.js";
import { LadderTab } from "./ladder.js";
import { PartTab } from "./part.js";
import { StrikeTab } from "./strike.js";
import { WholeTab } from "./whole.js";

/**
 * @typedef {object} InspectorActions
 * @property {(question: object) => Promise<any>} ask about the step on show; undefined on a drop
 * @property {(values: [number, number][], variables: number[]) => void} witness lights them in the graph
 *
 * @typedef {object} Desk what the tabs share
 * @property {Inquiries} inquiries
 * @property {Witness | null} lit the witness that the user has clicked
 * @property {(lit?: Witness | null) => void} changed draws again, with this witness lit or none
 *
 * @typedef {object} Tab
 * @property {HTMLElement} element
 * @property {(domains: Ranges[]) => Witness | null} draw returns what to light while no witness is
 * @property {(x: number, a: number) => void} [click]
 */

/** @type {[string, new (network: Network, desk: Desk) => Tab][]} */
const TABS = [
  ["Network", WholeTab],
  ["One part", PartTab],
  ["Assign", AssignTab],
  ["Strike", StrikeTab],
  ["Ladder", LadderTab],
];

/** Questions about the network as it stands at the step on show. */
export class Inspector {
  /** @type {Frame | null} */
  #frame = null;
  /** @type {Ranges[]} a copy, since a frame's state moves on with the run */
  #domains = [];
  /** @type {Tab[]} each is made when it is first shown */
  #tabs = [];
  #current = 0;
  #heading = html("h2", { class: "eyebrow" });
  #panel = html("div", { id: "inspector-panel", role: "tabpanel" });
  #buttons = TABS.map(([name], i) =>
    html(
      "button",
      {
        type: "button",
        role: "tab",
        id: `inspector-tab-${i}`,
        "aria-controls": "inspector-panel",
        onclick: () => this.#select(i),
        onkeydown: (event) => this.#onKey(/** @type {KeyboardEvent} */ (event)),
      },
      name,
    ),
  );
  #holder;
  #actions;
  /** @type {Desk} */
  #desk;

  /**
   * @param {HTMLElement} holder
   * @param {InspectorActions} actions
   */
  constructor(holder, actions) {
    this.#holder = holder;
    this.#actions = actions;
    this.#desk = {
      inquiries: new Inquiries(actions.ask, () => this.#render()),
      lit: null,
      changed: (lit = null) => {
        this.#desk.lit = lit;
        this.#render();
      },
    };
    show(
      holder,
      html("header", {}, this.#heading, html("a", { href: "docs/inspector" }, "About")),
      html("div", { role: "tablist", "aria-label": "Questions" }, this.#buttons),
      this.#panel,
    );
  }

  /** @param {Frame} frame called at every step while the inspector is open */
  draw(frame) {
    const before = this.#frame;
    const { network, state, step } = frame;
    const sameRun = before?.network === network;
    if (!sameRun && (!before || outline(before.network) !== outline(network))) this.#tabs = [];
    // Most steps remove nothing, and keep their answers; but these algorithms infer constraints.
    const inferring = frame.algorithm.family === "stronger" && before?.step.number !== step.number;
    if (!sameRun || inferring || !state.domains.every((now, x) => same(now, this.#domains[x]))) {
      this.#desk.inquiries.forget();
      this.#desk.lit = null;
    }
    this.#frame = frame;
    this.#domains = [...state.domains];
    show(this.#heading, `As it stands at step ${figure(step.number)}`);
    this.#render();
  }

  /**
   * A value was clicked in the graph or the picture. Returns whether the inspector had a use for it.
   * @param {number} x
   * @param {number} a
   */
  click(x, a) {
    const tab = this.#tabs[this.#current];
    tab?.click?.(x, a);
    return Boolean(tab?.click);
  }

  /** @param {number} i */
  #select(i) {
    this.#current = i;
    this.#desk.changed();
  }

  /** @param {KeyboardEvent} event */
  #onKey(event) {
    const now = this.#current;
    const next = { ArrowLeft: now - 1, ArrowRight: now + 1, Home: 0, End: -1 }[event.key];
    if (next === undefined) return;
    event.preventDefault();
    this.#select((next + TABS.length) % TABS.length);
    this.#buttons[this.#current].focus();
  }

  #render() {
    const { inquiries } = this.#desk;
    inquiries.during(() => {
      if (this.#frame && !this.#holder.hidden) this.#drawTab(this.#frame.network);
    });
    this.#holder.ariaBusy = String(inquiries.busy);
  }

  /** @param {Network} network */
  #drawTab(network) {
    this.#buttons.forEach((button, i) => {
      button.ariaSelected = String(i === this.#current);
      button.tabIndex = i === this.#current ? 0 : -1;
    });
    this.#panel.setAttribute("aria-labelledby", this.#buttons[this.#current].id);
    this.#tabs[this.#current] ??= new TABS[this.#current][1](network, this.#desk);
    const tab = this.#tabs[this.#current];
    if (this.#panel.firstChild !== tab.element) show(this.#panel, tab.element);
    const usual = tab.draw(this.#domains);
    const lit = this.#desk.lit ?? usual;
    this.#actions.witness(lit?.values ?? [], lit?.variables ?? []);
  }
}

/**
 * What the user's choices refer to. Another algorithm, or a moved box, leaves it the same.
 * @param {Network} network
 */
function outline({ variables, constraints }) {
  return JSON.stringify([
    variables.map(({ name, labels, runs }) => [name, labels, runs]),
    constraints.map(({ label, scope }) => [label, scope]),
  ]);
}

/**
 * @param {Ranges} one
 * @param {Ranges} other
 */
function same(one, other) {
  return one === other || (one.length === other.length && one.every((end, i) => end === other[i]));
}
