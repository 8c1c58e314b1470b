// The picture is a second way to work the form: each of its spots stands for one control.

import { controls } from "./keys.js";

/** Shows on the picture what can be clicked, what is marked, and what has the focus. */
export function reflect() {
  const bySpot = new Map(controls().map((control) => [control.dataset.for, control]));
  const striking = document.querySelector(".options.strike") !== null;
  for (const spot of document.querySelectorAll("[data-spot]")) {
    const control = bySpot.get(spot.getAttribute("data-spot") ?? "");
    const marked = control instanceof HTMLInputElement && control.checked;
    spot.classList.toggle("offered", control !== undefined);
    spot.classList.toggle(striking ? "struck" : "marked", marked);
    spot.classList.toggle("focused", control?.matches(":focus-visible") ?? false);
  }
}

/** @param {MouseEvent} event */
export function onPictureClick({ target }) {
  const spot = target instanceof Element && target.closest("[data-spot]");
  if (!spot) return;
  const control = controls().find(({ dataset }) => dataset.for === spot.getAttribute("data-spot"));
  if (!control) return;
  // A second click lets go of a radio button, by going back to the first of its row.
  const held = control.matches("[type=radio]:checked");
  const clicked = (held && control.closest(".row")?.querySelector("input")) || control;
  clicked.focus({ preventScroll: true });
  clicked.click();
}
