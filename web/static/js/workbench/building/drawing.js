/** @import {Network} from "../network.js" */
/** @import {Point} from "../protocol.js" */
/** @import {Workbench} from "../workbench.js" */
import { button } from "../../button.js";
import { byId, html, show } from "../../dom.js";
import { ConstraintForm } from "./constraintForm.js";
import { Edits } from "./edits.js";
import { Handles } from "./handles.js";
import { openVariableForm } from "./variableForm.js";

const MOST_IN_MENU = 10_000;
const HINTS = {
  mistaken: "The text has a mistake. Mend it, or undo, to go on drawing.",
  empty: "Click anywhere below to add a variable.",
  usual:
    "Click a space to add a variable, or anything to change it. Drag one variable onto another for a constraint.",
};

/** The mode in which the canvas edits the network. Every edit is a change to the text. */
export class Drawing {
  #on = false;
  /** @type {string | null} what the canvas was showing before */
  #showing = null;
  /** @type {Network | null} */
  #network = null;
  /** @type {{zoom: number, pan: Point} | null} */
  #view = null;
  #bench;
  #edits;
  #handles;
  #addVariable = adder("Variable", () => this.#variable(null, null));
  #addConstraint = adder("Constraint", () => this.#constraint(null, []));
  #undo = button("Undo", () => this.#bench.writing.editor.undo());
  #redo = button("Redo", () => this.#bench.writing.editor.redo());
  #menu = html("select", {
    class: "field",
    "aria-label": "Change",
    onchange: () => this.#chosen(),
  });
  #hint = html("p", { class: "hint" });
  #status = html("p", { class: "unseen", role: "status" });
  #bar;

  /** @param {Workbench} bench */
  constructor(bench) {
    this.#bench = bench;
    this.#edits = new Edits(bench, (news) => show(this.#status, news));
    this.#handles = new Handles(bench.canvas.graph.cy, {
      variable: (x) => this.#variable(x, null),
      constraint: (c) => this.#constraint(c, []),
      join: (x, y) => this.#constraint(null, [x, y]),
      remove: (target) => this.#remove(target),
    });
    const done = button("Done", () => this.toggle());
    done.classList.add("primary");
    this.#bar = html(
      "div",
      { class: "drawing-bar", role: "group", "aria-label": "Drawing", hidden: true },
      [this.#addVariable, this.#addConstraint, this.#menu, html("span", { class: "spacer" })],
      [this.#undo, this.#redo, button("Fit", () => bench.canvas.graph.fit()), done],
      [this.#hint, this.#status],
    );
    byId("notices").before(this.#bar);
    const { cy } = bench.canvas.graph;
    cy.on("tap", ({ target, position }) => {
      if (!this.#on) return;
      if (target === cy) this.#variable(null, position);
      else if (target.isEdge() && target.source().is(".box")) {
        this.#constraint(Number(target.source().id().slice(1)), []);
      }
    });
    cy.on("render", () => this.#noteView());
    addEventListener("keydown", (event) => this.#onKey(event));
    bench.onDraw(() => this.#draw());
  }

  toggle() {
    const { canvas, session, playback } = this.#bench;
    const on = !this.#on;
    this.#on = on;
    this.#network = null;
    this.#bar.hidden = !on;
    canvas.graph.passive = on;
    byId("build").ariaPressed = String(on);
    byId("workbench").classList.toggle("building", on);
    if (on) {
      this.#showing = canvas.chosen;
      canvas.chosen = "graph";
      playback.pause();
      // Only the constraints as they were written can be changed.
      const { pairs, normalise } = session.run?.opened.options ?? {};
      if (pairs || normalise) session.choose({ pairs: false, normalise: false });
      else this.#bench.goTo(0);
      this.#bar.scrollIntoView({ block: "start" });
    } else {
      canvas.chosen = this.#showing;
      this.#handles.draw(null);
    }
    (on ? this.#addVariable : byId("build")).focus({ preventScroll: true });
    this.#bench.redraw();
  }

  #draw() {
    if (!this.#on) return;
    if (byId("workbench").matches(".compact")) return this.toggle(); // presenting, or following
    const { frame, writing, canvas } = this.#bench;
    const network = frame?.network ?? null;
    if (network !== this.#network) {
      if (this.#network && network && isEditOf(this.#network, network)) this.#keepView();
      if (network?.variables.length === 0) canvas.graph.cy.reset(); // nothing to fit to
      this.#network = network;
      this.#menu.replaceChildren();
    }
    const count = network?.variables.length ?? 0;
    const mistaken = writing.mistakes > 0;
    const { undo, redo } = writing.editor.history;
    this.#undo.ariaDisabled = String(undo === 0);
    this.#redo.ariaDisabled = String(redo === 0);
    this.#addVariable.ariaDisabled = String(mistaken);
    this.#addConstraint.ariaDisabled = String(mistaken || count === 0);
    show(this.#hint, HINTS[mistaken ? "mistaken" : count === 0 ? "empty" : "usual"]);
    this.#menu.hidden = canvas.cast?.whole !== false;
    if (network && !this.#menu.hidden && this.#menu.length === 0) show(this.#menu, menuOf(network));
    this.#handles.draw(mistaken ? null : network);
  }

  #noteView() {
    const { cy } = this.#bench.canvas.graph;
    this.#view = { zoom: cy.zoom(), pan: { ...cy.pan() } };
  }

  /** The graph fits itself to each new network. Here that is only wanted if something is cut off. */
  #keepView() {
    const { graph } = this.#bench.canvas;
    if (!this.#view || !graph.cast?.whole) return;
    graph.cy.viewport(this.#view);
    const all = graph.cy.elements(".card, .box");
    const { x1, y1, x2, y2 } = all.renderedBoundingBox({ includeLabels: false });
    if (x1 < 0 || y1 < 0 || x2 > graph.cy.width() || y2 > graph.cy.height()) graph.fit();
  }

  /**
   * @param {number | null} x null for a new one
   * @param {Point | null} at
   */
  #variable(x, at) {
    if (this.#edits.ready) openVariableForm(this.#edits, x, at);
  }

  /**
   * @param {number | null} c null for a new one
   * @param {number[]} scope
   */
  #constraint(c, scope) {
    if (!this.#edits.ready || this.#edits.network.variables.length === 0) return;
    new ConstraintForm(this.#edits, c).open(scope);
  }

  /** @param {{variable: number} | {constraint: number}} target */
  async #remove(target) {
    if (!this.#edits.ready) return;
    try {
      await this.#edits.remove(target);
    } catch (refusal) {
      this.#edits.announce(refusal);
    }
  }

  #chosen() {
    const [kind, index] = this.#menu.value.split(" ");
    this.#menu.selectedIndex = 0;
    if (kind === "variable") this.#variable(Number(index), null);
    else this.#constraint(Number(index), []);
  }

  /** @param {KeyboardEvent} event */
  #onKey(event) {
    const typing = "input, textarea, dialog, [contenteditable]";
    if (!this.#on || (event.target instanceof Element && event.target.closest(typing))) return;
    const key = event.key.toLowerCase();
    if (!(event.ctrlKey || event.metaKey) || (key !== "z" && key !== "y")) return;
    event.preventDefault();
    (key === "y" || event.shiftKey ? this.#redo : this.#undo).click();
  }
}

/**
 * As against another network altogether, which an opened file or its undoing brings.
 * @param {Network} before
 * @param {Network} after
 */
function isEditOf(before, after) {
  const names = new Set(before.variables.map(({ name }) => name));
  const kept = after.variables.filter(({ name }) => names.has(name)).length;
  return kept >= Math.max(names.size, after.variables.length) - 1;
}

/**
 * @param {string} noun
 * @param {() => void} onclick
 */
function adder(noun, onclick) {
  const element = button(`+ ${noun}`, onclick);
  element.setAttribute("aria-label", `Add ${noun.toLowerCase()}`);
  return element;
}

/**
 * Everything by name, for a network that is too crowded to draw whole.
 * @param {Network} network
 */
function menuOf({ variables, constraints }) {
  const group = (
    /** @type {string} */ label,
    /** @type {string} */ kind,
    /** @type {string[]} */ names,
  ) =>
    html(
      "optgroup",
      { label },
      names
        .slice(0, MOST_IN_MENU)
        .map((name, i) => html("option", { value: `${kind} ${i}` }, name)),
    );
  return [
    html("option", { hidden: true }, "Change…"),
    group(
      "Variables",
      "variable",
      variables.map(({ name }) => name),
    ),
    group(
      "Constraints",
      "constraint",
      constraints.map(({ label }) => label),
    ),
  ];
}
