// The pieces that the lecturer's screen and a follower's share.

/** @import {Poll, Tally} from "./protocol.js" */
import { classes, html } from "../../dom.js";

const LONGEST_CHIP = 7;

/** @param {{context: string, prompt: string}} question */
export function heading({ context, prompt }) {
  return html("header", {}, html("p", {}, context), html("h2", {}, prompt));
}

/**
 * Whether the options are short enough to stand side by side.
 * @param {Poll} poll
 */
export function hasShortOptions({ options }) {
  return options.every(({ length }) => length <= LONGEST_CHIP);
}

/** A bar for each option. Once the poll is revealed, the right ones are marked. */
export class Chart {
  #rows;

  /**
   * @param {Poll} poll
   * @param {number[]} own the options that this device chose
   */
  constructor(poll, own = []) {
    this.#rows = poll.options.map((label, i) => {
      const right = poll.right?.includes(i);
      return html(
        "li",
        { class: classes({ right, wrong: poll.right && !right }) },
        html(
          "span",
          { class: "label" },
          right && html("b", { role: "img", "aria-label": "Right:" }, "✓ "),
          label,
          own.includes(i) && html("small", {}, " (you)"),
        ),
        html("span", { class: "votes" }, "0%"),
      );
    });
    const crowded = hasShortOptions(poll) && poll.options.length > 5;
    this.element = html("ol", { class: classes({ bars: true, crowded }) }, this.#rows);
    if (poll.tally) this.fill(poll.tally);
  }

  /** @param {Tally} tally */
  fill({ answers, counts }) {
    this.#rows.forEach((row, i) => {
      const share = counts[i] / Math.max(1, answers);
      row.style.setProperty("--share", String(share));
      row.children[1].textContent = `${Math.round(100 * share)}%`;
    });
  }
}
