/** @import {Edits} from "./edits.js" */
import { html, show } from "../../dom.js";
import { Form, labelled, textField } from "./form.js";
import { Matrix } from "./matrix.js";
import { relationsFor } from "./relations.js";

const TYPING_PAUSE_MS = 300;
const MOST_MENUS = 6;

/** Adds, changes or deletes a constraint. Its relation is chosen, typed or ticked, and shown all three ways. */
export class ConstraintForm {
  /** @type {number[]} */
  #scope = [];
  /** Whether the ticks were changed last, so that they and not the condition say what is meant. */
  #ticked = false;
  #asked = 0;
  #timer = 0;
  #variables = html("div", { class: "options", role: "group", "aria-label": "Variables" });
  #relations = html("div", { class: "options", role: "group", "aria-label": "Relation" });
  #condition = textField("");
  #label = textField("");
  #edits;
  #constraint;
  #network;
  #form;
  #matrix;

  /**
   * @param {Edits} edits
   * @param {number | null} constraint null for a new one
   */
  constructor(edits, constraint) {
    this.#edits = edits;
    this.#constraint = constraint;
    this.#network = edits.network;
    this.#form = new Form(edits);
    this.#matrix = new Matrix(this.#network, () => this.#changed(true, 0));
    this.#condition.addEventListener("input", () => this.#changed(false, TYPING_PAUSE_MS));
    this.#label.placeholder = "none";
  }

  /** @param {number[]} scope for a new constraint; if empty, the newest variables */
  async open(scope) {
    const constraint = this.#constraint;
    const { variables, constraints } = this.#network;
    const title = constraint === null ? "New constraint" : `Constraint ${constraint + 1}`;
    if (constraint === null) {
      await this.#relate(scope.length > 0 ? scope : [...variables.keys()].slice(-2));
    } else {
      try {
        const { label, condition } = await this.#edits.ask("about-constraint", { constraint });
        this.#label.value = label;
        this.#condition.value = condition;
      } catch (refusal) {
        return this.#form.refuse(title, refusal);
      }
      this.#setScope(constraints[constraint].scope);
      await this.#preview();
    }
    const news = constraint === null ? "Added a constraint." : "Changed the constraint.";
    const save = () =>
      this.#edits.make("constraint", { ...this.#meant(), label: this.#label.value }, news);
    this.#form.open(
      title,
      [
        this.#variables,
        this.#relations,
        html(
          "div",
          { class: "pair wide-first" },
          labelled("Condition", this.#condition),
          labelled("Label", this.#label),
        ),
        this.#matrix.element,
      ],
      { label: constraint === null ? "Add" : "Save", act: save },
      constraint === null
        ? null
        : { label: "Delete", act: () => this.#edits.remove({ constraint }) },
    );
    // On a phone the focus in a text field would bring up a keyboard, which hides the matrix.
    const touch = matchMedia("(pointer: coarse)").matches;
    (touch ? this.#relations.querySelector("button") : this.#condition)?.focus();
  }

  #meant() {
    const relation = this.#ticked
      ? { cells: this.#matrix.cells }
      : { condition: this.#condition.value };
    return { constraint: this.#constraint, scope: this.#scope, ...relation };
  }

  /**
   * Starts on other variables with the same choice of relation, or else the first.
   * @param {number[]} scope
   */
  #relate(scope) {
    const chosen = this.#offered().findIndex(
      ({ condition }) => condition === this.#condition.value,
    );
    const before = scope.length === this.#scope.length ? chosen : 0;
    this.#setScope(scope);
    const offered = this.#offered();
    this.#condition.value = (offered[before] ?? offered[0])?.condition ?? "";
    this.#ticked = false;
    this.#markRelation();
    return this.#preview();
  }

  #offered() {
    return relationsFor(this.#scope.map((x) => this.#network.variables[x]));
  }

  /** @param {number[]} scope */
  #setScope(scope) {
    this.#scope = scope;
    const focused = [...this.#variables.children].findIndex((menu) => menu.matches(":focus"));
    const spare = scope.length < this.#network.variables.length ? [-1] : [];
    const menus =
      scope.length > MOST_MENUS ? [] : [...scope, ...spare].map((x, i) => this.#menu(x, i));
    show(this.#variables, menus);
    menus[Math.min(focused, menus.length - 1)]?.focus();
    const offered = scope.length > MOST_MENUS ? [] : this.#offered();
    show(
      this.#relations,
      offered.map(({ label, condition }) => {
        const onclick = () => {
          this.#condition.value = condition;
          this.#changed(false, 0);
        };
        return html(
          "button",
          { type: "button", class: "button", value: condition, onclick },
          label,
        );
      }),
    );
    this.#markRelation();
  }

  /**
   * @param {number} chosen -1 in the menu that adds a variable
   * @param {number} place
   */
  #menu(chosen, place) {
    const none = chosen < 0 ? "+ variable" : this.#scope.length > 1 && "(remove)";
    const menu = html(
      "select",
      { class: chosen < 0 ? "field spare" : "field", "aria-label": `Variable ${place + 1}` },
      none && html("option", { value: -1 }, none),
      this.#network.variables.map(({ name }, x) =>
        html("option", { value: x, selected: x === chosen }, name),
      ),
    );
    menu.addEventListener("change", () => {
      const x = Number(menu.value);
      // Choosing a variable that is already there swaps the two.
      const scope = this.#scope.map((y) => (y === x ? chosen : y));
      scope[place] = x;
      this.#relate(scope.filter((y) => y >= 0));
    });
    return menu;
  }

  #markRelation() {
    for (const button of this.#relations.querySelectorAll("button")) {
      button.ariaPressed = String(!this.#ticked && button.value === this.#condition.value.trim());
    }
  }

  /**
   * @param {boolean} ticked
   * @param {number} pause
   */
  #changed(ticked, pause) {
    this.#ticked = ticked;
    this.#asked++;
    this.#markRelation();
    clearTimeout(this.#timer);
    if (pause > 0) this.#timer = window.setTimeout(() => this.#preview(), pause);
    else this.#preview();
  }

  /** Brings the condition into line with the ticks, or the ticks with the condition. */
  async #preview() {
    const turn = ++this.#asked;
    this.#matrix.element.ariaBusy = "true";
    try {
      const { condition, scope, cells, reason } = await this.#edits.ask("matrix", this.#meant());
      if (turn !== this.#asked) return;
      this.#form.report(null);
      if (this.#ticked) this.#condition.value = condition;
      if (scope.join() !== this.#scope.join()) this.#setScope(scope);
      if (reason) this.#matrix.withhold(reason);
      else this.#matrix.draw(scope, cells);
    } catch (refusal) {
      if (turn !== this.#asked) return;
      this.#form.report(refusal);
    }
    this.#matrix.element.ariaBusy = "false";
  }
}
