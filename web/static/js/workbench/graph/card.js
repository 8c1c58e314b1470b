/** @import {Core, EdgeSingular, NodeSingular} from "../../../../vendor/cytoscape/cytoscape.esm.min.mjs" */
/** @import {Frame} from "../frame.js" */
/** @import {Point} from "../protocol.js" */
/** @import {Ranges} from "../ranges.js" */
/** @import {Scene} from "./scene.js" */
/** @import {Values} from "./values.js" */
import { classes, figure } from "../../dom.js";
import { colourOf } from "../pictures/colours.js";
import { runs, size } from "../ranges.js";
import { BAR } from "./shapes.js";

const THINNEST_STRETCH = 2;
const LONGEST_CAPTION = 22;

/**
 * Sets an element's classes, if they are not those already: restyling is what costs time.
 * @param {NodeSingular | EdgeSingular} element
 * @param {string} names
 */
export function dress(element, names) {
  const kept = element.scratch(); // written to directly, which spares an event
  if (kept.classes === names) return;
  kept.classes = names;
  element.classes(names);
}

/** One variable on the canvas: a node, with its values in its scratch for the painter to find. */
export class CardNode {
  #shape;

  /**
   * @param {Core} cy
   * @param {Scene["cards"][number]} shape
   */
  constructor(cy, shape) {
    const { variable, width, height, name, nameAt, at } = shape;
    this.#shape = shape;
    this.variable = variable;
    this.node = cy.add({
      data: {
        id: `v${variable}`,
        variable,
        width,
        height,
        label: name,
        nameX: nameAt.x,
        nameY: nameAt.y,
      },
      position: at,
    });
  }

  /**
   * Moves to its place in another scene, if it has the same shape there.
   * @param {Scene["cards"][number]} shape
   */
  moveTo({ width, height, at }) {
    const same = width === this.#shape.width && height === this.#shape.height;
    if (same) this.node.position(at);
    return same;
  }

  /**
   * @param {Frame} frame
   * @param {number[]} pointed the values that the pointer is lighting from elsewhere; -1 is the card
   */
  draw(frame, pointed) {
    const x = this.variable;
    const { chips, barAt } = this.#shape;
    dress(
      this.node,
      classes({
        card: true,
        pointed: pointed.includes(-1),
        active: frame.concerns(x),
        empty: frame.state.domains[x].length === 0,
        solved: frame.step.outcome === "solved",
      }),
    );
    /** @type {Values} */
    const values = {
      chips: chips.map((chip, a) => ({
        ...chip,
        colour: colourOf(frame.network, x, a),
        fate: frame.fate(x, a),
        role: frame.role(x, a),
        pointed: pointed.includes(a),
      })),
      bar: barAt && { ...barAt, ...barOf(frame, x), pointed: pointed.length > 0 },
    };
    this.node.scratch().values = values;
  }

  /**
   * The value under a point of the canvas, or null.
   * @param {Point} point
   * @param {number} declared how many values the variable started with
   */
  valueAt(point, declared) {
    const x = point.x - this.node.position().x;
    const y = point.y - this.node.position().y;
    const { chips, barAt } = this.#shape;
    if (barAt) {
      const along = Math.floor(((x - barAt.x) / BAR.width + 0.5) * declared);
      return Math.abs(y - barAt.y) > BAR.height ? null : Math.max(0, Math.min(declared - 1, along));
    }
    const a = chips.findIndex(
      (chip) => Math.abs(x - chip.x) <= chip.width / 2 && Math.abs(y - chip.y) <= chip.height / 2,
    );
    return a < 0 ? null : a;
  }
}

/**
 * @param {Frame} frame
 * @param {number} x
 */
function barOf({ network, state }, x) {
  const domain = state.domains[x];
  const listed = network.describe(x, domain, 4);
  const short = listed.length <= LONGEST_CAPTION && !listed.endsWith("…");
  return {
    caption: short ? listed || "empty" : `${figure(size(domain))} values`,
    stretches: stretchesOf(domain, network.variables[x].size),
  };
}

/**
 * The values left as stretches of the bar, joined where the gap would be too thin to see.
 * @param {Ranges} domain
 * @param {number} declared
 */
function stretchesOf(domain, declared) {
  /** @type {[number, number][]} */
  const stretches = [];
  for (const [first, last] of runs(domain)) {
    const from = Math.min((first / declared) * BAR.width, BAR.width - THINNEST_STRETCH);
    const to = Math.max(((last + 1) / declared) * BAR.width, from + THINNEST_STRETCH);
    const previous = stretches.at(-1);
    if (previous && from - previous[1] < 1) previous[1] = to;
    else stretches.push([from, to]);
  }
  return stretches;
}
