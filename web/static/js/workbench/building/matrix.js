/** @import {Network} from "../network.js" */
import { button } from "../../button.js";
import { html, show } from "../../dom.js";
import { span } from "../ranges.js";

/**
 * A relation as cells to tick. The last variable's values head the columns, and each row is a
 * combination of the others'. It is one stop for Tab, and the arrow keys move within it.
 */
export class Matrix {
  element = html("div", { class: "tick-matrix" });
  /** @type {HTMLInputElement[]} */
  #boxes = [];
  #scope = "";
  #width = 1;
  #network;
  #onTick;

  /**
   * @param {Network} network
   * @param {() => void} onTick
   */
  constructor(network, onTick) {
    this.#network = network;
    this.#onTick = onTick;
    this.element.addEventListener("change", onTick);
    this.element.addEventListener("keydown", (event) => this.#onKey(event));
  }

  get cells() {
    return this.#boxes.map((box) => box.checked);
  }

  /**
   * @param {number[]} scope
   * @param {boolean[]} cells row by row; any that are missing are not ticked
   */
  draw(scope, cells) {
    if (scope.join() !== this.#scope) this.#build(scope);
    this.#scope = scope.join();
    this.#boxes.forEach((box, i) => {
      box.checked = cells[i] ?? false;
    });
  }

  /** @param {string} reason why there are no cells */
  withhold(reason) {
    this.#scope = "";
    this.#boxes = [];
    show(this.element, html("p", { class: "hint" }, reason));
  }

  /** @param {number[]} scope */
  #build(scope) {
    const network = this.#network;
    const count = scope.reduce((product, x) => product * network.variables[x].size, 1);
    const names = scope.map((x) => network.variables[x].name);
    const last = scope[scope.length - 1];
    const width = network.variables[last].size;
    const valuesAt = (/** @type {number} */ cell) => {
      let stride = count;
      return scope.map((x) => {
        const { size } = network.variables[x];
        stride /= size;
        return network.label(x, Math.floor(cell / stride) % size);
      });
    };
    this.#width = width;
    this.#boxes = span(0, count - 1).map((cell) =>
      html("input", {
        type: "checkbox",
        tabindex: cell === 0 ? 0 : -1,
        "aria-label": valuesAt(cell)
          .map((value, i) => `${names[i]} = ${value}`)
          .join(", "),
      }),
    );
    const heading = (/** @type {string} */ text, /** @type {string} */ of) =>
      html("th", { scope: of }, text);
    const row = (/** @type {number} */ r) =>
      html(
        "tr",
        {},
        valuesAt(r * width)
          .slice(0, -1)
          .map((value) => heading(value, "row")),
        this.#boxes.slice(r * width, (r + 1) * width).map((box) => html("td", {}, box)),
      );
    const rowNames = names
      .slice(0, -1)
      .map((name) => html("th", { rowspan: 2, class: "name" }, name));
    const table = html(
      "table",
      { "aria-label": "Allowed values" },
      html("tr", {}, rowNames, html("th", { colspan: width, class: "name" }, names.at(-1))),
      html(
        "tr",
        {},
        span(0, width - 1).map((a) => heading(network.label(last, a), "col")),
      ),
      span(0, count / width - 1).map(row),
    );
    show(
      this.element,
      html("div", { class: "cells" }, table),
      html("div", { class: "options" }, [
        this.#setter("All", () => true),
        this.#setter("None", () => false),
        this.#setter("Invert", (ticked) => !ticked),
      ]),
    );
  }

  /**
   * @param {string} label
   * @param {(ticked: boolean) => boolean} change
   */
  #setter(label, change) {
    const onclick = () => {
      for (const box of this.#boxes) box.checked = change(box.checked);
      this.#onTick();
    };
    return button(label, onclick, "small");
  }

  /** @param {KeyboardEvent} event */
  #onKey(event) {
    /** @type {Record<string, number>} */
    const moves = { ArrowLeft: -1, ArrowRight: 1, ArrowUp: -this.#width, ArrowDown: this.#width };
    const from = this.#boxes.indexOf(/** @type {HTMLInputElement} */ (event.target));
    const to = this.#boxes[from + moves[event.key]];
    if (from < 0 || !to) return;
    event.preventDefault();
    for (const box of this.#boxes) box.tabIndex = box === to ? 0 : -1;
    to.focus();
  }
}
