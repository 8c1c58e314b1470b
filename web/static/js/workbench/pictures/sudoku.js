/** @import {Frame} from "../frame.js" */
/** @import {Network} from "../network.js" */
/** @import {PictureActions} from "./index.js" */
/** @import {SudokuLayout} from "./sudoku-layout.js" */

import { classes, show, svg } from "../../dom.js";
import { span } from "../ranges.js";
import { Drawing, outline, SIDE, scopeOf, set } from "./drawing.js";
import { ifItFits } from "./index.js";
import { clueOf, labelsOf } from "./reading.js";
import { boundsOf, Square } from "./square.js";
import { sudokuLayout } from "./sudoku-layout.js";

/** A Sudoku: a square for each variable, with its values as candidates. */
class Sudoku extends Drawing {
  #cells;
  #rows;
  #columns;
  #scope = svg("path", { class: "scope-outline" });
  #active = svg("path", { class: "active-outline" });

  /**
   * @param {Network} network
   * @param {SudokuLayout} layout
   * @param {PictureActions} actions
   */
  constructor(network, { squares, rows, columns, digits, box }, actions) {
    const n = rows.length;
    super("Grid", `A Sudoku of ${n} by ${n} squares.`);
    this.#cells = squares.map((x, i) => {
      const place = { row: Math.floor(i / n), column: i % n };
      const labels = labelsOf(network, x);
      const seats = labels.map((label) => digits.indexOf(label));
      const content = { title: network.variables[x].name, labels, seats, seatCount: n };
      const square = new Square(place, content, (a) =>
        a >= 0 && this.frame?.fate(x, a) !== "left"
          ? actions.why(x, a)
          : actions.choose(x, a >= 0 ? a : null),
      );
      return { x, ...place, square, clue: clueOf(network, x) };
    });
    const font = 7 + n;
    /** @type {(text: string, x: number, y: number) => Element} */
    const heading = (text, x, y) => svg("text", { x, y, "font-size": font }, text);
    this.#rows = rows.map((text, i) => heading(text, -0.9 * font, (i + 0.5) * SIDE));
    this.#columns = columns.map((text, i) => heading(text, (i + 0.5) * SIDE, -0.8 * font));
    const side = n * SIDE;
    const walls = [
      ...span(0, n / box.height).map((i) => `M0 ${i * box.height * SIDE}h${side}`),
      ...span(0, n / box.width).map((i) => `M${i * box.width * SIDE} 0v${side}`),
    ];
    const margin = 1.6 * font;
    set(this.element, "viewBox", `${-margin} ${-margin} ${side + margin + 4} ${side + margin + 4}`);
    show(
      this.element,
      this.#rows,
      this.#columns,
      this.#cells.map(({ square }) => square.element),
      svg("path", { class: "walls", d: walls.join("") }),
      this.#scope,
      this.#active,
    );
  }

  /** @param {number} x */
  placeOf(x) {
    return boundsOf(this.#cells.filter((cell) => cell.x === x));
  }

  /** @param {Frame} frame */
  paint(frame) {
    const scope = scopeOf(frame);
    for (const { x, square, clue } of this.#cells) {
      const marks = span(0, frame.network.variables[x].size - 1).map((a) => ({
        fate: frame.fate(x, a),
        role: frame.role(x, a),
        pointed: this.isPointed(x, a),
      }));
      const empty = frame.state.domains[x].length === 0;
      square.draw(marks, { active: x === frame.focus.variable, scope: scope.has(x), empty, clue });
    }
    set(this.#scope, "d", outline(this.#cells.filter(({ x }) => scope.has(x))));
    const asked = this.#cells.find(({ x }) => x === frame.focus.variable);
    set(this.#active, "d", outline(asked ? [asked] : []));
    this.#rows.forEach((heading, i) => {
      set(heading, "class", classes({ heading: true, active: i === asked?.row }));
      set(this.#columns[i], "class", classes({ heading: true, active: i === asked?.column }));
    });
  }
}

/**
 * @param {Network} network
 * @param {PictureActions} actions
 */
export function pictureOf(network, actions) {
  return ifItFits(network, "sudoku", () => new Sudoku(network, sudokuLayout(network), actions));
}
