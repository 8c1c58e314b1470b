import { byId } from "../../../dom.js";
import { drawOffers as drawAll } from "../../views/offers.js";

export * from "../../views/offers.js";

const WITHIN_THE_RUN = ["Skip initialisation", "Next solution", "Last solution"];

/** @param {Parameters<typeof drawAll>} given */
export function drawOffers(...given) {
  drawAll(...given);
  for (const button of byId("offers").querySelectorAll("button")) {
    button.hidden = !WITHIN_THE_RUN.includes(button.textContent ?? "");
  }
}
