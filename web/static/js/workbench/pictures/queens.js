/** @import {Frame} from "../frame.js" */
/** @import {Network} from "../network.js" */
/** @import {PictureActions} from "./index.js" */
/** @import {QueensLayout} from "./queens-layout.js" */

import { classes, show, svg } from "../../dom.js";
import { size, span } from "../ranges.js";
import { Drawing, fitting, SIDE, scopeOf, set } from "./drawing.js";
import { ifItFits } from "./index.js";
import { queensLayout } from "./queens-layout.js";

const MOST_WITH_CROSSES = 40;
const MOST_HEADINGS = 16;
const QUEEN = [
  "M19 42 13 22l9.5 10.5L23 16l7 15 7-15 .5 16.5L47 22l-6 20zM18.5 44.5h23l1.5 5H17z",
  ...["13 20", "23 14", "37 14", "47 20"].map(
    (centre) => `M${centre}m-3 0a3 3 0 1 0 6 0a3 3 0 1 0-6 0`,
  ),
].join("");

/** A chessboard: a column for each variable. A column is a few paths, so a large board is cheap. */
class Chessboard extends Drawing {
  #values;
  #columns;
  #marks = svg("g", { class: "marks" });

  /**
   * @param {Network} network
   * @param {QueensLayout} layout
   * @param {PictureActions} actions
   */
  constructor(network, { rows, values }, actions) {
    const n = rows.length;
    super("Board", `A chessboard of ${n} by ${n} squares.`);
    this.#values = values;
    const side = n * SIDE;
    const stride = Math.ceil(n / MOST_HEADINGS);
    const font = 12 + n;
    const names = network.variables.map(({ name }) => name);
    const nameFont = Math.min(...names.map((name) => fitting(name, stride * SIDE, font)));
    /** @type {(i: number, text: string, x: number, y: number, size: number) => Element | null} */
    const heading = (i, text, x, y, size) =>
      i % stride === 0 ? svg("text", { class: "heading", x, y, "font-size": size }, text) : null;
    this.#columns = names.map((name, x) => {
      const parts = {
        gone: svg("path", { class: "crosses gone" }),
        washed: svg("path", { class: "washed" }),
        going: svg("path", { class: "crosses going" }),
        queen: svg("path", { class: "queen" }),
      };
      const element = svg(
        "g",
        {
          transform: `translate(${x * SIDE} 0)`,
          onclick: (event) => this.#click(x, /** @type {MouseEvent} */ (event), actions),
        },
        svg("title", {}, name),
        heading(x, name, SIDE / 2, -0.85 * font, nameFont),
        svg("rect", { class: "tint", width: SIDE, height: side }),
        Object.values(parts),
        svg("rect", { class: "rim", x: 1.5, y: 1.5, width: SIDE - 3, height: side - 3 }),
      );
      return { element, ...parts };
    });
    const top = 1.7 * font;
    const left = (0.8 + 0.6 * Math.max(rows[0].length, rows[n - 1].length)) * font;
    const right = 3 + ((stride - 1) * SIDE) / 2;
    set(this.element, "viewBox", `${-left} ${-top} ${side + left + right} ${side + top + right}`);
    this.element.classList.toggle("dense", n > MOST_WITH_CROSSES);
    show(
      this.element,
      rows.map((row, i) => heading(i, row, -left / 2, (i + 0.5) * SIDE, font)),
      chequers(n),
      this.#columns.map(({ element }) => element),
      this.#marks,
    );
  }

  /**
   * @param {number} x
   * @param {MouseEvent} event
   * @param {PictureActions} actions
   */
  #click(x, { clientX, clientY }, actions) {
    const toScreen = /** @type {SVGSVGElement} */ (this.element).getScreenCTM();
    const { y } = new DOMPoint(clientX, clientY).matrixTransform(toScreen?.inverse());
    const a = this.#values[x][Math.floor(y / SIDE)] ?? -1;
    if (a >= 0 && this.frame?.fate(x, a) !== "left") actions.why(x, a);
    else actions.choose(x, a >= 0 ? a : null);
  }

  /** @param {number} x */
  placeOf(x) {
    return this.#columns[x].element.getBoundingClientRect();
  }

  /** @param {Frame} frame */
  paint(frame) {
    const scope = scopeOf(frame);
    const struck = this.#columns.length > MOST_WITH_CROSSES ? blocks : crosses;
    this.#columns.forEach(({ element, gone, washed, going, queen }, x) => {
      const fates = this.#values[x].map((a) => (a < 0 ? "gone" : frame.fate(x, a)));
      const left = size(frame.state.domains[x]);
      const flags = { active: x === frame.focus.variable, scope: scope.has(x), empty: left === 0 };
      set(element, "class", classes({ file: true, ...flags, taken: left === 1 }));
      set(gone, "d", struck(fates, "gone", 7));
      set(washed, "d", blocks(fates, "going"));
      set(going, "d", struck(fates, "going", 13));
      set(queen, "d", left === 1 ? QUEEN : "");
      if (left === 1) set(queen, "transform", `translate(0 ${fates.indexOf("left") * SIDE})`);
    });
    this.#paintMarks(frame, new Set([...scope, frame.focus.variable]));
  }

  /**
   * The few squares that the step or the pointer singles out.
   * @param {Frame} frame
   * @param {Set<number>} columns those that may have a square in question
   */
  #paintMarks(frame, columns) {
    const tried = [...columns].flatMap((x) =>
      (this.#values[x] ?? []).flatMap((a, row) => {
        const role = a >= 0 && frame.role(x, a);
        return role ? [{ x, row, role, open: frame.fate(x, a) === "left" }] : [];
      }),
    );
    const asked = tried.find(({ role }) => role === "asked");
    show(
      this.#marks,
      tried.map((square) => asked && square.role === "fails" && attack(asked, square)),
      tried.map(({ x, row, role, open }) => ring(x, row, role, open)),
      this.pointed.map(([x, a]) => {
        const row = this.#values[x]?.indexOf(a) ?? -1;
        return row >= 0 && ring(x, row, "pointed", false);
      }),
    );
  }
}

