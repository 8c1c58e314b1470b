/** @import {Frame} from "../frame.js" */
/** @import {Ranges} from "../ranges.js" */
/** @import {Session} from "../session.js" */
import { button } from "../../button.js";
import { byId, html, show } from "../../dom.js";
import { has, including, runs, size, span, without } from "../ranges.js";
import { Moves } from "./moves.js";

const MOST_CHIPS = 24;
const MOST_VARIABLES_LISTED = 200;

/**
 * The first few of some values.
 * @param {Ranges} values
 * @param {number} count
 */
function firstOf(values, count) {
  let left = count;
  return runs(values).flatMap(([first, last]) => {
    const taken = Math.min(left, last - first + 1);
    left -= taken;
    return taken > 0 ? [first, first + taken - 1] : [];
  });
}

/** The bar above the graph in which the user chooses the part of a domain to try first. */
export class Splitter {
  /** @type {Frame | null} */
  #frame = null;
  /** @type {number | null} the variable to split, while the bar is open */
  #variable = null;
  /** @type {Ranges} */
  #kept = [];
  /** @type {Element | null} what had the focus before the bar did */
  #opener = null;
  #bar = byId("splitter");
  #session;

  /** @param {Session} session */
  constructor(session) {
    this.#session = session;
    addEventListener("keydown", ({ key }) => {
      if (key === "Escape") this.close();
    });
  }

  /**
   * Opens the bar.
   * @param {number | null} x null for the first variable that has a choice
   * @param {number | null} a a value to start with
   */
  choose(x, a) {
    if (!this.#bar.contains(document.activeElement)) this.#opener = document.activeElement;
    this.#variable = x ?? this.#undecided()[0] ?? null;
    this.#kept = a === null ? [] : [a, a];
    this.#redraw();
    this.#bar.querySelector("button")?.focus({ preventScroll: true });
  }

  /** @param {Frame} frame */
  draw(frame) {
    // The same step in a wider window changes nothing, and a redraw would lose what is being typed.
    const same =
      frame.network === this.#frame?.network && frame.step.number === this.#frame.step.number;
    if (frame.network.variables.length !== this.#frame?.network.variables.length)
      this.#variable = null;
    this.#frame = frame;
    if (this.#variable !== null && size(frame.state.domains[this.#variable]) < 2)
      this.#variable = null;
    if (!same) this.#redraw();
  }

  close() {
    const opener = this.#bar.contains(document.activeElement) && this.#opener;
    if (opener instanceof HTMLElement) opener.focus({ preventScroll: true });
    this.#variable = null;
    this.#redraw();
  }

  #undecided() {
    return (this.#frame?.state.domains ?? []).flatMap((domain, x) => (size(domain) > 1 ? [x] : []));
  }

  #redraw() {
    const [frame, x] = [this.#frame, this.#variable];
    this.#bar.toggleAttribute("hidden", x === null);
    if (!frame || x === null) return;
    const moves = new Moves(this.#session, frame);
    const controls = () => [...this.#bar.querySelectorAll("button, select")];
    const focused = controls().indexOf(/** @type {Element} */ (document.activeElement));
    const waiting = [
      html(
        "span",
        {},
        `${frame.network.variables[x].name} can be split once the network is arc consistent.`,
      ),
      button("Propagate first", () => moves.propagate(), "small primary"),
    ];
    show(
      this.#bar,
      moves.canSplit ? this.#chooser(frame, x, moves) : waiting,
      button("Cancel", () => this.close(), "small"),
    );
    /** @type {HTMLElement | undefined} */ (controls()[focused])?.focus();
  }

  /**
   * @param {Frame} frame
   * @param {number} x
   * @param {Moves} moves
   */
  #chooser({ network, state }, x, moves) {
    const domain = state.domains[x];
    const kept = runs(this.#kept).every(([first, last]) => has(domain, first) && has(domain, last))
      ? this.#kept
      : [];
    const keep = (/** @type {Ranges} */ values) => {
      this.#kept = values;
      this.#redraw();
    };
    const lower = firstOf(domain, Math.ceil(size(domain) / 2));
    const upper = runs(lower).reduce((rest, [first, last]) => without(rest, first, last), domain);
    const toggle = (/** @type {number} */ a) => {
      const on = has(kept, a);
      const onclick = () => keep((on ? without : including)(kept, a, a));
      return html(
        "button",
        { type: "button", class: "button small value", "aria-pressed": String(on), onclick },
        network.label(x, a),
      );
    };
    const go = button(
      "Split",
      () => {
        this.close();
        moves.split(x, kept);
      },
      "small primary",
    );
    go.disabled = size(kept) === 0 || size(kept) === size(domain);
    const values =
      size(domain) <= MOST_CHIPS
        ? runs(domain)
            .flatMap((run) => span(...run))
            .map(toggle)
        : [this.#field(x, kept, keep)];
    return [
      html("span", {}, "Try"),
      this.#variableMenu(x),
      html("span", {}, "in"),
      html("span", { class: "values" }, values),
      button("Lower half", () => keep(lower), "small"),
      button("Upper half", () => keep(upper), "small"),
      go,
    ];
  }

  /** @param {number} x */
  #variableMenu(x) {
    const listed = [...new Set([...this.#undecided().slice(0, MOST_VARIABLES_LISTED), x])];
    const menu = html(
      "select",
      {
        class: "field",
        "aria-label": "Variable to split",
        onchange: () => this.choose(Number(menu.value), null),
      },
      listed.map((y) =>
        html("option", { value: y, selected: y === x }, this.#frame?.network.variables[y].name),
      ),
    );
    return menu;
  }

  /**
   * For a domain too wide for chips: its values typed as a list, such as 1..500, 700.
   * @param {number} x
   * @param {Ranges} kept
   * @param {(values: Ranges) => void} keep
   */
  #field(x, kept, keep) {
    const frame = /** @type {Frame} */ (this.#frame);
    const domain = frame.state.domains[x];
    const onchange = () => {
      const typed = frame.network.read(x, field.value, domain);
      if (typed) return keep(typed);
      field.setCustomValidity(
        `Type some of these values, with commas between: ${frame.network.describe(x, domain, 3)}`,
      );
      field.reportValidity();
    };
    const value = frame.network.describe(x, kept, MOST_VARIABLES_LISTED);
    const field = html("input", {
      class: "field",
      "aria-label": "Values to keep",
      value,
      placeholder: frame.network.describe(x, domain, 3),
      onchange,
    });
    return field;
  }
}
