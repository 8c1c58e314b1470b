/** @import {Positions} from "./graph/graph.js" */
/** @import {Point, Refused} from "./protocol.js" */
/** @import {Run, Session} from "./session.js" */
/** @import {Change} from "./views/editor.js" */
import { byId } from "../dom.js";
import { saveDraft } from "./draft.js";
import { Editor } from "./views/editor.js";

const TYPING_PAUSE_MS = 250;
export const MOST_BYTES = 10 * 1024 * 1024;

/** Keeps the editor, the open run and the draft in step. A bad edit changes only the editor. */
export class Writing {
  /** Whether the picture shows the text as it stands. */
  current = true;
  /** How many mistakes the text has. */
  mistakes = 0;
  /** @type {string[]} the lines last written, which a text with mistakes has not had confirmed */
  #placed = [];
  #typed = false;
  #touched = false;
  #unsaved = false;
  #timer = 0;
  #session;
  #onChange;

  /**
   * @param {Session} session
   * @param {() => void} onChange
   */
  constructor(session, onChange) {
    this.#session = session;
    this.#onChange = onChange;
    this.editor = new Editor(byId("editor"), (how) => this.#changed(how));
    addEventListener("beforeunload", (event) => {
      if (this.#unsaved && !this.current) event.preventDefault();
    });
  }

  /** Whether an edit has yet to be sent. */
  get pending() {
    return this.#timer !== 0;
  }

  /**
   * Puts a draft in the editor, as if it had just been typed.
   * @param {string} text
   */
  restore(text) {
    this.editor.text = text;
    this.#touched = true;
    this.#submit();
  }

  /** @param {Change} how */
  #changed(how) {
    this.#typed ||= how !== "positions";
    this.#touched = true;
    this.current = false;
    this.save();
    clearTimeout(this.#timer);
    this.#timer = window.setTimeout(() => this.#submit(), how === "typing" ? TYPING_PAUSE_MS : 0);
    this.#onChange();
  }

  #submit() {
    this.#timer = 0;
    const { text } = this.editor;
    if (new Blob([text]).size <= MOST_BYTES)
      return this.#session.open({ source: { text }, edit: true });
    const message = "This text is over the limit of 10 MB. Use arrays and forall to shorten it.";
    this.refused({ type: "refused", fault: "text", message, problems: [] }, text);
    this.#onChange();
  }

  /** Stores the draft. Call it again when the address changes, since a draft belongs to one. */
  save() {
    if (!this.#touched) return;
    this.#unsaved = !saveDraft(this.editor.text, this.#session.run?.text ?? "", this.#typed);
  }

  /** @param {Run} run */
  opened(run) {
    if (!this.#touched) this.editor.text = run.text;
    this.current = this.editor.holds(run.text);
    if (!this.current) return;
    this.mistakes = 0;
    this.editor.mark(run.opened.warnings, "warning");
  }

  /**
   * @param {Refused} refusal
   * @param {string} text the text that was refused
   */
  refused({ problems, message }, text) {
    if (!this.#touched) this.editor.text = text;
    if (!this.editor.holds(text)) return; // a later edit is on its way
    const line =
      1 +
      Math.max(
        0,
        text.split("\n").findLastIndex((row) => /^\s*algorithm\s/i.test(row)),
      );
    const marks = problems.length > 0 ? problems : [{ line, column: 1, length: 80, message }];
    this.current = false;
    this.mistakes = marks.length;
    this.editor.mark(marks, "error");
  }

  /**
   * Writes positions into the text, in place of those that it had.
   * @param {Positions | null} positions null returns to the automatic layout
   */
  place(positions) {
    if (!this.#session.run) return;
    const { text, network } = this.#session.run;
    const lines = text.split(/\r\n?|\n/);
    const stale = new Set([
      ...network.view.positionLines.map((line) => lines[line - 1]),
      ...this.#placed,
    ]);
    const at = (/** @type {string} */ what, /** @type {Point} */ { x, y }) =>
      `at ${what} ${Math.round(x)}, ${Math.round(y)}`;
    const boxes = network.view.rewritten ? [] : [...(positions?.constraints ?? [])];
    this.#placed = [
      ...[...(positions?.variables ?? [])].map(([x, point]) =>
        at(network.variables[x].spelling, point),
      ),
      ...boxes.map(([c, point]) => at(`constraint ${c + 1}`, point)),
    ];
    this.editor.replaceLines(stale, this.#placed);
  }
}
