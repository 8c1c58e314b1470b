// The current constraint as a matching diagram: a column of values for each variable, and a line
// through each allowed tuple.

/** @import {Frame} from "../frame.js" */
/** @import {Excerpt} from "../protocol.js" */
import { classes, html, svg } from "../../dom.js";
import { span } from "../ranges.js";
import { lighting } from "./items.js";

const WIDTH = 300;
const TOP = 26;
const MOST_LINES = 150;
const SMALLEST_SCALE = 0.78;
const SLIDE_MS = 420;

/** @typedef {{x: number, position: number, first: number, last: number, centre: number}} Column */

export class Matching {
  /** @type {Map<string, number>} the slope that each pointer was last drawn with */
  #slopes = new Map();

  /**
   * @param {Frame} frame
   * @param {Excerpt} excerpt
   * @param {(x: number, a: number) => void} why
   */
  draw(frame, excerpt, why) {
    const plan = new Plan(frame, excerpt);
    const { constraint } = excerpt;
    const tested = frame.focus.constraint === constraint ? frame.focus.tuple : [];
    const pointers = this.#pointers(plan);
    const panel = frame.algorithm.panels.find(({ item, shown }) => item === "support" && shown);
    const diagram = svg(
      "svg",
      {
        class: classes({ matching: true, pointing: pointers.length > 0 }),
        viewBox: `0 0 ${plan.width} ${plan.height}`,
        width: plan.width,
        height: plan.height,
        role: "img",
        "aria-label": `Matching diagram of ${frame.network.constraints[constraint].label}`,
      },
      plan
        .tuples()
        .map((tuple) => plan.line(tuple, frame.isIntact(constraint, tuple) ? "intact" : "broken")),
      tested.length > 1 && plan.line(tested, plan.verdict(tested)),
      pointers,
      plan.columns.map((column) => plan.column(column, why)),
    );
    diagram.style.minHeight = `${plan.height * SMALLEST_SCALE}px`;
    diagram.style.minWidth = `${plan.width * SMALLEST_SCALE}px`;
    return [
      diagram,
      panel && excerpt.arc >= 0 && html("p", { class: "hint key" }, `${panel.title} of each value`),
    ];
  }

  /**
   * The supports that the algorithm remembers. One that has moved slides from where it was.
   * @param {Plan} plan
   */
  #pointers(plan) {
    const { frame, excerpt, columns } = plan;
    const id = frame.algorithm.panels.findIndex(({ item }) => item === "support");
    const before = this.#slopes;
    this.#slopes = new Map();
    if (id < 0 || excerpt.arc < 0) return [];
    const calm = matchMedia("(prefers-reduced-motion: reduce)").matches;
    const values =
      columns.length > 2 ? [frame.focus.value] : span(columns[0].first, columns[0].last);
    return values.flatMap((a) => {
      const tuple = frame.cell(id, excerpt.arc, a);
      if (tuple.length < 2 || !plan.shows(tuple) || frame.fate(columns[0].x, a) !== "left")
        return [];
      if (columns.length > 2) return [plan.line(tuple, "pointer")];
      const [from, to] = columns.map((column) => plan.point(column, tuple[column.position]));
      const slope = (to.y - from.y) / (to.x - from.x);
      const key = `${excerpt.arc}:${a}`;
      const tip = to.x - from.x - plan.radiusX - 2;
      const arrow = svg("path", {
        class: "pointer",
        "data-key": `${key}:${slope}`, // a new slope is a new element, which brings its animation
        d: `M0 0H${tip}m-8 -4l8 4l-8 4`,
        transform: `matrix(1 ${slope} 0 1 0 0)`,
      });
      const was = before.get(key) ?? slope;
      this.#slopes.set(key, slope);
      if (was !== slope && !calm) {
        const frames = [was, slope].map((s) => ({ transform: `skewY(${Math.atan(s)}rad)` }));
        arrow.animate(frames, { duration: SLIDE_MS, easing: "ease-in-out" });
      }
      return [
        svg(
          "g",
          {
            transform: `translate(${from.x} ${from.y})`,
            "data-support": `${a}:${tuple[columns[1].position]}`,
          },
          arrow,
        ),
      ];
    });
  }
}

