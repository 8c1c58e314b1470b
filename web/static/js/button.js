import { html } from "./dom.js";

/**
 * A button that submits no form.
 * @param {string} label
 * @param {() => void} onclick
 * @param {string} [kind] more classes, such as "small" or "primary"
 */
export function button(label, onclick, kind = "") {
  return html("button", { type: "button", class: `button ${kind}`.trim(), onclick }, label);
}
