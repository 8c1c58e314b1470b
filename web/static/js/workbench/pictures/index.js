/** @import {Frame} from "../frame.js" */
/** @import {Network} from "../network.js" */
import { html } from "../../dom.js";
import { Crossword } from "./crossword.js";
import { crosswordLayout } from "./crossword-layout.js";
import { Misfit } from "./misfit.js";
import { Chessboard } from "./queens.js";
import { queensLayout } from "./queens-layout.js";
import { Sudoku } from "./sudoku.js";
import { sudokuLayout } from "./sudoku-layout.js";

/**
 * @typedef {object} Picture
 * @property {string} name what the menu calls it, such as "Board"
 * @property {Element} element
 * @property {(frame: Frame) => void} draw
 * @property {(values: [number, number][]) => void} point lights values pointed at elsewhere
 * @property {(x: number) => DOMRect} [placeOf] where a variable is on the screen
 *
 * @typedef {{why(x: number, a: number): void, choose(x: number, a?: number | null): void}} PictureActions
 */

/** @type {Record<string, (network: Network, actions: PictureActions) => Picture>} */
const VIEWS = {
  queens: (network, actions) => new Chessboard(network, queensLayout(network), actions),
  sudoku: (network, actions) => new Sudoku(network, sudokuLayout(network), actions),
  crossword: (network, actions) => new Crossword(network, crosswordLayout(network), actions),
};

/**
 * The picture of the problem that a network asks for, or its crossword if it is one.
 * @param {Network} network
 * @param {PictureActions} actions
 * @returns {Picture | null}
 */
export function pictureOf(network, actions) {
  const asked = network.view.views.find((word) => Object.hasOwn(VIEWS, word));
  try {
    return VIEWS[asked ?? "crossword"](network, actions);
  } catch (error) {
    if (!(error instanceof Misfit)) throw error;
    return asked ? explanation(asked, error) : null;
  }
}

/**
 * @param {string} view
 * @param {Misfit} misfit
 * @returns {Picture}
 */
function explanation(view, { message }) {
  const element = html(
    "div",
    { class: "no-picture" },
    html("p", {}, html("code", {}, `view ${view}`), " does not fit this network."),
    html("p", {}, message),
  );
  return { name: "Picture", element, draw() {}, point() {} };
}
