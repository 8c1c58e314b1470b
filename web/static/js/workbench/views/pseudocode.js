/** @import {Frame} from "../frame.js" */
/** @import {Algorithm} from "../protocol.js" */
import { byId, html, show } from "../../dom.js";

const KEYWORD = /\b(for each|while|if|else|repeat|until|fail|return)\b/;

/** The algorithm's lines, with the current one lit. */
export class Pseudocode {
  /** @type {Algorithm | null} */
  #shown = null;
  #list = byId("pseudocode");

  /** @param {Frame} frame */
  draw({ algorithm, step }) {
    if (algorithm !== this.#shown) this.#write(algorithm);
    [...this.#list.children].forEach((line, i) => {
      line.ariaCurrent = i === step.line ? "step" : null;
    });
  }

  /** @param {Algorithm} algorithm */
  #write(algorithm) {
    this.#shown = algorithm;
    byId("algorithm-title").textContent = algorithm.title;
    byId("algorithm-manual", HTMLAnchorElement).href = `docs/${algorithm.name}`;
    const words = (/** @type {string} */ line) =>
      line
        .split(KEYWORD)
        .map((part, i) => (i % 2 ? html("span", { class: "keyword" }, part) : part));
    show(
      this.#list,
      algorithm.pseudocode.map((line) => html("li", {}, words(line))),
    );
  }
}
