/** @import {Importing} from "./importing.js" */
import { button } from "../../button.js";
import { openDialog } from "../../dialog.js";
import { html, show } from "../../dom.js";
import { ask } from "../../post.js";

/**
 * @typedef {{name: string, label: string, least: number, usual: number, most: number}} Size
 * @typedef {{name: string, title: string, idea: string, sizes: Size[]}} Pattern
 */

/**
 * The dialog behind Open: a file, or a new network from a pattern.
 * @param {Importing} importing
 */
export async function openChooser(importing) {
  const input = html("input", { type: "file", hidden: true });
  input.addEventListener("change", () => input.files?.[0] && importing.file(input.files[0]));
  const choose = button("Choose a file…", () => input.click(), "primary");
  const patterns = html("section", { class: "new-network" });
  const fault = html("div", { role: "alert" });
  const report = (/** @type {Error} */ { message }) =>
    show(fault, html("p", { class: "notice fault" }, message));
  const offered = await ask("patterns").catch(report);
  const dialog = openDialog(
    "Open",
    html(
      "div",
      { class: "drop-zone" },
      [choose, input],
      html("p", {}, "or drop or paste one on the page"),
      html("p", { class: "hint" }, "Arcwise, AIspace, XCSP3, DIMACS or Sudoku, up to 10 MB"),
    ),
    patterns,
    fault,
  );
  dialog.classList.add("opening");
  choose.focus();
  if (!offered) return;
  const create = (/** @type {Pattern} */ pattern, /** @type {URLSearchParams} */ sizes) =>
    ask(`patterns/${pattern.name}?${sizes}`).then(({ text }) => {
      dialog.close();
      if (text === "") importing.startAfresh();
      else importing.replace(text, `New network: ${pattern.title.toLowerCase()}.`);
    }, report);
  show(patterns, html("h3", { class: "eyebrow" }, "New from a pattern"), picker(offered, create));
}

/**
 * @param {Pattern[]} patterns
 * @param {(pattern: Pattern, sizes: URLSearchParams) => unknown} create
 */
function picker(patterns, create) {
  const idea = html("p", { class: "hint idea" });
  const form = html("form", { class: "sizes", novalidate: true });
  const choose = (/** @type {Pattern} */ pattern) => {
    const fields = pattern.sizes.map(({ name, least, usual, most }) =>
      html("input", { class: "field", type: "number", name, min: least, max: most, value: usual }),
    );
    show(idea, pattern.idea);
    show(
      form,
      fields.map((field, i) => html("label", {}, pattern.sizes[i].label, field)),
      html("button", { class: "button primary" }, "Create"),
    );
    form.onsubmit = (event) => {
      event.preventDefault();
      create(pattern, new URLSearchParams(fields.map(({ name, value }) => [name, value])));
    };
  };
  const option = (/** @type {Pattern} */ pattern, /** @type {number} */ i) =>
    html(
      "label",
      { class: "button" },
      html("input", {
        type: "radio",
        name: "pattern",
        checked: i === 0,
        onchange: () => choose(pattern),
      }),
      pattern.title,
    );
  choose(patterns[0]);
  return [
    html(
      "div",
      { class: "patterns", role: "radiogroup", "aria-label": "Pattern" },
      patterns.map(option),
    ),
    idea,
    form,
  ];
}
