// Paints the overview. A bar's height is the share of its values that is left; an empty variable
// has a cross and the current one a frame, so nothing rests on colour.

/** @import {Grid} from "./grid.js" */
/** @import {Tally} from "./tally.js" */
import { pagePalette } from "../graph/style.js";

const FILLS = { whole: "faint", narrowed: "accent", single: "good", empty: "loss" };
const FOOT = 4;
const HEAD = 2;
const NAME_HEIGHT = 13;
const NARROWEST_NAMED = 22;

/**
 * @typedef {object} View
 * @property {number} topRow
 * @property {number} current the variable whose neighbourhood is on show
 * @property {number[]} cast the variables that are drawn with it
 * @property {number} pointed the one under the pointer, or -1
 */

export class Painter {
  #palette = pagePalette();
  #width = 0;
  #pen;

  /** @param {HTMLCanvasElement} canvas */
  constructor(canvas) {
    this.#pen = /** @type {CanvasRenderingContext2D} */ (canvas.getContext("2d"));
  }

  /**
   * Takes a new size, and the page's colours as they are now.
   * @param {number} width
   * @param {number} height
   */
  reset(width, height) {
    this.#palette = pagePalette();
    this.#width = width;
    this.#pen.canvas.width = Math.round(width * devicePixelRatio);
    this.#pen.canvas.height = Math.round(height * devicePixelRatio);
  }

  /**
   * @param {Grid} grid
   * @param {Tally} tally
   * @param {View} view
   */
  paint(grid, tally, { topRow, current, cast, pointed }) {
    const pen = this.#pen;
    pen.resetTransform();
    pen.clearRect(0, 0, pen.canvas.width, pen.canvas.height);
    pen.scale(devicePixelRatio, devicePixelRatio);
    if (grid.band) this.#band(grid, tally, topRow);
    const first = topRow * grid.columns;
    const end = Math.min(grid.count, first + grid.rowsInView * grid.columns);
    pen.font = `11px ${this.#palette.font}`;
    const named =
      grid.pitch >= NARROWEST_NAMED &&
      grid.rowHeight > 2 * NAME_HEIGHT &&
      tally.network.variables
        .slice(first, end)
        .every(({ name }) => pen.measureText(name).width <= grid.pitch - 2);
    const gap = grid.pitch < 6 ? 1 : Math.round(grid.pitch / 4);
    const width = Math.floor((grid.pitch - gap) * devicePixelRatio) / devicePixelRatio;
    const height = grid.rowHeight - HEAD - FOOT - (named ? NAME_HEIGHT : 0);
    const barOf = (/** @type {number} */ x) => {
      const { left, top } = grid.corner(x, topRow);
      return { left: snapped(left + gap / 2), top: top + HEAD, width, height };
    };
    const inView = (/** @type {number} */ x) => x >= first && x < end;
    const empty = [];
    for (let x = first; x < end; x++) {
      const bar = barOf(x);
      const given = tally.declared[x] === 1; // as low as the others that have one value
      const filled = Math.max(2, Math.round(height * (given ? 1 / tally.widest : tally.share(x))));
      if (filled < height) this.#fill("rule", bar.left, bar.top, width, height - filled);
      this.#fill(FILLS[tally.standing(x)], bar.left, bar.top + height - filled, width, filled);
      if (tally.left[x] === 0) empty.push(bar);
      if (named) this.#name(tally.network.variables[x].name, bar);
    }
    for (const { left, top } of cast.filter(inView).map(barOf)) {
      this.#fill("ink", left, top + height + 1, width, 2);
    }
    if (inView(pointed)) this.#frame("ink", 1, barOf(pointed));
    if (inView(current)) this.#frame("active", 2, barOf(current));
    for (const bar of empty) this.#cross(bar);
  }

  /**
   * All the variables in one strip, many to a pixel, with a frame round the rows in view.
   * @param {Grid} grid
   * @param {Tally} tally
   * @param {number} topRow
   */
  #band(grid, tally, topRow) {
    const columns = Math.min(grid.count, Math.floor(this.#width / 2));
    const pitch = this.#width / columns;
    const height = grid.band - HEAD - FOOT;
    this.#fill("rule", 0, HEAD, this.#width, height);
    for (let i = 0, x = 0; i < columns; i++) {
      const [start, end] = [x, Math.round(((i + 1) * grid.count) / columns)];
      let sum = 0;
      let empty = false;
      for (; x < end; x++) {
        sum += tally.share(x);
        empty ||= tally.left[x] === 0;
      }
      const filled = empty ? height : (height * sum) / (end - start);
      const ink = empty ? "loss" : sum < end - start ? "accent" : "faint";
      const left = snapped(i * pitch);
      this.#fill(ink, left, HEAD + height - filled, snapped((i + 1) * pitch) - left, filled);
    }
    const perRow = (this.#width - 4) / grid.rows;
    const width = grid.rowsInView * perRow;
    this.#frame("ink", 1.5, { left: 2 + topRow * perRow, top: HEAD, width, height });
  }

  /** @type {(ink: string, left: number, top: number, width: number, height: number) => void} */
  #fill(ink, left, top, width, height) {
    this.#pen.fillStyle = this.#palette.token(ink);
    this.#pen.fillRect(left, top, width, height);
  }

  /** @type {(ink: string, weight: number, bar: Bar) => void} */
  #frame(ink, weight, { left, top, width, height }) {
    this.#pen.strokeStyle = this.#palette.token(ink);
    this.#pen.lineWidth = weight;
    this.#pen.strokeRect(left - weight / 2, top - weight / 2, width + weight, height + weight);
  }

  /** @param {Bar} bar */
  #cross({ left, top, width, height }) {
    const pen = this.#pen;
    const [x, y] = [left + width / 2, top + height / 2];
    const radius = Math.max(6, Math.min(width / 2, 9));
    const arm = radius * 0.42;
    pen.fillStyle = this.#palette.token("loss");
    pen.beginPath();
    pen.arc(x, y, radius, 0, 2 * Math.PI);
    pen.fill();
    pen.strokeStyle = this.#palette.token("paper");
    pen.lineWidth = 1.8;
    pen.beginPath();
    for (const slope of [-arm, arm]) {
      pen.moveTo(x - arm, y - slope);
      pen.lineTo(x + arm, y + slope);
    }
    pen.stroke();
  }

  /** @type {(name: string, bar: Bar) => void} */
  #name(name, { left, top, width, height }) {
    const pen = this.#pen;
    pen.textAlign = "center";
    pen.fillStyle = this.#palette.token("muted");
    pen.fillText(name, left + width / 2, top + height + FOOT + NAME_HEIGHT - 3);
  }
}

/** @typedef {{left: number, top: number, width: number, height: number}} Bar */

/**
 * On a whole pixel of the screen, where an edge is sharp.
 * @param {number} length
 */
function snapped(length) {
  return Math.round(length * devicePixelRatio) / devicePixelRatio;
}
