/** @import {EdgeSingular, EventObject, NodeSingular} from "../../../../vendor/cytoscape/cytoscape.esm.min.mjs" */
/** @import {Frame} from "../frame.js" */
/** @import {Point} from "../protocol.js" */
/** @import {Cast, Visit} from "./cast.js" */
import cytoscape from "../../../../vendor/cytoscape/cytoscape.esm.min.mjs";
import { classes } from "../../dom.js";
import { CardNode, dress } from "./card.js";
import { castOf } from "./cast.js";
import { centre } from "./geometry.js";
import { drawLinks } from "./links.js";
import { sceneOf } from "./scene.js";
import { MANY_VARIABLES } from "./shapes.js";
import { graphStyle, pagePalette } from "./style.js";
import { ValuePainter } from "./values.js";
import { NARROW_SCREEN, Viewport } from "./viewport.js";

const ASPECT = { usual: 1.55, upright: 1, flat: 3.4, flattestTriangle: 2.4 };
const NEIGHBOURS = { usual: 6, low: 4 };
const LOWEST_USUAL_CANVAS = 270;

/**
 * @typedef {{variables: Map<number, Point>, constraints: Map<number, Point>}} Positions
 *
 * @typedef {object} GraphActions
 * @property {(arc: number) => void} pick
 * @property {(x: number, a: number | null) => (() => void) | null} onVariable what a click on a variable, or on one of its values, would do
 * @property {(positions: Positions) => void} moved
 * @property {() => void} repaint
 */

/** The network on a Cytoscape canvas. */
export class Graph {
  /** @type {Frame | null} */
  #frame = null;
  /** @type {Cast | null} */
  cast = null;
  /** Whether its own clicks are off, because something else is in charge of the canvas. */
  passive = false;
  /** Whether cards and boxes are drawn with little white space, as there are many. */
  dense = false;
  /** @type {Map<number, CardNode>} */
  #cards = new Map();
  /** @type {Map<number, NodeSingular>} */
  #boxes = new Map();
  /** @type {EdgeSingular[]} */
  #lines = [];
  /** @type {[number, number][]} */
  #pointed = [];
  #hovered = -1;
  #sceneKey = "";
  #edges = false;
  #dragged = false;
  #large = false;
  #painter;
  #container;
  #actions;

