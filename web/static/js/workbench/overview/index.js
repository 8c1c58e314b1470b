/** @import {Frame} from "../frame.js" */
/** @import {Cast, Visit} from "../graph/cast.js" */
import { byId, counted, figure, html, show, update } from "../../dom.js";
import { Grid } from "./grid.js";
import { Painter } from "./paint.js";
import { Tally } from "./tally.js";

const MOST_IN_A_LOW_STRIP = 120;
const STANDINGS = /** @type {const} */ ([
  ["whole", "untouched"],
  ["narrowed", "narrowed"],
  ["single", "with one value"],
  ["empty", "empty"],
]);

/** A bar for every variable of a network that is too large to draw. A click visits one. */
export class Overview {
  /** @type {Tally | null} */
  #tally = null;
  /** @type {Cast | null} */
  #cast = null;
  /** @type {Grid | null} null while it has no room */
  #grid = null;
  #topRow = 0;
  #current = 0;
  #pointed = -1;
  #holder = byId("overview");
  #canvas = html("canvas", { "aria-hidden": "true" });
  #painter = new Painter(this.#canvas);
  /** What the keyboard and screen readers have in place of the bars. */
  #slider = html("input", { type: "range", min: 0, "aria-label": "Variable to show" });
  #totals = html("p", { class: "totals" });
  #reading = html("span");
  #more = html("button", { type: "button", class: "link" }, "Next constraints");
  #visit;

  /** @param {(visit: Visit) => void} visit */
  constructor(visit) {
    this.#visit = visit;
    show(
      this.#holder,
      this.#totals,
      html("div", { class: "bars" }, this.#canvas, this.#slider),
      html("p", { class: "reading" }, this.#reading, this.#more),
    );
    this.#more.addEventListener("click", () =>
      visit({ variable: this.#current, page: (this.#cast?.hub?.page ?? 0) + 1 }),
    );
    this.#listenToPointer();
    this.#listenToKeys();
    new ResizeObserver(() => this.#measure()).observe(this.#canvas);
    addEventListener("themechange", () => this.#measure());
  }

  /**
   * @param {Frame} frame
   * @param {Cast} cast
   */
  draw({ network, state }, cast) {
    const count = network.variables.length;
    const fresh = network !== this.#tally?.network;
    const tally = fresh || !this.#tally ? new Tally(network) : this.#tally;
    tally.update(state.domains);
    this.#tally = tally;
    this.#cast = cast;
    this.#current = cast.hub?.variable ?? cast.variables[0] ?? 0;
    this.#slider.max = String(count - 1);
    this.#slider.value = String(this.#current);
    this.#slider.ariaValueText = this.#describe(tally, this.#current);
    this.#more.hidden = (cast.hub?.pages ?? 1) === 1;
    update(
      this.#totals,
      html("strong", {}, counted(count, "variable")),
      STANDINGS.filter(([standing]) => tally.totals[standing] > 0).map(([standing, words]) =>
        html("span", { class: standing }, `${figure(tally.totals[standing])} ${words}`),
      ),
    );
    if (fresh) {
      this.#holder.classList.toggle("few", count <= MOST_IN_A_LOW_STRIP);
      this.#pointed = -1;
      this.#measure();
    } else this.#follow();
  }

  #measure() {
    const { clientWidth: width, clientHeight: height } = this.#canvas;
    const count = this.#tally?.left.length ?? 0;
    this.#grid = count * width * height > 0 ? new Grid(count, width, height) : null;
    this.#painter.reset(width, height);
    this.#follow();
  }

  #follow() {
    this.#topRow = this.#grid?.showing(this.#current, this.#topRow) ?? 0;
    this.#paint();
  }

  #paint() {
    const [tally, cast, pointed] = [this.#tally, this.#cast, this.#pointed];
    if (!tally || !cast) return;
    const elsewhere = pointed >= 0 && pointed !== this.#current;
    this.#reading.textContent = elsewhere
      ? this.#describe(tally, pointed)
      : this.#caption(tally, cast);
    if (!this.#grid) return;
    const view = { topRow: this.#topRow, current: this.#current, cast: cast.variables, pointed };
    this.#painter.paint(this.#grid, tally, view);
  }

  /**
   * @param {Tally} tally
   * @param {number} x
   */
  #describe({ network, left, declared }, x) {
    const name = network.variables[x]?.name ?? "";
    return `${name}: ${figure(left[x] ?? 0)} of ${figure(declared[x] ?? 0)} left`;
  }

  /**
   * What the graph below shows.
   * @param {Tally} tally
   * @param {Cast} cast
   */
  #caption(tally, { hub, constraints }) {
    if (!hub) return "The variables of this step";
    const all = tally.network.constraintsOn[hub.variable]?.length ?? 0;
    const [first, last] = [hub.first + 1, hub.first + constraints.length].map(figure);
    const which =
      hub.pages === 1
        ? counted(all, "constraint")
        : `${first === last ? `constraint ${first}` : `constraints ${first}–${last}`} of ${figure(all)}`;
    return `${this.#describe(tally, hub.variable)} · ${which}`;
  }

  #listenToPointer() {
    const canvas = this.#canvas;
    const barAt = (/** @type {MouseEvent} */ { offsetX, offsetY }) =>
      this.#grid?.at(offsetX, offsetY, this.#topRow) ?? -1;
    const point = (/** @type {PointerEvent} */ event) => {
      const grid = this.#grid;
      if (grid && event.buttons === 1 && event.offsetY < grid.band) {
        const row = (event.offsetX / canvas.clientWidth) * grid.rows;
        this.#topRow = grid.clamp(row - grid.rowsInView / 2);
      }
      this.#pointed = event.type === "pointerleave" ? -1 : barAt(event);
      this.#paint();
    };
    let pressed = -1; // a click's own position is rounded, which can make it the next bar's
    canvas.addEventListener("pointerdown", (event) => {
      point(event);
      pressed = this.#pointed;
    });
    canvas.addEventListener("pointermove", point);
    canvas.addEventListener("pointerleave", point);
    canvas.addEventListener("click", () => {
      if (pressed >= 0) this.#visit({ variable: pressed, page: 0 });
    });
    const scroll = (/** @type {WheelEvent} */ event) => {
      const grid = this.#grid;
      const row = grid?.clamp(this.#topRow + Math.sign(event.deltaY)) ?? this.#topRow;
      if (row === this.#topRow) return; // the wheel is the page's again
      event.preventDefault();
      this.#topRow = row;
      this.#pointed = barAt(event);
      this.#paint();
    };
    canvas.addEventListener("wheel", scroll, { passive: false });
  }

  #listenToKeys() {
    const slider = this.#slider;
    slider.addEventListener("input", () =>
      this.#visit({ variable: slider.valueAsNumber, page: 0 }),
    );
    slider.addEventListener("keydown", (event) => {
      const rows = { ArrowUp: -1, ArrowDown: 1 }[event.key];
      if (!rows || !this.#grid || this.#grid.rows === 1) return;
      event.preventDefault();
      const variable = this.#current + rows * this.#grid.columns;
      if (variable >= 0 && variable < this.#grid.count) this.#visit({ variable, page: 0 });
    });
  }
}
