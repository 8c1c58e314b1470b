// Paints a card's values: a chip for each, or one bar for them all. They are most of the picture
// and change at every step, and as Cytoscape nodes each would have to be made and restyled.

/** @import {Fate} from "../frame.js" */
/** @import {Colour} from "../pictures/colours.js" */
/** @import {Point} from "../protocol.js" */
/** @import {Rect} from "./geometry.js" */
/** @import {Palette} from "./style.js" */
import { BAR, VALUE_FONT } from "./shapes.js";

/**
 * @typedef {object} ChipState
 * @property {string} label
 * @property {Colour | null} colour
 * @property {Fate} fate
 * @property {"asked" | "passes" | "fails" | null} role
 * @property {boolean} pointed
 * @typedef {Rect & ChipState} Chip
 *
 * @typedef {Point & {caption: string, stretches: [number, number][], pointed: boolean}} Bar
 * @typedef {{chips: Chip[], bar: Bar | null}} Values placed from the card's centre
 * @typedef {{ink: string, width: number, dashed?: boolean}} Line
 * @typedef {CanvasRenderingContext2D} Pen
 */

/** @type {Record<string, Line>} */
const BORDERS = {
  plain: { ink: "muted", width: 1.5 },
  asked: { ink: "active", width: 4 },
  passes: { ink: "good", width: 4 },
  fails: { ink: "loss", width: 3, dashed: true },
  going: { ink: "loss", width: 2.5 },
  ringed: { ink: "paper", width: 2 },
};
const POINTER = { ink: "accent", width: 4 };
const STRIKE_REACH = 0.32;
const CAPTION_GAP = 8;

export class ValuePainter {
  #palette;
  #large;
  #dense;

  /**
   * @param {Palette} palette
   * @param {boolean} large labels as large as their shapes allow
   * @param {boolean} dense for shapes with little room to spare
   */
  constructor(palette, large, dense) {
    this.#palette = palette;
    this.#large = large && !dense;
    this.#dense = dense;
  }

  /**
   * @param {Pen} pen
   * @param {Point} centre of the card
   * @param {Values} values
   */
  paint(pen, centre, { chips, bar }) {
    pen.save();
    pen.translate(centre.x, centre.y);
    pen.textAlign = "center";
    pen.textBaseline = "bottom";
    for (const chip of chips) this.#chip(pen, chip);
    if (bar) this.#bar(pen, bar);
    pen.restore();
  }

  /**
   * @param {Pen} pen
   * @param {Chip} chip
   */
  #chip(pen, chip) {
    const { token } = this.#palette;
    const { x, y, height, label, colour, fate, role } = chip;
    const left = fate === "left";
    const wash = {
      left: role === "passes" ? "good-wash" : "paper",
      going: "loss-wash",
      gone: "gone",
    };
    const border = borderOf(chip);
    trace(pen, chip, height / 2);
    pen.fillStyle = left && colour ? colour.fill : token(wash[fate]);
    pen.fill();
    this.#stroke(pen, border);
    if (chip.pointed) this.#ring(pen, chip, height / 2, border.width / 2 + 0.5, POINTER);
    // A border is lost against a coloured chip, so there the mark is a ring around it.
    else if (colour && role) this.#ring(pen, chip, height / 2, 1, { ...BORDERS[role], width: 3 });
    if (!left) this.#strike(pen, chip);
    const ink = { left: "ink", going: "loss", gone: "muted" }[fate];
    const largest = label.length > 2 ? 19 : 23;
    const size = this.#large ? largest : VALUE_FONT + Number(this.#dense);
    pen.fillStyle = left && colour ? colour.ink : token(ink);
    pen.globalAlpha = fate === "gone" ? 0.75 : 1;
    this.#write(pen, label, { x, y }, size, role === "asked" || role === "passes");
    pen.globalAlpha = 1;
  }

  /**
   * @param {Pen} pen
   * @param {Chip} chip
   */
  #strike(pen, { x, y, width, height, fate }) {
    pen.beginPath();
    pen.moveTo(x - width * STRIKE_REACH, y + height * STRIKE_REACH);
    pen.lineTo(x + width * STRIKE_REACH, y - height * STRIKE_REACH);
    pen.lineCap = "round";
    this.#stroke(pen, { ink: fate === "going" ? "loss" : "faint", width: height / 17 });
    pen.lineCap = "butt";
  }

  /**
   * @param {Pen} pen
   * @param {Bar} bar
   */
  #bar(pen, { x, y, caption, stretches, pointed }) {
    const { token } = this.#palette;
    const track = { x, y, ...BAR };
    trace(pen, track, 3);
    pen.fillStyle = token("rule");
    pen.fill();
    if (pointed) this.#ring(pen, track, 3, 0.5, POINTER);
    pen.fillStyle = token("accent");
    for (const [from, to] of stretches)
      pen.fillRect(x - BAR.width / 2 + from, y - BAR.height / 2, to - from, BAR.height);
    const size = this.#large ? 19 : VALUE_FONT - 1;
    pen.fillStyle = token("ink");
    this.#write(pen, caption, { x, y: y + (BAR.height + size) / 2 + CAPTION_GAP }, size, false);
  }

  /** @type {(pen: Pen, around: Rect, radius: number, gap: number, line: Line) => void} */
  #ring(pen, { x, y, width, height }, radius, gap, line) {
    const reach = gap + line.width / 2;
    trace(pen, { x, y, width: width + 2 * reach, height: height + 2 * reach }, radius + reach);
    this.#stroke(pen, line);
  }

  /** @type {(pen: Pen, line: Line) => void} */
  #stroke(pen, { ink, width, dashed }) {
    pen.strokeStyle = this.#palette.token(ink);
    pen.lineWidth = width;
    if (dashed) pen.setLineDash([4, 2]);
    pen.stroke();
    if (dashed) pen.setLineDash([]);
  }

  /** @type {(pen: Pen, text: string, middle: Point, size: number, bold: boolean) => void} */
  #write(pen, text, { x, y }, size, bold) {
    pen.font = `${bold ? 700 : 400} ${size}px ${this.#palette.font}`;
    pen.fillText(text, x, y + size / 2);
  }
}

/** @param {Chip} chip */
function borderOf({ colour, fate, role }) {
  if (fate === "going") return { ...BORDERS.going, dashed: role === "fails" };
  const border = BORDERS[role ? (colour ? "ringed" : role) : "plain"];
  return fate === "gone" ? { ...border, ink: role === "asked" ? "active" : "rule" } : border;
}

/** @type {(pen: Pen, rect: Rect, radius: number) => void} */
function trace(pen, { x, y, width, height }, radius) {
  pen.beginPath();
  pen.roundRect(x - width / 2, y - height / 2, width, height, radius);
}