  /**
   * @param {HTMLElement} container
   * @param {GraphActions} actions
   */
  constructor(container, actions) {
    this.#container = container;
    this.#actions = actions;
    const palette = pagePalette();
    this.#painter = new ValuePainter(palette, false, false);
    this.cy = cytoscape({
      container,
      style: graphStyle(palette, false, false),
      layout: { name: "preset" },
      minZoom: 0.05,
      maxZoom: 4,
      boxSelectionEnabled: false,
      autounselectify: true,
    });
    drawDirectly(this.cy, (pen, node) => {
      const { values } = node.scratch();
      if (values) this.#painter.paint(pen, node.position(), values);
    });
    this.viewport = new Viewport(this.cy, container, () => {
      // A neighbourhood is laid out for the very room that it has.
      if (this.#frame && !this.cast?.whole && !container.hidden) actions.repaint();
    });
    this.cy.on("tap", (event) => this.#actionAt(event)?.());
    this.cy.on("mousemove", (event) => this.#hover(event));
    this.cy.on("grab", "node", (event) => this.#follow(event.target));
    this.cy.on("dragfree", "node", () => {
      this.#dragged = true;
      actions.moved(this.#positions());
    });
    addEventListener("themechange", () => this.#restyle());
  }

  #restyle() {
    const palette = pagePalette();
    this.#painter = new ValuePainter(palette, this.#large, this.dense);
    this.cy.style(graphStyle(palette, this.#large, this.dense));
  }

  /**
   * @param {Frame} frame
   * @param {boolean} edges labelled edges in place of boxes
   * @param {Visit | null} visit
   */
  draw(frame, edges, visit) {
    const room = this.cy.height() < LOWEST_USUAL_CANVAS ? NEIGHBOURS.low : NEIGHBOURS.usual;
    const cast = castOf(frame.network, frame.step, visit, room);
    const flattest = cast.hub ? Infinity : ASPECT.flattestTriangle;
    const aspect = cast.whole ? this.#aspect() : Math.min(this.viewport.aspect, flattest);
    const key = JSON.stringify([cast, edges, aspect]);
    const another = frame.network !== this.#frame?.network;
    const fresh = another || key !== this.#sceneKey;
    if (another) this.#clear(!cast.whole || cast.variables.length > MANY_VARIABLES);
    // Cytoscape styles a new node again after drawing it, which the first step should not wait for.
    if (another) this.cy.one("render", () => requestAnimationFrame(() => this.cy.forceRender()));
    this.#frame = frame;
    this.#edges = edges;
    this.#sceneKey = key;
    this.cast = cast;
    this.cy.batch(() => {
      if (fresh) this.#build(frame, cast, aspect);
      this.#paint();
      drawLinks(this.cy, frame);
    });
    // The text comes back with the positions of a drag; the picture must then stay where it is.
    if (fresh ? !this.#dragged : this.viewport.fitted && frame.step.relations) this.fit();
    if (fresh) this.#dragged = false;
    else this.viewport.reveal(this.#cards.get(frame.focus.variable)?.node);
  }

  /**
   * Lights some values, as pairs of a variable and a value.
   * @param {[number, number][]} values
   * @param {number[]} variables and these as a whole
   */
  point(values, variables) {
    this.#pointed = [...values, ...variables.map((x) => /** @type {[number, number]} */ ([x, -1]))];
    this.cy.batch(() => this.#paint());
  }

  /**
   * Fills the chips with their labels, for the back of a hall.
   * @param {boolean} large
   */
  present(large) {
    this.#large = large;
    this.#restyle();
    this.fit();
  }

  /** Zooms in until the values are legible and follows the run, or shows the whole again. */
  toggleCloseUp() {
    if (!this.viewport.fitted) return this.fit();
    this.viewport.closeUp(this.#cards.get(this.#frame?.focus.variable ?? -1)?.node);
  }

  fit() {
    this.viewport.fit();
  }

  /** One of three shapes to lay out for, so that a small change of window moves nothing. */
  #aspect() {
    if (innerWidth < NARROW_SCREEN) return ASPECT.upright;
    const shared = this.#container
      .closest(".stage")
      ?.querySelector(":is(.picture, .workbench:not(.compact) .tray):not([hidden])");
    const triangles = shared?.querySelector(".by-pair"); // which would not show in a straight line
    return shared && !triangles ? ASPECT.flat : ASPECT.usual;
  }

  /**
   * Empties the canvas for another network.
   * @param {boolean} dense
   */
  #clear(dense) {
    this.cy.elements().remove();
    this.#cards = new Map();
    if (dense === this.dense) return;
    this.dense = dense;
    this.viewport.tight = dense;
    this.#restyle();
  }

  /**
   * Cards that were in the last scene too are moved, which costs less than making them.
   * @param {Frame} frame
   * @param {Cast} cast
   * @param {number} aspect
   */
  #build({ network }, cast, aspect) {
    const cy = this.cy;
    const scene = sceneOf(network, cast, { edges: this.#edges, aspect, dense: this.dense });
    cy.elements("edge, .box").remove();
    cy.autoungrabify(!cast.whole);
    this.#pointed = [];
    const shapes = new Map(scene.cards.map((card) => [card.variable, card]));
    const before = this.#cards;
    for (const [x, card] of before) {
      const shape = shapes.get(x);
      if (shape && card.moveTo(shape)) continue;
      card.node.remove();
      before.delete(x);
    }
    this.#cards = new Map(
      [...shapes].map(([x, shape]) => [x, before.get(x) ?? new CardNode(cy, shape)]),
    );
    this.#boxes = new Map();
    this.#lines = [];
    for (const { constraint, width, height, label, at } of scene.boxes) {
      const source = `c${constraint}`;
      this.#boxes.set(
        constraint,
        cy.add({ data: { id: source, width, height, label }, position: at }),
      );
      const { scope } = network.constraints[constraint];
      scope.forEach((x, position) => {
        if (!this.#cards.has(x)) return;
        const arc = scope.length < 2 ? -1 : network.firstArc[constraint] + position;
        this.#lines.push(cy.add({ data: { id: `${source}-v${x}`, source, target: `v${x}`, arc } }));
      });
    }
  }

  #paint() {
    const frame = this.#frame;
    if (!frame) return;
    for (const [x, card] of this.#cards) {
      card.draw(
        frame,
        this.#pointed.flatMap(([y, a]) => (y === x ? [a] : [])),
      );
    }
    for (const [c, box] of this.#boxes) {
      const active = frame.focus.constraint === c;
      dress(
        box,
        classes({ box: true, bare: this.#edges, active, retired: frame.state.retired.has(c) }),
      );
    }
    for (const line of this.#lines) {
      const arc = line.data("arc");
      if (arc < 0) continue;
      const state = arc === frame.focus.arc ? "revising" : frame.state.arcs[arc];
      dress(line, classes({ [state]: true, hovered: arc === this.#hovered && frame.canPick(arc) }));
    }
    this.cy.forceRender(); // for the values, of which Cytoscape knows nothing
  }

  /**
   * What a click would do at the pointer: pick a waiting arc, or act on a variable.
   * @param {EventObject} event
   */
  #actionAt({ target, position }) {
    const frame = this.#frame;
    if (!frame || this.passive || target === this.cy) return null;
    if (target.isEdge()) {
      const arc = target.data("arc");
      return frame.canPick(arc) ? () => this.#actions.pick(arc) : null;
    }
    const x = target.data("variable");
    const a = this.#cards.get(x)?.valueAt(position, frame.network.variables[x].size) ?? null;
    return x === undefined ? null : this.#actions.onVariable(x, a);
  }

  /** @param {EventObject} event */
  #hover(event) {
    if (this.passive) return;
    const over = event.target === this.cy ? null : event.target;
    const draggable = over?.isNode() && this.cast?.whole;
    this.#container.style.cursor = this.#actionAt(event) ? "pointer" : draggable ? "grab" : "";
    const arc = over?.isEdge() ? over.data("arc") : -1;
    if (arc === this.#hovered) return;
    this.#hovered = arc;
    this.#paint();
  }

  /**
   * While a variable is dragged, its boxes keep their places among their variables.
   * @param {NodeSingular} node
   */
  #follow(node) {
    if (node.data("variable") === undefined) return;
    const offsets = node
      .incomers()
      .nodes()
      .map((box) => {
        const middle = middleOf(box);
        return { box, x: box.position().x - middle.x, y: box.position().y - middle.y };
      });
    node.on("drag", () => {
      for (const { box, x, y } of offsets) {
        const middle = middleOf(box);
        box.position({ x: middle.x + x, y: middle.y + y });
      }
    });
    node.one("free", () => node.off("drag"));
  }

  /**
   * Every variable, and the boxes that are not simply in the middle of theirs.
   * @returns {Positions}
   */
  #positions() {
    const offCentre = [...this.#boxes].filter(([, box]) => {
      const middle = middleOf(box);
      return Math.hypot(box.position().x - middle.x, box.position().y - middle.y) > 2;
    });
    return {
      variables: new Map([...this.#cards].map(([x, card]) => [x, card.node.position()])),
      constraints: new Map(offCentre.map(([c, box]) => [c, box.position()])),
    };
  }
}

/** @param {NodeSingular} box */
function middleOf(box) {
  return centre(
    box
      .outgoers()
      .nodes()
      .map((card) => card.position()),
  );
}

/**
 * Cytoscape copies elements from cached bitmaps, which suits thousands that seldom change. With a
 * few hundred that change at every step, drawing them afresh is both quicker and sharper.
 * @param {any} cy
 * @param {(pen: CanvasRenderingContext2D, element: NodeSingular) => void} decorate paints over one
 */
function drawDirectly(cy, decorate) {
  const renderer = cy.renderer();
  /** @type {(pen: CanvasRenderingContext2D, elements: NodeSingular[]) => void} */
  const draw = (pen, elements) =>
    elements.forEach((element) => {
      renderer.drawElement(pen, element);
      decorate(pen, element);
    });
  renderer.drawLayeredElements = draw;
  renderer.drawCachedElements = draw;
}
