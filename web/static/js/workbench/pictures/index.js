/** @import {Frame} from "../frame.js" */
/** @import {Network} from "../network.js" */
import { html } from "../../dom.js";
import { Misfit } from "./misfit.js";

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

/**
 * A picture of a network. If it does not fit, and was asked for, the reason takes its place.
 * @param {Network} network
 * @param {string} view the word that asks for it
 * @param {() => Picture} make
 * @returns {Picture | null}
 */
export function ifItFits(network, view, make) {
  try {
    return make();
  } catch (error) {
    if (!(error instanceof Misfit)) throw error;
    return network.view.views.includes(view) ? explanation(view, error) : null;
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
