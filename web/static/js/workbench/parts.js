// The views that only some runs need. Each is loaded before the first run that does is drawn.

/** @import {Run} from "./session.js" */
import { fitsWhole } from "./graph/cast.js";
import { crossingsOf } from "./pictures/reading.js";

const PICTURES = ["queens", "sudoku", "crossword"];

/** @template Module */
class Part {
  /** @type {Module | null} null until it has come */
  loaded = null;
  #fetch;

  /** @param {() => Promise<Module>} fetch */
  constructor(fetch) {
    this.#fetch = fetch;
  }

  async load() {
    this.loaded = await this.#fetch();
  }
}

export const parts = {
  overview: new Part(() => import("./overview/index.js")),
  pictures: new Part(() => import("./pictures/index.js")),
  relations: new Part(() => import("./relations/index.js")),
  tables: new Part(() => import("./tables/index.js")),
  tree: new Part(() => import("./search/tree.js")),
};

/**
 * The parts that a run needs and that have yet to come.
 * @param {Run} run
 */
export function missingParts({ network, opened }) {
  const has = (/** @type {string} */ shape) =>
    opened.algorithm.panels.some((panel) => panel.shape === shape);
  const pictured =
    network.view.views.some((word) => PICTURES.includes(word)) || crossingsOf(network).length > 0;
  return [
    !fitsWhole(network) && parts.overview,
    pictured && parts.pictures,
    has("by-pair") && parts.relations,
    (has("by-arc") || has("by-value")) && parts.tables,
    has("tree") && parts.tree,
  ].flatMap((part) => (part && !part.loaded ? [part] : []));
}
