/** @import {Said} from "../protocol.js" */
/** @import {Workbench} from "../workbench.js" */
/** @import {Group} from "./stops.js" */
import { byId, html, show } from "../../dom.js";
import { ARROWS, nudge } from "../graph/moving.js";
import { groupsOf } from "./stops.js";

const PAN = 60;
/** @type {Record<string, number>} */
const ZOOMS = { "+": 1.25, "=": 1.25, "-": 0.8 };

/**
 * A ring that the arrow keys move over the graph or the picture, and a caption that says where it
 * is. Enter does what a click there would. No click ever focuses it, so it shows only after Tab.
 */
export class Cursor {
  /** The id of the variable or constraint that it is on. */
  #id = "";
  /** The value or arc that it is on; -1 is the whole. */
  #part = -1;
  /** @type {(() => DOMRect) | null} */
  #placeOnScreen = null;
  #holder = byId("cursor");
  #ring = html("div", { class: "ring", hidden: true });
  #name = html("span", { role: "status" });
  #keys = html("span", { class: "hint" });
  #caption = html("p", { class: "caption" }, this.#name, this.#keys);
  #answer = html("p", { class: "unseen", role: "status" });
  #bench;

  /** @param {Workbench} bench */
  constructor(bench) {
    this.#bench = bench;
    show(this.#holder, this.#ring, this.#caption, this.#answer);
    byId("canvas").addEventListener("keydown", (event) => {
      if (this.#look(event) || (this.#focused && this.#press(event))) event.preventDefault();
    });
    this.#holder.addEventListener("focus", () => this.#draw(true));
    this.#holder.addEventListener("blur", () => bench.canvas.point([]));
    addEventListener("why", (event) => {
      const said = /** @type {CustomEvent<Said | null>} */ (event).detail;
      if (said && this.#focused) this.#answer.textContent = `${said.headline} ${said.reason}`;
    });
    bench.onDraw(() => this.#draw(false));
    bench.canvas.graph.cy.on("render", () => this.#place());
    new ResizeObserver(() => this.#place()).observe(this.#holder);
    this.#draw(true);
  }

  get #focused() {
    return document.activeElement === this.#holder;
  }

  /** If its variable or constraint is not on show, it goes to the variable of the step. */
  #locate() {
    const { frame, canvas } = this.#bench;
    const groups = frame ? groupsOf(frame, canvas) : [];
    const find = (/** @type {string} */ wanted) => groups.findIndex(({ id }) => id === wanted);
    if (find(this.#id) < 0) {
      this.#id = groups[Math.max(0, find(`v${frame?.focus.variable}`))]?.id ?? "";
      this.#part = -1;
    }
    const index = find(this.#id);
    const group = /** @type {Group | undefined} */ (groups[index]);
    this.#part = Math.min(this.#part, (group?.parts ?? 0) - 1);
    return { groups, index, group };
  }

  /**
   * Zooms and pans, which Draw's buttons on the canvas need too.
   * @param {KeyboardEvent} event
   * @returns {boolean} whether the key was for that
   */
  #look({ key, ctrlKey, metaKey }) {
    const { canvas } = this.#bench;
    const { viewport } = canvas.graph;
    if (!canvas.cast) return false;
    if (ctrlKey || metaKey) {
      if (!ARROWS[key]) return false;
      viewport.panBy({ x: -PAN * ARROWS[key].x, y: -PAN * ARROWS[key].y });
    } else if (ZOOMS[key]) {
      viewport.zoomBy(ZOOMS[key], this.#focused ? this.#locate().group?.node : undefined);
    } else if (key === "0") viewport.fit();
    else return false;
    return true;
  }

  /**
   * @param {KeyboardEvent} event
   * @returns {boolean} whether the key was the cursor's
   */
  #press({ key, altKey, shiftKey }) {
    const { groups, index, group } = this.#locate();
    if (!group) return false;
    const way = ARROWS[key];
    if (key === "Enter") group.stop(this.#part).act?.();
    else if (!way) return false;
    else if (altKey) nudge(group.node, way);
    else if (way.x === 0) {
      const by = way.y * stride(group.parts, shiftKey);
      this.#part = wrapped(this.#part + 1 + by, group.parts + 1) - 1;
    } else {
      const variables = groups.filter(({ id }) => id.startsWith("v")).length;
      this.#id = groups[wrapped(index + way.x * stride(variables, shiftKey), groups.length)].id;
      this.#part = -1;
    }
    this.#draw(true);
    return true;
  }

  /** @param {boolean} follow whether to pan until it is in sight */
  #draw(follow) {
    if (!this.#focused) return;
    const { canvas } = this.#bench;
    const { group } = this.#locate();
    const stop = group?.stop(this.#part);
    const name = stop ? `${stop.name}${stop.act ? `. Enter: ${stop.verb}` : ""}` : "Nothing here";
    if (this.#name.textContent !== name) this.#name.textContent = name;
    const parts = this.#id.startsWith("c") ? "arcs" : "values";
    this.#keys.textContent = `← → next · ↑ ↓ ${parts} · ? all keys`;
    canvas.point(stop?.lights ?? []);
    if (follow) canvas.graph.viewport.reveal(group?.node);
    this.#placeOnScreen = stop?.place ?? null;
    this.#place();
  }

  #place() {
    const place = this.#focused && this.#placeOnScreen?.();
    this.#ring.hidden = !place;
    if (!place) return;
    const room = this.#holder.getBoundingClientRect();
    Object.assign(this.#ring.style, {
      left: `${place.left - room.left}px`,
      top: `${place.top - room.top}px`,
      width: `${place.width}px`,
      height: `${place.height}px`,
    });
    this.#caption.classList.toggle("high", place.top - room.top > room.height / 2);
  }
}

/**
 * A long stride is a row of a Sudoku, or a thousand of a million values.
 * @param {number} count
 * @param {boolean} long
 */
function stride(count, long) {
  return long ? Math.max(1, Math.round(Math.sqrt(count))) : 1;
}

/**
 * @param {number} index
 * @param {number} count
 */
function wrapped(index, count) {
  return ((index % count) + count) % count;
}
