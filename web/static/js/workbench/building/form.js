/** @import {Child} from "../../dom.js" */
/** @import {Edits} from "./edits.js" */
import { button } from "../../button.js";
import { openDialog } from "../../dialog.js";
import { html, show } from "../../dom.js";
import { Refusal } from "../../post.js";

const LONGEST_QUOTED_LINE = 300;

/** What the forms for a variable and a constraint share: the dialog, its buttons and its faults. */
export class Form {
  /** @type {HTMLDialogElement | null} */
  #dialog = null;
  #fault = html("div", { role: "alert" });
  #edits;

  /** @param {Edits} edits */
  constructor(edits) {
    this.#edits = edits;
  }

  /**
   * @param {string} title
   * @param {Child[]} fields
   * @param {{label: string, act: () => Promise<unknown>}} save
   * @param {{label: string, act: () => Promise<unknown>} | null} remove
   */
  open(title, fields, save, remove) {
    const onsubmit = (/** @type {Event} */ event) => {
      event.preventDefault();
      this.#attempt(save.act);
    };
    const footer = html(
      "footer",
      {},
      html("button", { class: "button primary" }, save.label),
      remove && button(remove.label, () => this.#attempt(remove.act), "danger"),
    );
    const form = html("form", { class: "edit-form", onsubmit }, fields, this.#fault, footer);
    this.#dialog = openDialog(title, form);
  }

  /**
   * Opens with nothing but the reason why something cannot be changed alone.
   * @param {string} title
   * @param {unknown} refusal
   */
  refuse(title, refusal) {
    this.report(refusal, "news");
    this.#dialog = openDialog(title, html("div", { class: "edit-form" }, this.#fault));
  }

  /**
   * @param {unknown} refusal null clears the last
   * @param {"fault" | "news"} kind
   */
  report(refusal, kind = "fault") {
    if (refusal === null) return show(this.#fault);
    if (!(refusal instanceof Refusal)) throw refusal;
    const { message, line } = refusal.reply;
    const onclick = () => {
      this.#dialog?.close();
      this.#edits.showLine(line);
    };
    const where = line > 0 && [
      html("pre", {}, this.#edits.lineAt(line).trim().slice(0, LONGEST_QUOTED_LINE)),
      button(`Show line ${line}`, onclick, "small"),
    ];
    show(this.#fault, html("div", { class: `notice ${kind}` }, html("p", {}, message), where));
  }

  /** @param {() => Promise<unknown>} act */
  async #attempt(act) {
    try {
      await act();
      this.#dialog?.close();
    } catch (refusal) {
      this.report(refusal);
      this.#fault.scrollIntoView({ block: "nearest" });
    }
  }
}

/** @param {string} value */
export function textField(value) {
  const plain = { autocomplete: "off", autocapitalize: "off", spellcheck: "false" };
  return html("input", { class: "field", value, ...plain });
}

/**
 * @param {string} label
 * @param {HTMLElement} control
 */
export function labelled(label, control) {
  return html("label", {}, html("span", { class: "eyebrow" }, label), control);
}
