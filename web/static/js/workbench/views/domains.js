/** @import {Frame} from "../frame.js" */
/** @import {Network} from "../network.js" */
/** @import {Ranges} from "../ranges.js" */
import { byId, html, show } from "../../dom.js";
import { span } from "../ranges.js";

const MOST_ITEMS = 200;
const ROWS_PER_GROUP = 100;
const MOST_LAID_OUT = 2000;

/**
 * The table that stands in for the canvas, for those who cannot see it. A long one is in groups of
 * rows, so that a change lays out one group at most.
 */
export class DomainsTable {
  /** @type {Network | null} */
  #network = null;
  /** @type {Text[]} */
  #cells = [];
  /** @type {Ranges[]} */
  #written = [];

  /** @param {Frame} frame */
  draw({ network, state }) {
    if (network !== this.#network) this.#build(network);
    state.domains.forEach((domain, x) => {
      const before = this.#written[x];
      if (domain === before) return;
      this.#written[x] = domain;
      // A seek brings new copies of all the domains, most of them as they were.
      if (before?.length === domain.length && domain.every((end, i) => end === before[i])) return;
      this.#cells[x].data = network.describe(x, domain, MOST_ITEMS) || "empty";
    });
  }

  /** @param {Network} network */
  #build(network) {
    const { variables } = network;
    this.#network = network;
    this.#written = [];
    this.#cells = variables.map(() => new Text());
    const model = html("tr", {}, html("th", { scope: "row" }), html("td"));
    const row = (/** @type {number} */ x) => {
      const copy = /** @type {HTMLElement} */ (model.cloneNode(true));
      copy.firstElementChild?.append(variables[x].name);
      copy.lastElementChild?.append(this.#cells[x]);
      return copy;
    };
    const group = (/** @type {number} */ g) => {
      const end = Math.min(variables.length, (g + 1) * ROWS_PER_GROUP);
      return html("tbody", {}, span(g * ROWS_PER_GROUP, end - 1).map(row));
    };
    const table = byId("domains");
    table.classList.toggle("grouped", variables.length > ROWS_PER_GROUP);
    table.classList.toggle("vast", variables.length > MOST_LAID_OUT);
    show(table, span(0, Math.ceil(variables.length / ROWS_PER_GROUP) - 1).map(group));
  }
}
