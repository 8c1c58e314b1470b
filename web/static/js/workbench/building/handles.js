/** @import {Core, NodeSingular} from "../../../../vendor/cytoscape/cytoscape.esm.min.mjs" */
/** @import {Network} from "../network.js" */
/** @import {Point} from "../protocol.js" */
import { byId, html, show, svg } from "../../dom.js";
import { ARROWS, move, nudge } from "../graph/moving.js";

const SHORTEST_DRAG = 6;
const SNAP = 14;
const SMALLEST_TARGET = 24;

/**
 * @typedef {object} HandleActions
 * @property {(x: number) => void} variable
 * @property {(c: number) => void} constraint
 * @property {(x: number, y: number) => void} join
 * @property {(target: {variable: number} | {constraint: number}) => void} remove
 */

/** A button over each variable and box, since a canvas has nothing that a keyboard can reach. */
export class Handles {
  /** @type {Map<string, HTMLButtonElement>} by the id of its node; kept, so that the focus is too */
  #buttons = new Map();
  #line = svg("line");
  #ghost = html("div", { class: "ghost", hidden: true });
  #holder = html("div");
  #layer = html(
    "div",
    { class: "handles", role: "group", "aria-label": "Variables and constraints", hidden: true },
    [svg("svg", { "aria-hidden": "true" }, this.#line), this.#ghost, this.#holder],
  );
  #dragged = false;
  #cy;
  #actions;

  /**
   * @param {Core} cy
   * @param {HandleActions} actions
   */
  constructor(cy, actions) {
    this.#cy = cy;
    this.#actions = actions;
    byId("graph").after(this.#layer);
    cy.on("render viewport", () => this.#place());
  }

  /** @param {Network | null} network null takes them away */
  draw(network) {
    this.#layer.hidden = !network;
    if (!network) return;
    const ids = this.#cy.nodes(".card, .box").map((node) => node.id());
    const focused = [...this.#buttons.values()].findIndex((each) => each.matches(":focus"));
    if (ids.join() !== [...this.#buttons.keys()].join()) {
      this.#buttons = new Map(ids.map((id) => [id, this.#buttons.get(id) ?? this.#button(id)]));
      const buttons = [...this.#buttons.values()];
      show(this.#holder, buttons);
      buttons[Math.min(focused, buttons.length - 1)]?.focus({ preventScroll: true });
    }
    for (const [id, button] of this.#buttons) {
      button.ariaLabel = isVariable(id)
        ? `Variable ${network.variables[indexOf(id)]?.name}`
        : `Constraint ${network.constraints[indexOf(id)]?.label}`;
    }
    this.#place();
  }

  #place() {
    if (this.#layer.hidden) return;
    for (const [id, button] of this.#buttons) {
      const node = this.#cy.$id(id);
      if (node.nonempty()) cover(button, node, node.renderedPosition());
    }
  }

  /** @param {string} id */
  #button(id) {
    const button = html("button", { type: "button", class: isVariable(id) ? "card" : "box" });
    button.addEventListener("click", ({ detail }) => {
      if (this.#dragged && detail > 0) return;
      this.#actions[isVariable(id) ? "variable" : "constraint"](indexOf(id));
    });
    button.addEventListener("pointerdown", (event) => this.#drag(id, button, event));
    button.addEventListener("keydown", (event) => this.#onKey(id, event));
    return button;
  }

  /**
   * @param {string} id
   * @param {KeyboardEvent} event
   */
  #onKey(id, event) {
    const way = event.altKey && ARROWS[event.key];
    if (way) nudge(this.#cy.$id(id), way);
    else if (event.key === "Delete" || event.key === "Backspace") {
      this.#actions.remove(
        isVariable(id) ? { variable: indexOf(id) } : { constraint: indexOf(id) },
      );
    } else return;
    event.preventDefault();
  }

  /**
   * A variable dropped on another makes a constraint. Anything else is moved.
   * @param {string} id
   * @param {HTMLElement} button
   * @param {PointerEvent} down
   */
  #drag(id, button, down) {
    if (down.button !== 0) return;
    this.#dragged = false;
    const from = { ...this.#cy.$id(id).renderedPosition() };
    const moved = (/** @type {PointerEvent} */ { clientX, clientY }) => ({
      x: from.x + clientX - down.clientX,
      y: from.y + clientY - down.clientY,
    });
    const listening = new AbortController();
    const on = (
      /** @type {"pointermove" | "pointerup" | "lostpointercapture"} */ type,
      /** @type {(event: PointerEvent) => void} */ listener,
    ) => button.addEventListener(type, listener, { signal: listening.signal });
    button.setPointerCapture(down.pointerId);
    on("pointermove", (event) => {
      const to = moved(event);
      this.#dragged ||= Math.hypot(to.x - from.x, to.y - from.y) > SHORTEST_DRAG;
      if (this.#dragged) this.#preview(id, to, this.#variableAt(id, event));
    });
    on("pointerup", (event) => {
      if (!this.#dragged) return;
      const other = this.#variableAt(id, event);
      if (other) this.#actions.join(indexOf(id), indexOf(other));
      else if (within(this.#layer, event, 0)) move(this.#cy.$id(id), moved(event));
    });
    on("lostpointercapture", () => {
      listening.abort();
      this.#ghost.hidden = true;
      this.#line.classList.remove("shown");
    });
  }

  /**
   * @param {string} id what is being dragged
   * @param {PointerEvent} event
   */
  #variableAt(id, event) {
    const others = [...this.#buttons].filter(([other]) => other !== id && isVariable(other));
    const near = (/** @type {number} */ reach) =>
      others.find(([, button]) => within(button, event, reach))?.[0];
    return isVariable(id) ? (near(0) ?? near(SNAP)) : undefined;
  }

  /**
   * @param {string} id
   * @param {Point} to
   * @param {string | undefined} other
   */
  #preview(id, to, other) {
    const node = this.#cy.$id(other ?? id);
    const start = this.#cy.$id(id).renderedPosition();
    const end = other ? node.renderedPosition() : to;
    const ends = { x1: start.x, y1: start.y, x2: end.x, y2: end.y };
    for (const [name, value] of Object.entries(ends)) this.#line.setAttribute(name, String(value));
    this.#line.classList.toggle("shown", isVariable(id));
    this.#layer.classList.toggle("joining", !!other);
    this.#ghost.hidden = false;
    this.#ghost.classList.toggle("card", isVariable(id));
    cover(this.#ghost, node, end);
  }
}

const isVariable = (/** @type {string} */ id) => id.startsWith("v");
const indexOf = (/** @type {string} */ id) => Number(id.slice(1));

/**
 * Gives an element the size of a node, and its centre.
 * @param {HTMLElement} element
 * @param {NodeSingular} node
 * @param {Point} at
 */
function cover({ style }, node, at) {
  const width = Math.max(SMALLEST_TARGET, node.renderedOuterWidth());
  const height = Math.max(SMALLEST_TARGET, node.renderedOuterHeight());
  style.width = `${width}px`;
  style.height = `${height}px`;
  style.left = `${at.x - width / 2}px`;
  style.top = `${at.y - height / 2}px`;
  style.setProperty("--zoom", String(node.cy().zoom()));
}

/**
 * @param {Element} element
 * @param {PointerEvent} event
 * @param {number} reach
 */
function within(element, { clientX: x, clientY: y }, reach) {
  const { left, right, top, bottom } = element.getBoundingClientRect();
  return x >= left - reach && x <= right + reach && y >= top - reach && y <= bottom + reach;
}
