/** @import {Child} from "./dom.js" */
import { html } from "./dom.js";

/**
 * Opens a modal dialog, which leaves the page when it is closed.
 * @param {string} title
 * @param {...(Child | Child[])} children
 */
export function openDialog(title, ...children) {
  const close = { type: "button", class: "button small", onclick: () => dialog.close() };
  const dialog = html(
    "dialog",
    { class: "dialog", "aria-label": title, closedby: "any", onclose: () => dialog.remove() },
    html("header", {}, html("h2", {}, title), html("button", close, "Close")),
    ...children,
  );
  document.body.append(dialog);
  dialog.showModal();
  return dialog;
}
