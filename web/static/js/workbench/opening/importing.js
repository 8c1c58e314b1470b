/** @import {Child} from "../../dom.js" */
/** @import {Workbench} from "../workbench.js" */
import { button } from "../../button.js";
import { openDialog } from "../../dialog.js";
import { byId, figure, html } from "../../dom.js";
import { post, Refusal } from "../../post.js";
import { MOST_BYTES } from "../writing.js";

const TOPIC = "opened";
const PROGRESS = "opening";
/** @type {Record<string, string>} */
const FORMATS = {
  aispace: "AIspace XML",
  xcsp3: "XCSP3",
  cnf: "DIMACS CNF",
  col: "a DIMACS graph",
  sudoku: "a Sudoku",
};

/**
 * @typedef {{line: number, column: number, message: string, quote: string[]}} Remark
 * @typedef {{remarks?: Remark[], more?: number}} Remarks
 * @typedef {{bytes: Blob, name: string, pastedText?: string}} Arrival with the text, if it was pasted into the editor
 */

/** Counts what has been asked for, so that a slow file cannot replace a later one. */
let latest = 0;
let stopWatching = () => {};

/** Puts a file in the editor, as one edit that can be undone. One that fails changes nothing. */
export class Importing {
  #bench;

  /** @param {Workbench} bench */
  constructor(bench) {
    this.#bench = bench;
  }

  /** @param {File} file */
  file(file) {
    return this.#read({ bytes: file, name: file.name }, "");
  }

  /**
   * @param {string} text
   * @param {boolean} inEditor
   */
  pasted(text, inEditor) {
    const pastedText = inEditor ? text : undefined;
    return this.#read({ bytes: new Blob([text]), name: "the pasted text", pastedText }, "");
  }

  /**
   * @param {string} text
   * @param {string} news
   * @param {Remarks} warnings
   */
  replace(text, news, warnings = {}) {
    const { writing, notices } = this.#bench;
    const changes = !writing.editor.holds(text);
    latest++;
    notices.post(PROGRESS, null);
    stopWatching();
    writing.editor.rewrite(text);
    writing.editor.reveal(1);
    const count = (warnings.remarks?.length ?? 0) + (warnings.more ?? 0);
    const first = warnings.remarks?.[0];
    const all = {
      label: `Show ${figure(count)} warnings`,
      act: () => openDialog("Warnings", listOf(warnings)),
    };
    notices.post(TOPIC, {
      kind: first ? "pause" : "news",
      title: news,
      text: first ? `Line ${figure(first.line)} of the original: ${first.message}` : "",
      actions: [
        ...(count > 1 ? [all] : []),
        ...(changes ? [{ label: "Undo", act: () => writing.editor.undo() }] : []),
      ],
    });
    // Once the text has changed again, Undo would undo something else.
    stopWatching = writing.editor.onNextEdit(() => notices.post(TOPIC, null));
  }

  /** Empties the text, and starts to draw. The drawing's own bar has Undo. */
  startAfresh() {
    this.replace("", "");
    this.#bench.notices.post(TOPIC, null);
    if (byId("build").ariaPressed !== "true") byId("build").click();
  }

  /**
   * @param {Arrival} arrival
   * @param {string} query
   */
  async #read(arrival, query) {
    const { notices, writing } = this.#bench;
    const { bytes, name, pastedText } = arrival;
    for (const dialog of document.querySelectorAll("dialog")) dialog.close();
    if (bytes.size > MOST_BYTES)
      return this.#refuse(arrival, { message: "It is larger than the limit of 10 MB." });
    const turn = ++latest;
    notices.post(PROGRESS, { kind: "news", title: "", text: `Reading ${name}…`, actions: [] });
    const reply = await post(`import${query}`, bytes).catch((refusal) => {
      if (refusal instanceof Refusal) return refusal.reply;
      throw refusal;
    });
    if (turn !== latest) return;
    notices.post(PROGRESS, null);
    const ours = reply.message ? "text" in reply : reply.format === "csp";
    if (ours && pastedText !== undefined) writing.editor.paste(pastedText);
    else if (reply.needsColours) this.#askColours(arrival, reply.message);
    else if (reply.message) this.#refuse(arrival, reply);
    else
      this.replace(
        reply.text,
        `Opened ${name}${ours ? "" : ` as ${FORMATS[reply.format]}`}.`,
        reply,
      );
  }

  /**
   * @param {Arrival} arrival
   * @param {string} message
   */
  #askColours(arrival, message) {
    const count = html("input", {
      class: "field",
      type: "number",
      value: 3,
      min: 1,
      max: 1_000_000,
      required: true,
    });
    const onsubmit = (/** @type {Event} */ event) => {
      event.preventDefault();
      this.#read(arrival, `?colours=${count.valueAsNumber}`);
    };
    openDialog(
      "How many colours?",
      html("p", { class: "hint" }, message),
      html(
        "form",
        { class: "sizes", onsubmit },
        html("label", {}, "Colours", count),
        html("button", { class: "button primary" }, "Open"),
      ),
    );
    count.focus();
    count.select();
  }

  /**
   * @param {Arrival} arrival
   * @param {{message: string, text?: string} & Remarks} reply
   */
  #refuse({ name, pastedText }, reply) {
    const { text } = reply;
    const offer = (/** @type {string} */ label, /** @type {() => void} */ act) => {
      const onclick = () => {
        dialog.close();
        act();
      };
      return button(label, onclick);
    };
    const dialog = openDialog(
      `Cannot open ${name}`,
      html(
        "div",
        { class: "notice fault", role: "alert" },
        reply.remarks ? listOf(reply) : html("p", {}, reply.message),
      ),
      html(
        "footer",
        { class: "import-footer" },
        html("p", { class: "hint" }, "Your network is unchanged."),
        text !== undefined &&
          offer("Mend it in the editor", () =>
            this.replace(text, `Opened ${name}, with its mistakes.`),
          ),
        pastedText !== undefined &&
          offer("Paste it as it is", () => this.#bench.writing.editor.paste(pastedText)),
      ),
    );
  }
}

/**
 * @param {Remarks} remarks
 * @returns {Child}
 */
function listOf({ remarks = [], more = 0 }) {
  const item = (/** @type {Remark} */ { line, column, message, quote: [before, at, after] }) =>
    html(
      "li",
      {},
      html("strong", {}, `Line ${figure(line)}, column ${figure(column)}.`),
      ` ${message}`,
      html("pre", {}, before, html("span", { class: "marked" }, at), after),
    );
  return html(
    "ul",
    { class: "import-remarks" },
    remarks.map(item),
    more > 0 && html("li", {}, `And ${figure(more)} more.`),
  );
}
