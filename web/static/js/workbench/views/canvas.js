/** @import {Frame} from "../frame.js" */
/** @import {Visit} from "../graph/cast.js" */
/** @import {GraphActions} from "../graph/graph.js" */
/** @import {Network} from "../network.js" */
/** @import {Overview} from "../overview/index.js" */
/** @import {Picture, PictureActions} from "../pictures/index.js" */
import { byId, show } from "../../dom.js";
import { fitsWhole } from "../graph/cast.js";
import { Graph } from "../graph/graph.js";
import { parts, picturePart } from "../parts.js";

const MOST_VARIABLES_SIDE_BY_SIDE = 4;
const NARROWEST_FOR_BOTH = 700;

/** The middle of the screen: the graph, a picture of the problem if it has one, or both. */
export class Canvas {
  /** @type {string | null} "graph", "picture" or "both"; null leaves it to the network's size */
  chosen = null;
  /** @type {(Visit & {step: number}) | null} a neighbourhood to show until the run moves */
  visit = null;
  #step = 0;
  /** @type {Overview | null} */
  #overview = null;
  /** @type {Network | null} */
  #network = null;
  /** @type {Picture | null} */
  picture = null;
  /** @type {{values: [number, number][], variables: number[]}} */
  #witness = { values: [], variables: [] };
  #menu = byId("showing", HTMLSelectElement);

  /** @param {GraphActions & PictureActions & {redraw(): void, visiting(): void}} actions */
  constructor(actions) {
    this.actions = actions;
    this.graph = new Graph(byId("graph"), actions);
    this.#menu.addEventListener("change", () => {
      this.chosen = this.#menu.value;
      actions.redraw();
    });
  }

  /** What the graph leaves out, if it is on show. */
  get cast() {
    return byId("graph").hidden ? null : this.graph.cast;
  }

  /**
   * @param {Frame} frame
   * @param {boolean} edges labelled edges in place of boxes
   */
  draw(frame, edges) {
    const { network } = frame;
    this.#step = frame.step.number;
    if (network !== this.#network || this.visit?.step !== this.#step) this.visit = null;
    if (network !== this.#network) {
      this.#network = network;
      this.#witness = { values: [], variables: [] };
      this.picture = picturePart(network)?.loaded?.pictureOf(network, this.actions) ?? null;
      show(byId("picture"), this.picture?.element);
      this.#menu.hidden = !this.picture;
      this.#menu.options[1].textContent = this.picture?.name ?? "";
    }
    const showing = this.picture ? (this.chosen ?? usualFor(frame)) : "graph";
    if (this.#menu.value !== showing) this.#menu.value = showing;
    byId("graph").hidden = showing === "picture";
    byId("picture").hidden = showing === "graph";
    byId("overview").hidden = showing === "picture" || fitsWhole(network) || !network.variables[0];
    if (showing !== "picture") this.graph.draw(frame, edges, this.visit);
    if (showing !== "graph") this.picture?.draw(frame);
    if (!byId("overview").hidden) this.#drawOverview(frame);
  }

  /** @param {Frame} frame */
  #drawOverview(frame) {
    const module = parts.overview.loaded;
    if (!module || !this.graph.cast) return;
    this.#overview ??= new module.Overview((visit) => {
      this.visit = { ...visit, step: this.#step };
      this.actions.visiting();
    });
    this.#overview.draw(frame, this.graph.cast);
  }

  /**
   * Lights values for as long as the pointer is on something that names them.
   * @param {[number, number][]} values
   */
  point(values) {
    const lit = values.length > 0 ? { values, variables: [] } : this.#witness;
    if (!byId("graph").hidden) this.graph.point(lit.values, lit.variables);
    this.picture?.point(lit.values);
  }

  /**
   * Lights values and variables until told otherwise.
   * @param {[number, number][]} values
   * @param {number[]} variables
   */
  witness(values, variables) {
    this.#witness = { values, variables };
    this.point([]);
  }
}

/**
 * Both, where there is room. Otherwise the picture, unless a small network's tables refer to its graph.
 * @param {Frame} frame
 */
function usualFor({ network, algorithm }) {
  const small = network.variables.length <= MOST_VARIABLES_SIDE_BY_SIDE;
  if (!small || innerWidth < NARROWEST_FOR_BOTH || algorithm.family === "search") return "picture";
  if (algorithm.panels.some(({ shape }) => shape.startsWith("by-"))) return "graph";
  return byId("workbench").matches(".compact") ? "picture" : "both";
}
