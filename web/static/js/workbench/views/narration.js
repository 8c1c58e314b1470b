/** @import {Said} from "../protocol.js" */
import { byId, html, update } from "../../dom.js";

/**
 * The sentence of the step, in the page's live region.
 * @param {Said} said
 * @param {boolean} hurried too fast to be read out
 */
export function drawNarration({ tone, headline, reason, aside }, hurried) {
  const region = byId("narration");
  region.ariaLive = hurried ? "off" : "polite";
  if (region.textContent === `${headline} ${reason} ${aside}`) return;
  update(
    region,
    html("p", { class: "sentence" }, html("strong", { class: tone }, headline), " ", reason),
    " ",
    html("p", { class: "aside" }, aside),
  );
}
