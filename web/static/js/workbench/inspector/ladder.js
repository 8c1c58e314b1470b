/** @import {Network} from "../network.js" */
/** @import {Ranges} from "../ranges.js" */
/** @import {Desk} from "./index.js" */
/** @import {Answer} from "./inquiries.js" */
import { classes, figure, html, show } from "../../dom.js";
import { has, runs, size, span } from "../ranges.js";
import { Verdict, write } from "./verdict.js";

const RUNGS = [
  { algorithm: "node", name: "Node", title: "Node" },
  { algorithm: "ac3", name: "AC-3", title: "AC-3" },
  { algorithm: "sac", name: "SAC", title: "SAC" },
  { algorithm: "strong", name: "Strong", title: "Strong 3" },
  { algorithm: "minimal", name: "Minimal", title: "Minimal" },
];
const MOST_ROWS = 100;
const MOST_ITEMS = 9;

/** The domains that ever stronger algorithms leave, down to the smallest that keep every solution. */
export class LadderTab {
  /** @type {(Answer | null)[]} what the table was drawn from */
  #drawn = [];
  #body = html("tbody");
  #key = html("p", { class: "hint key" });
  #network;
  #rungs;

  /**
   * @param {Network} network
   * @param {Desk} desk
   */
  constructor(network, desk) {
    this.#network = network;
    this.#rungs = RUNGS.map(({ algorithm, title }) => {
      const bar = html("span", { class: "bar" });
      const total = html("span", { class: "total" });
      const view = new Verdict(desk, [html("span", {}, title), bar, total], { terse: true });
      return { algorithm, bar, total, view };
    });
    const unlisted = network.variables.length - MOST_ROWS;
    const headings = RUNGS.map(({ name }) => html("th", { scope: "col" }, name));
    this.element = html(
      "div",
      { class: "ladder" },
      html("p", { class: "hint" }, "The values that each algorithm would leave, from here."),
      this.#rungs.map(({ view }) => view.element),
      this.#key,
      html(
        "table",
        { "aria-label": "Ladder" },
        html("thead", {}, html("tr", {}, html("td"), headings)),
        this.#body,
      ),
      unlisted > 0 && html("p", { class: "hint" }, `And ${figure(unlisted)} more variables.`),
    );
  }

  /** @param {Ranges[]} domains */
  draw(domains) {
    const answers = this.#rungs.map(({ algorithm, view }) =>
      view.draw({ kind: "rung", algorithm }),
    );
    const totals = answers.map((answer) => answer && count(Object.values(answer.domains)));
    const now = Math.max(1, count(domains));
    const needed = totals.at(-1) ?? null;
    this.#rungs.forEach(({ bar, total }, i) => {
      const left = totals[i];
      bar.style.setProperty("--left", `${(100 * (left ?? 0)) / now}%`);
      bar.style.setProperty("--needed", `${(100 * Math.min(left ?? 0, needed ?? 0)) / now}%`);
      bar.classList.toggle("judged", needed !== null);
      write(total, left === null ? "" : left === 0 ? "wipe-out" : figure(left));
    });
    const key =
      needed === 0
        ? "There is no solution, so every value left is one too many."
        : "Bold values are in some solution; underlined ones are in none.";
    write(this.#key, needed === null ? "" : key);
    if (answers.some((answer, i) => answer !== this.#drawn[i])) this.#drawTable(answers);
    this.#drawn = answers;
    return null;
  }

  /** @param {(Answer | null)[]} answers */
  #drawTable(answers) {
    const rows = this.#network.variables.slice(0, MOST_ROWS).map(({ name }, x) => {
      const least = answers.at(-1)?.domains[x];
      const cells = answers.map((answer) => {
        const left = answer?.domains[x];
        if (!left) return html("td");
        const exact = least && size(left) === size(least);
        return html("td", { class: classes({ exact }) }, this.#cell(x, left, least));
      });
      return html("tr", {}, html("th", { scope: "row" }, name), cells);
    });
    show(this.#body, rows);
  }

  /**
   * @param {number} x
   * @param {Ranges} left
   * @param {Ranges | undefined} least the values in some solution, once they are known
   */
  #cell(x, left, least) {
    if (left.length === 0) return "∅";
    if (size(left) > MOST_ITEMS) {
      const spare = least && size(left) > size(least);
      return html("span", { class: classes({ spare }) }, `${figure(size(left))} values`);
    }
    return runs(left)
      .flatMap(([first, last]) => span(first, last))
      .flatMap((a) => {
        const kind = least && (has(least, a) ? "needed" : "spare");
        return [html("span", { class: kind }, this.#network.label(x, a)), " "];
      });
  }
}

/** @param {Ranges[]} domains */
function count(domains) {
  return domains.reduce((sum, left) => sum + size(left), 0);
}
