/** @import {Network} from "../network.js" */
/** @import {Desk} from "./index.js" */
import { button } from "../../button.js";
import { html, show } from "../../dom.js";
import { Verdict, write } from "./verdict.js";

/** One arc, or one relation, by itself. */
export class PartTab {
  /** @type {number[]} */
  #path = [];
  #arcs = html("select", { class: "field", "aria-label": "Constraint of the arc" });
  #trail = html("p", { class: "trail" });
  #network;
  #desk;
  #owner;
  #next;
  #back;
  #arc;
  #along;
  #relative;

  /**
   * @param {Network} network
   * @param {Desk} desk
   */
  constructor(network, desk) {
    this.#network = network;
    this.#desk = desk;
    this.#owner = this.#menu("Variable of the arc");
    this.#next = this.#menu("Next variable of the path");
    this.#owner.selectedIndex = network.arcs[0]?.variable ?? 0;
    this.#listArcs();
    this.#owner.addEventListener("change", () => {
      this.#listArcs();
      desk.changed();
    });
    this.#arcs.addEventListener("change", () => desk.changed());
    this.#back = button(
      "Take back",
      () => {
        this.#next.selectedIndex = this.#path.pop() ?? 0;
        desk.changed();
      },
      "small",
    );
    const add = button("Add", () => this.click(this.#next.selectedIndex), "small");
    this.#arc = new Verdict(desk, "");
    this.#along = new Verdict(desk, "");
    this.#relative = new Verdict(desk, "");
    this.element = html(
      "div",
      { class: "part" },
      html("h3", {}, "One arc"),
      html("div", { class: "asking" }, this.#owner, this.#arcs),
      html("div", { role: "status" }, this.#arc.element),
      html("h3", {}, "One relation"),
      html("div", { class: "asking" }, this.#next, add, this.#back),
      this.#trail,
      html("div", { role: "status" }, this.#along.element, this.#relative.element),
    );
  }

  draw() {
    const variables = [...this.#path];
    const names = variables.map((x) => this.#network.variables[x].name);
    const arc = this.#arcs.value === "" ? null : Number(this.#arcs.value);
    if (arc !== null) write(this.#arc.title, `${this.#network.arcLabel(arc)} is consistent`);
    this.#arc.draw(arc === null ? null : { kind: "arc", arc });

    const hint = "Add three or more variables to make a path, or click their values in the graph.";
    show(
      this.#trail,
      names.length > 0 && html("strong", {}, names.join(" – ")),
      names.length < 3 && html("span", { class: "hint" }, hint),
    );
    this.#back.ariaDisabled = String(names.length === 0);
    const last = names.at(-1);
    write(this.#along.title, `R(${names[0]}, ${last}) is consistent along this path`);
    this.#along.draw(names.length < 3 ? null : { kind: "path", variables });
    const others = names.slice(0, -1).join(", ");
    write(this.#relative.title, `R(${others}) is ${names.length}-consistent relative to ${last}`);
    this.#relative.draw(names.length < 3 ? null : { kind: "relative", variables });
    return { values: [], variables };
  }

  /** @param {number} x */
  click(x) {
    if (x < 0 || this.#path.includes(x)) return;
    this.#path.push(x);
    const unused = this.#network.variables.findIndex((_, y) => !this.#path.includes(y));
    this.#next.selectedIndex = Math.max(0, unused);
    this.#desk.changed();
  }

  /** @param {string} label */
  #menu(label) {
    const options = this.#network.variables.map(({ name }) => html("option", {}, name));
    return html("select", { class: "field", "aria-label": label }, options);
  }

  #listArcs() {
    const { constraints, constraintsOn, firstArc } = this.#network;
    const x = this.#owner.selectedIndex;
    const options = (constraintsOn[x] ?? [])
      .filter((c) => constraints[c].scope.length > 1)
      .map((c) =>
        html(
          "option",
          { value: firstArc[c] + constraints[c].scope.indexOf(x) },
          constraints[c].label,
        ),
      );
    show(this.#arcs, options.length > 0 ? options : html("option", { value: "" }, "has no arc"));
  }
}