/**
 * Each dashed line is the dark squares of one row.
 * @param {number} n
 */
function chequers(n) {
  const side = n * SIDE;
  const dark = span(0, n - 1).map((row) => `M${row % 2 ? 0 : SIDE} ${(row + 0.5) * SIDE}H${side}`);
  const dashes = { "stroke-width": SIDE, "stroke-dasharray": SIDE };
  return [
    svg("rect", { class: "light-squares", width: side, height: side }),
    svg("path", { class: "dark-squares", d: dark.join(""), ...dashes }),
    svg("rect", { class: "walls", width: side, height: side }),
  ];
}

/**
 * @param {string[]} fates a column's, from the top
 * @param {string} fate
 * @param {number} reach
 */
function crosses(fates, fate, reach) {
  const arm = 2 * reach;
  /** @param {number} row */
  const cross = (row) =>
    `M${SIDE / 2 - reach} ${(row + 0.5) * SIDE - reach}l${arm} ${arm}m0 ${-arm}l${-arm} ${arm}`;
  return fates.map((own, row) => (own === fate ? cross(row) : "")).join("");
}

/**
 * A rectangle over each run of squares with a fate.
 * @param {string[]} fates
 * @param {string} fate
 */
function blocks(fates, fate) {
  let path = "";
  fates.forEach((own, row) => {
    if (own !== fate) return;
    if (fates[row - 1] !== fate) path += `M0 ${row * SIDE}h${SIDE}`;
    if (fates[row + 1] !== fate) path += `V${(row + 1) * SIDE}H0z`;
  });
  return path;
}

/**
 * @param {number} x
 * @param {number} row
 * @param {string} look
 * @param {boolean} withQueen
 */
function ring(x, row, look, withQueen) {
  return svg(
    "g",
    {
      class: classes({ trial: true, [look]: true, hollow: !withQueen }),
      transform: `translate(${x * SIDE} ${row * SIDE})`,
    },
    svg("circle", { cx: SIDE / 2, cy: SIDE / 2, r: 25 }),
    withQueen && svg("path", { d: QUEEN, transform: "translate(7.5 6.5) scale(.75)" }),
  );
}

/**
 * The line along which two queens attack each other. Some other constraint may be what failed.
 * @param {{x: number, row: number}} from
 * @param {{x: number, row: number}} to
 */
function attack(from, to) {
  if (from.row !== to.row && Math.abs(from.row - to.row) !== Math.abs(from.x - to.x)) return null;
  const ends = [from, to].map(({ x, row }) => `${(x + 0.5) * SIDE} ${(row + 0.5) * SIDE}`);
  return svg("path", { class: "attack", d: `M${ends.join("L")}` });
}

/**
 * @param {Network} network
 * @param {PictureActions} actions
 */
export function pictureOf(network, actions) {
  return ifItFits(network, "queens", () => new Chessboard(network, queensLayout(network), actions));
}
