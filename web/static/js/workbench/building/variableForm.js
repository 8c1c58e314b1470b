/** @import {Point} from "../protocol.js" */
/** @import {Edits} from "./edits.js" */
import { button } from "../../button.js";
import { html } from "../../dom.js";
import { Form, labelled, textField } from "./form.js";

const EXAMPLES = ["1..4", "{1, 3, 5}", "{red, green, blue}", "bool"];

/**
 * Adds a variable, or renames one, changes its domain or deletes it.
 * @param {Edits} edits
 * @param {number | null} variable null for a new one
 * @param {Point | null} at where a new one goes
 */
export async function openVariableForm(edits, variable, at) {
  const form = new Form(edits);
  const { variables, constraintsOn } = edits.network;
  const title = variable === null ? "New variable" : `Variable ${variables[variable].name}`;
  /** @type {{name: string, domain: string}} */
  let written;
  try {
    written = await edits.ask("about-variable", { variable });
  } catch (refusal) {
    return form.refuse(title, refusal);
  }
  const name = textField(written.name);
  const domain = textField(written.domain);
  const example = (/** @type {string} */ set) => {
    const onclick = () => {
      domain.value = set;
      domain.focus();
    };
    return button(set, onclick, "small");
  };
  const save = () =>
    edits.make(
      "variable",
      {
        variable,
        name: name.value,
        domain: domain.value,
        at: at && { x: Math.round(at.x), y: Math.round(at.y) },
      },
      `${variable === null ? "Added" : "Changed"} ${name.value}.`,
    );
  form.open(
    title,
    [
      html("div", { class: "pair" }, labelled("Name", name), labelled("Domain", domain)),
      html(
        "div",
        { class: "options", role: "group", "aria-label": "Example domains" },
        EXAMPLES.map(example),
      ),
    ],
    { label: variable === null ? "Add" : "Save", act: save },
    variable === null
      ? null
      : { label: deletion(constraintsOn[variable].length), act: () => edits.remove({ variable }) },
  );
  name.focus();
  name.select();
}

/** @param {number} constraints */
function deletion(constraints) {
  if (constraints === 0) return "Delete";
  return `Delete, with its ${constraints === 1 ? "constraint" : `${constraints} constraints`}`;
}
