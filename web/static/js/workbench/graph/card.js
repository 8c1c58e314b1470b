/** @import {Core, EdgeSingular, NodeSingular} from "../../../../vendor/cytoscape/cytoscape.esm.min.mjs" */
/** @import {Frame} from "../frame.js" */
/** @import {Network} from "../network.js" */
/** @import {Point} from "../protocol.js" */
/** @import {Ranges} from "../ranges.js" */
/** @import {Scene} from "./scene.js" */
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
  if (element.scratch("classes") === names) return;
  element.scratch("classes", names);
  element.classes(names);
}

/** One variable on the canvas: a card, and the chips or the bar that move with it. */
export class CardNodes {
  /** @type {Map<NodeSingular, Point>} each part, and its place on the card */
  #parts = new Map();
  /** @type {NodeSingular[]} */
  #stretches = [];
  /** @type {Ranges | null} */
  #drawnDomain = null;
  #cy;
  #shape;
  #chips;
  #track;

  /**
   * @param {Core} cy
   * @param {Scene["cards"][number]} shape
   * @param {Network} network
   */
  constructor(cy, shape, network) {
    const { variable, width, height, name, nameAt, at, barAt } = shape;
    this.#cy = cy;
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
    const chips = shape.chips.map((chip, a) => {
      const { width, height, label } = chip;
      const data = { id: `v${variable}:${a}`, width, height, label };
      return { data: { ...data, ...colourOf(network, variable, a) }, position: this.#onCard(chip) };
    });
    this.#chips = cy.add(chips).nodes().toArray();
    for (const [a, chip] of this.#chips.entries()) this.#parts.set(chip, shape.chips[a]);
    this.#track = barAt && this.#addPart(`v${variable}:bar`, barAt, { ...BAR, label: "" });
    this.node.on("position", () => {
      for (const [part, offset] of this.#parts) part.position(this.#onCard(offset));
    });
  }

  /** Takes it off the canvas. */
  remove() {
    this.node.union([...this.#parts.keys()]).remove();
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
   * @param {string} id
   * @param {Point} offset
   * @param {{width: number, height: number, label: string}} look
   */
  #addPart(id, offset, { width, height, label }) {
    const part = this.#cy.add({
      data: { id, width, height, label },
      position: this.#onCard(offset),
    });
    this.#parts.set(part, offset);
    return part;
  }

  /** @param {Point} offset */
  #onCard(offset) {
    const { x, y } = this.node.position();
    return { x: x + offset.x, y: y + offset.y };
  }

  /**
   * @param {Frame} frame
   * @param {number[]} pointed the values that the pointer is lighting from elsewhere; -1 is the card
   */
  draw(frame, pointed) {
    const x = this.variable;
    const empty = frame.state.domains[x].length === 0;
    const active = frame.concerns(x);
    dress(
      this.node,
      classes({
        card: true,
        pointed: pointed.includes(-1),
        active,
        empty,
        solved: frame.step.outcome === "solved",
      }),
    );
    this.#chips.forEach((chip, a) => {
      const marks = [frame.fate(x, a), frame.role(x, a), pointed.includes(a) && "pointed"];
      dress(chip, ["part chip", ...marks].filter(Boolean).join(" "));
    });
    if (!this.#track) return;
    dress(this.#track, classes({ "part track": true, pointed: pointed.length > 0 }));
    if (this.#drawnDomain !== frame.state.domains[x]) this.#drawBar(frame, this.#track);
  }

  /**
   * @param {Frame} frame
   * @param {NodeSingular} track
   */
  #drawBar({ network, state }, track) {
    const x = this.variable;
    const domain = state.domains[x];
    this.#drawnDomain = domain;
    const listed = network.describe(x, domain, 4);
    const short = listed.length <= LONGEST_CAPTION && !listed.endsWith("…");
    track.data("label", short ? listed || "empty" : `${figure(size(domain))} values`);
    for (const stretch of this.#stretches) {
      this.#parts.delete(stretch);
      stretch.remove();
    }
    const middle = this.#shape.barAt ?? { x: 0, y: 0 };
    this.#stretches = stretchesOf(domain, network.variables[x].size).map(([from, to], i) => {
      const offset = { x: middle.x + (from + to - BAR.width) / 2, y: middle.y };
      const look = { width: to - from, height: BAR.height, label: "" };
      return this.#addPart(`v${x}:bar:${i}`, offset, look).addClass("part stretch");
    });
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
