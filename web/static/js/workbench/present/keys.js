import { html } from "../../dom.js";

/** @typedef {{key: string, does: string, act: () => unknown}} Shortcut */

/** @type {[string[], string][]} the transport listens for these itself */
const MOVES = [
  [["→", "Page Down"], "Step"],
  [["←", "Page Up"], "Back"],
  [["Space"], "Play or pause"],
  [["Home", "End"], "To the start, to the end"],
  [["Tab"], "Reach any control, the canvas or the search tree"],
];

/** @type {[string[], string][]} */
const ON_THE_CANVAS = [
  [["←", "→"], "Another variable or constraint"],
  [["↑", "↓"], "Its values or arcs"],
  [["Enter"], "Revise, ask why, split or choose"],
  [["+", "−", "0"], "Zoom in, zoom out, fit"],
  [["Shift", "arrow"], "A long stride"],
  [["Ctrl", "arrow"], "Pan"],
  [["Alt", "arrow"], "Move it"],
];

/** The keys that are single characters, and the list of all keys. */
export class Keys {
  /** @type {Shortcut[]} those that work while presenting */
  presenting = [];
  /** @type {Shortcut[]} */
  #always = [{ key: "?", does: "This list", act: () => this.list() }];
  /** Speech input types characters by accident, so these can be switched off. */
  #enabled = html("input", { type: "checkbox", checked: true });

  constructor() {
    addEventListener("keydown", (event) => {
      const { key, target, altKey, ctrlKey, metaKey } = event;
      const typing =
        target instanceof Element &&
        target.closest("input:not([type=range], [type=checkbox]), textarea, select, dialog");
      if (typing || altKey || ctrlKey || metaKey || !this.#enabled.checked) return;
      const shortcuts = [...this.#always, ...this.presenting];
      const shortcut = shortcuts.find((other) => other.key === key.toLowerCase());
      if (!shortcut) return;
      event.preventDefault();
      shortcut.act();
    });
  }

  /** @param {Shortcut} shortcut */
  add(shortcut) {
    this.#always.unshift(shortcut);
  }

  async list() {
    const { openDialog } = await import("../../dialog.js");
    /** @type {(shortcut: Shortcut) => [string[], string]} */
    const row = ({ key, does }) => [[key.toUpperCase()], does];
    const rows = [...MOVES, ...[...this.presenting, ...this.#always].map(row)];
    openDialog(
      "Keys",
      listOf(rows),
      html("h3", { class: "eyebrow" }, "On the canvas"),
      listOf(ON_THE_CANVAS),
      html("label", {}, this.#enabled, " Letters are shortcuts"),
    );
  }
}

/** @param {[string[], string][]} rows */
function listOf(rows) {
  const entries = rows.flatMap(([keys, does]) => [
    html(
      "dt",
      {},
      keys.map((key) => html("kbd", {}, key)),
    ),
    html("dd", {}, does),
  ]);
  return html("dl", { class: "keys" }, entries);
}
