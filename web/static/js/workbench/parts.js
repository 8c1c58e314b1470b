// The views that only some runs need. Each is loaded before the first run that does is drawn.

/** @import {Network} from "./network.js" */
/** @import {Run} from "./session.js" */
import { fitsWhole } from "./graph/cast.js";
import { crossingsOf } from "./pictures/reading.js";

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
  relations: new Part(() => import("./relations/index.js")),
  tables: new Part(() => import("./tables/index.js")),
  tree: new Part(() => import("./search/tree.js")),
};

/** @type {Record<string, Part<typeof import("./pictures/queens.js")>>} by the word after `view` */
const PICTURES = {
  queens: new Part(() => import("./pictures/queens.js")),
  sudoku: new Part(() => import("./pictures/sudoku.js")),
  crossword: new Part(() => import("./pictures/crossword.js")),
};

/**
 * The picture that a network asks for, or the crossword if it may be one.
 * @param {Network} network
 */
export function picturePart(network) {
  const asked = network.view.views.find((word) => Object.hasOwn(PICTURES, word));
  if (asked) return PICTURES[asked];
  return crossingsOf(network).length > 0 ? PICTURES.crossword : null;
}

/**
 * The parts that a run needs and that have yet to come.
 * @param {Run} run
 */
export function missingParts({ network, opened }) {
  const has = (/** @type {string} */ shape) =>
    opened.algorithm.panels.some((panel) => panel.shape === shape);
  return [
    !fitsWhole(network) && parts.overview,
    picturePart(network),
    has("by-pair") && parts.relations,
    (has("by-arc") || has("by-value")) && parts.tables,
    has("tree") && parts.tree,
  ].flatMap((part) => (part && !part.loaded ? [part] : []));
}
