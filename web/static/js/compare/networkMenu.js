// The choice of a network and of its rewrites, which the race and the search share.

import { byId, html, show } from "../dom.js";
import { fragment, note, setting } from "./address.js";

/** @import { Changes } from "./address.js" */
/** @import { Subject } from "./answers.js" */

const REWRITES = /** @type {const} */ (["pairs", "normalise"]);

export class NetworkMenu {
  #network = byId("network", HTMLSelectElement);
  #own = html("option", { value: "#" });
  #ownFragment = "";

  /** @param {(changes: Changes) => void} go */
  constructor(go) {
    this.#network.addEventListener("change", () => {
      const own = this.#own.selected;
      const network = { example: own ? null : this.#network.value, "#": own && this.#ownFragment };
      go({ ...network, pairs: null, normalise: null, at: null });
    });
    for (const name of REWRITES) {
      const box = byId(name, HTMLInputElement);
      box.addEventListener("change", () => go({ [name]: box.checked, at: null }));
    }
  }

  /** Shows what the address asks for, until the answer comes. */
  expect() {
    this.#network.value = fragment() ? this.#own.value : (setting("example") ?? "");
    show(byId("outline"));
  }

  /** @param {Subject} subject */
  show(subject) {
    note({ example: subject.example || null });
    if (!subject.example) {
      this.#ownFragment = fragment();
      show(this.#own, subject.title);
      this.#network.prepend(this.#own);
    }
    this.#network.value = subject.example || this.#own.value;
    show(byId("outline"), subject.outline);
    for (const name of REWRITES) {
      const box = byId(name, HTMLInputElement);
      box.checked = subject[name].on;
      box.parentElement?.toggleAttribute("hidden", !subject[name].on && !subject[name].applies);
    }
  }
}

/**
 * The address of a run on the chosen network in the workbench.
 * @param {Subject} subject
 * @param {string} query
 */
export function workbenchAddress({ example }, query) {
  return example ? `examples/${encodeURIComponent(example)}?${query}` : `./?${query}#${fragment()}`;
}
