/** @import {Fate, Frame} from "../frame.js" */
import { classes, svg } from "../../dom.js";
import { fitting, SIDE, set, write } from "./drawing.js";

const PADDING = 4.5;
const ANSWER_FONT = 38;

/**
 * @typedef {object} Mark how one candidate looks
 * @property {Fate} fate
 * @property {ReturnType<Frame["role"]>} role
 * @property {boolean} pointed
 * @property {boolean} [doubtful] offered by only one of two slots that cross
 *
 * @typedef {object} Look
 * @property {boolean} active of the variable in question
 * @property {boolean} scope of the constraint in hand
 * @property {boolean} empty
 * @property {number} [clue] the candidate that is given, or -1
 */

/** A square of a grid: small candidates, each always in its own place, or one large answer. */
export class Square {
  #labels;
  #candidates;
  #answer = svg("text", { x: SIDE / 2, y: SIDE / 2 });
  #answerRing = svg("g", {}, svg("circle", { cx: SIDE / 2, cy: SIDE / 2, r: 23 }), this.#answer);

  /**
   * @param {{row: number, column: number}} place
   * @param {object} content
   * @param {string} content.title
   * @param {string[]} content.labels the candidates
   * @param {number[]} content.seats where each sits, counted row by row
   * @param {number} content.seatCount
   * @param {number} [content.padding]
   * @param {(candidate: number) => void} click with -1 for a click on no candidate
   */
  constructor({ row, column }, { title, labels, seats, seatCount, padding = PADDING }, click) {
    const across = Math.max(2, Math.ceil(Math.sqrt(seatCount)));
    const down = Math.ceil(seatCount / across);
    const pitch = (SIDE - 2 * padding) / across;
    this.#labels = labels;
    this.#candidates = labels.map((label, i) => {
      const x = SIDE / 2 + ((seats[i] % across) - (across - 1) / 2) * pitch;
      const y = SIDE / 2 + (Math.floor(seats[i] / across) - (down - 1) / 2) * pitch;
      return candidate(label, x, y, Math.min(pitch, 20));
    });
    this.element = svg(
      "g",
      {
        transform: `translate(${column * SIDE} ${row * SIDE})`,
        onclick: ({ target }) =>
          click(
            this.#candidates.findIndex((one) => target instanceof Node && one.contains(target)),
          ),
      },
      svg("title", {}, title),
      svg("rect", { class: "ground", width: SIDE, height: SIDE }),
      svg("rect", { class: "rim", x: 1.5, y: 1.5, width: SIDE - 3, height: SIDE - 3 }),
      this.#answerRing,
      this.#candidates,
    );
  }

  /**
   * @param {Mark[]} marks one for each candidate
   * @param {Look} look
   */
  draw(marks, { active, scope, empty, clue = -1 }) {
    const left = marks.flatMap(({ fate }, i) => (fate === "left" ? [i] : []));
    const answer = left.includes(clue) ? clue : left.length === 1 && !empty ? left[0] : -1;
    // One large digit would hide whatever the step says about the others.
    const busy = marks.some(
      ({ fate, role, pointed }, i) => i !== answer && (fate === "going" || role || pointed),
    );
    const large = !busy && (left.length === 0 || (answer >= 0 && !(active && left.length > 1)));
    const unapplied = large && left.length > 1;
    const flags = { square: true, active, scope, empty, large, unapplied, clue: clue >= 0 };
    set(this.element, "class", classes(flags));
    const text = large ? (this.#labels[answer] ?? "∅") : "";
    write(this.#answer, text);
    set(this.#answer, "font-size", String(fitting(text, SIDE - 16, ANSWER_FONT)));
    set(this.#answerRing, "class", `answer ${large && answer >= 0 ? lookOf(marks[answer]) : ""}`);
    this.#candidates.forEach((element, i) => {
      set(element, "class", `candidate ${lookOf(marks[i])}`);
    });
  }
}

/**
 * The rectangle on the screen around some squares.
 * @param {{square: Square}[]} holders
 */
export function boundsOf(holders) {
  const boxes = holders.map(({ square }) => square.element.getBoundingClientRect());
  const left = Math.min(...boxes.map((box) => box.left));
  const top = Math.min(...boxes.map((box) => box.top));
  const right = Math.max(...boxes.map((box) => box.right));
  const bottom = Math.max(...boxes.map((box) => box.bottom));
  return boxes.length > 0 ? new DOMRect(left, top, right - left, bottom - top) : new DOMRect();
}

/**
 * A mark as classes.
 * @param {Mark} mark
 */
export function lookOf({ fate, role, pointed, doubtful }) {
  return classes({ [fate]: true, [role ?? ""]: role, pointed, doubtful });
}

/**
 * @param {string} label
 * @param {number} x
 * @param {number} y
 * @param {number} size
 */
function candidate(label, x, y, size) {
  const reach = size * 0.33;
  return svg(
    "g",
    { transform: `translate(${x} ${y})` },
    svg("circle", { r: size * 0.48 }),
    svg("text", { "font-size": fitting(label, size * 0.92, size * 0.88) }, label),
    svg("path", { class: "strike", d: `M${-reach} ${reach}L${reach} ${-reach}` }),
  );
}