/** Where the parts of one diagram go. The arc's own variable comes first. */
class Plan {
  /**
   * @param {Frame} frame
   * @param {Excerpt} excerpt
   */
  constructor(frame, excerpt) {
    const { network } = frame;
    const { scope } = network.constraints[excerpt.constraint];
    const own = network.arcs[excerpt.arc]?.position ?? 0;
    const order = [own, ...span(0, scope.length - 1).filter((i) => i !== own)];
    const labels = scope.flatMap((x, i) =>
      span(...excerpt.axes[i]).map((a) => network.label(x, a)),
    );
    const rows = Math.max(...excerpt.axes.map(([first, last]) => last - first + 1));
    const longest = Math.min(12, Math.max(...labels.map((label) => label.length)));
    this.frame = frame;
    this.excerpt = excerpt;
    this.rowHeight = rows <= 4 ? 36 : rows <= 6 ? 30 : 25;
    this.radiusY = this.rowHeight / 2 - 3;
    this.radiusX = Math.max(this.radiusY, longest * 4.3 + 6);
    const longestName = Math.min(
      12,
      Math.max(...scope.map((x) => network.variables[x].name.length)),
    );
    const spacing = Math.max(
      2 * this.radiusX + 16,
      longestName * 7.5 + 6,
      Math.min(170, WIDTH / scope.length + 20),
    );
    this.width = Math.max(
      WIDTH,
      spacing * (scope.length - 1) + Math.max(2 * this.radiusX, longestName * 8) + 8,
    );
    this.height = TOP + rows * this.rowHeight;
    /** @type {Column[]} */
    this.columns = order.map((position, i) => {
      const [first, last] = excerpt.axes[position];
      const centre = this.width / 2 + (i - (scope.length - 1) / 2) * spacing;
      return { x: scope[position], position, first, last, centre };
    });
  }

  /**
   * @param {Column} column
   * @param {number} a
   */
  point(column, a) {
    return { x: column.centre, y: TOP + (a - column.first + 0.5) * this.rowHeight };
  }

  /** @param {readonly number[]} tuple */
  shows(tuple) {
    return this.excerpt.axes.every(([first, last], i) => first <= tuple[i] && tuple[i] <= last);
  }

  /** The tuples to draw. Above two variables, lines tangle: only those that still matter. */
  tuples() {
    const { frame, excerpt, columns } = this;
    const { value, constraint } = frame.focus;
    if (columns.length <= 2) return excerpt.tuples;
    const asked = constraint === excerpt.constraint && value >= 0;
    return excerpt.tuples
      .filter((tuple) =>
        asked ? tuple[columns[0].position] === value : frame.isIntact(excerpt.constraint, tuple),
      )
      .slice(0, MOST_LINES);
  }

  /** @param {readonly number[]} tuple */
  verdict(tuple) {
    if (!this.frame.focus.passes) return "fails";
    return this.frame.isIntact(this.excerpt.constraint, tuple) ? "passes" : "lost";
  }

  /**
   * @param {readonly number[]} tuple
   * @param {string} kind
   */
  line(tuple, kind) {
    if (!this.shows(tuple)) return null;
    const points = this.columns.map((column) => this.point(column, tuple[column.position]));
    return svg("polyline", {
      class: kind,
      points: points.map(({ x, y }) => `${x},${y}`).join(" "),
    });
  }

  /**
   * @param {Column} column
   * @param {(x: number, a: number) => void} why
   */
  column(column, why) {
    const { frame, radiusX, radiusY } = this;
    const { name, size } = frame.network.variables[column.x];
    const cut = (/** @type {string} */ text) => (text.length > 12 ? `${text.slice(0, 11)}…` : text);
    const chip = (/** @type {number} */ a) => {
      const { x, y } = this.point(column, a);
      const fate = frame.fate(column.x, a);
      return svg(
        "g",
        {
          class: `value ${fate} ${frame.role(column.x, a) ?? ""}`,
          transform: `translate(${x} ${y})`,
          onclick: fate !== "left" && (() => why(column.x, a)),
          ...lighting([[column.x, a]]),
        },
        svg("rect", {
          x: -radiusX,
          y: -radiusY,
          width: 2 * radiusX,
          height: 2 * radiusY,
          rx: radiusY,
        }),
        svg("text", {}, cut(frame.network.label(column.x, a))),
        fate !== "left" &&
          svg("path", {
            d: `M${-radiusX * 0.7} ${radiusY * 0.7}L${radiusX * 0.7} ${-radiusY * 0.7}`,
          }),
      );
    };
    const part = column.last - column.first + 1 < size;
    return svg(
      "g",
      {},
      svg(
        "text",
        { class: "name", x: column.centre, y: TOP / 2 - 2 },
        cut(name),
        part && " (part)",
      ),
      span(column.first, column.last).map(chip),
    );
  }
}
