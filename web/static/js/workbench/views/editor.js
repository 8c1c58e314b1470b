/** @import {Mark} from "../protocol.js" */
import { html } from "../../dom.js";

export const KEYWORDS =
  "in|given|let|forall|where|table|allow|forbid|relation|alldifferent|bool|and|or|xor|not|div|mod|divides|abs|min|max|sum|letter|count|nvalues|pow|if|element|alldifferent_except";
export const NAME = /[\p{L}_][\p{L}\p{N}_']*/u;
const MOST_MESSAGES_SHOWN = 20;

/** @type {any} */ (CodeMirror).defineSimpleMode("csp", {
  start: [
    { regex: /(\s*(?:title|note))(\s+(?![<>=!]|in\s).*)/i, token: ["keyword", "prose"], sol: true },
    { regex: /\s*(?:at|view|algorithm)\s+(?![<>=!]|in\s).*/i, token: "comment", sol: true },
    { regex: /(?:#|\/\/).*/, token: "comment" },
    { regex: /"[^"]*"?/, token: "string" },
    { regex: /`[^`]*`?/, token: null },
    { regex: new RegExp(`(?:${KEYWORDS})(?![\\p{L}\\p{N}_])`, "iu"), token: "keyword" },
    { regex: /(?:true|false)(?![\p{L}\p{N}_])|\d+/iu, token: "number" },
    { regex: NAME, token: null },
  ],
});

/** @typedef {"typing" | "command" | "positions"} Change a command is an undo, or an edit made elsewhere */

/** The network's text, with highlighting, and mistakes marked where they are. */
export class Editor {
  /** @type {{clear(): void}[]} */
  #marks = [];
  #litLine = 0;
  #light = html("div", { class: "lit", hidden: true });
  #mirror;

  /**
   * @param {HTMLElement} holder
   * @param {(how: Change) => void} onChange
   */
  constructor(holder, onChange) {
    this.#mirror = CodeMirror(holder, {
      mode: "csp",
      lineWrapping: true,
      screenReaderLabel: "Network",
      extraKeys: { Tab: false, "Shift-Tab": false, Esc: (mirror) => mirror.getInputField().blur() },
      .../** @type {object} */ ({
        placeholder: "Type a network, such as\n\n  A, B in 1..3\n  A < B",
      }),
    });
    this.#mirror.on("changes", (_, [{ origin }]) => {
      if (origin === "positions") onChange(origin);
      else if (["command", "undo", "redo"].includes(origin ?? "")) onChange("command");
      else if (origin !== "setValue") onChange("typing");
    });
    holder.querySelector(".CodeMirror-code")?.parentElement?.prepend(this.#light);
    this.#mirror.on("update", () => this.#placeLight());
    const complete = async () => {
      this.#mirror.off("focus", complete);
      (await import("./completion.js")).offerCompletion(this.#mirror);
    };
    this.#mirror.on("focus", complete);
    // Its own stop for Tab lets the text be scrolled, and read out, without the cursor moving.
    const stop = { tabIndex: 0, role: "group", ariaLabel: "Text, to read" };
    Object.assign(this.#mirror.getScrollerElement(), stop);
    new ResizeObserver(() => this.#mirror.refresh()).observe(holder);
  }

  get text() {
    return this.#mirror.getValue();
  }

  set text(text) {
    this.#mirror.setValue(text);
    this.#mirror.clearHistory();
  }

  /**
   * Whether it holds a text, line ends apart.
   * @param {string} text
   */
  holds(text) {
    return this.text === text.replace(/\r\n?/g, "\n");
  }

  /**
   * @param {Mark[]} marks
   * @param {"error" | "warning"} kind
   */
  mark(marks, kind) {
    const mirror = this.#mirror;
    mirror.operation(() => {
      for (const old of this.#marks) old.clear();
      this.#marks = marks.flatMap(({ line, column, length, message }, i) => {
        const row = Math.min(line, mirror.lineCount()) - 1;
        // What is missing at the end of a line is marked on the last thing before it.
        const ch = Math.max(0, Math.min(column - 1, mirror.getLine(row).trimEnd().length - 1));
        const underline = mirror.markText(
          { line: row, ch },
          { line: row, ch: ch + length },
          { className: `marked ${kind}` },
        );
        if (i >= MOST_MESSAGES_SHOWN) return [underline];
        const note = html("div", { class: `mark-message ${kind}` }, message);
        return [underline, mirror.addLineWidget(row, note, { handleMouseEvents: true })];
      });
    });
    if (kind === "error" && marks.length > 0 && mirror.hasFocus()) mirror.scrollIntoView(null, 70);
  }

  /**
   * Lights the line of the current constraint.
   * @param {number} line counted from 1, or 0 for none
   */
  light(line) {
    if (line === this.#litLine) return;
    this.#litLine = line;
    this.#placeLight();
    // This measures the page, so it waits until all the views have drawn.
    if (!this.#light.hidden && !this.#mirror.hasFocus()) queueMicrotask(() => this.reveal(line));
  }

  /** The light is an element of ours, since a class on the line makes CodeMirror lay out the page. */
  #placeLight() {
    const mirror = this.#mirror;
    const line = this.#litLine - 1;
    this.#light.hidden = line < 0 || line >= mirror.lineCount();
    if (this.#light.hidden) return;
    this.#light.style.top = `${mirror.heightAtLine(line, "div")}px`;
    this.#light.style.height = `${mirror.lineInfo(line).handle.height}px`;
  }

  /**
   * Scrolls the editor, and never the page around it, until a line shows.
   * @param {number} line
   */
  reveal(line) {
    const mirror = this.#mirror;
    const { top, clientHeight } = mirror.getScrollInfo();
    const y = mirror.heightAtLine(line - 1, "local");
    if (y < top || y + 40 > top + clientHeight) mirror.scrollTo(null, y - clientHeight / 3);
  }

  /**
   * Takes some lines out and adds others at the end, as one edit that can be undone.
   * @param {Set<string>} stale
   * @param {string[]} fresh
   */
  replaceLines(stale, fresh) {
    const kept = this.text.split("\n").filter((line) => !stale.has(line));
    const text = `${[kept.join("\n").trimEnd(), fresh.join("\n")].filter(Boolean).join("\n\n")}\n`;
    this.rewrite(text, "positions");
  }

  /**
   * Changes the text as one edit that can be undone. What is the same at either end is left alone.
   * @param {string} wanted
   * @param {Change} how
   */
  rewrite(wanted, how = "command") {
    const mirror = this.#mirror;
    const [old, text] = [this.text, wanted.replace(/\r\n?/g, "\n")];
    if (old === text) return;
    const shorter = Math.min(old.length, text.length);
    let [head, tail] = [0, 0];
    while (head < shorter && old[head] === text[head]) head++;
    while (head + tail < shorter && old.at(-1 - tail) === text.at(-1 - tail)) tail++;
    const { left, top } = mirror.getScrollInfo();
    const cursor = mirror.getCursor();
    mirror.operation(() => {
      const [from, to] = [head, old.length - tail].map((index) => mirror.posFromIndex(index));
      mirror.replaceRange(text.slice(head, text.length - tail), from, to, how);
      mirror.setCursor(cursor, undefined, { scroll: false });
      mirror.scrollTo(left, top);
    });
  }

  /** Whether the cursor is inside brackets that are not yet closed, as among a grid's clues. */
  get inBrackets() {
    const before = this.#mirror.getRange({ line: 0, ch: 0 }, this.#mirror.getCursor("from"));
    const last = (/** @type {string[]} */ signs) =>
      Math.max(...signs.map((sign) => before.lastIndexOf(sign)));
    return last(["(", "{"]) > last([")", "}"]);
  }

  /** @param {string} text */
  paste(text) {
    this.#mirror.replaceSelection(text, "end", "paste");
    this.#mirror.focus();
  }

  /**
   * Calls a function when the text next changes. The result calls that off.
   * @param {() => void} listener
   */
  onNextEdit(listener) {
    const stop = () => this.#mirror.off("changes", once);
    const once = () => {
      stop();
      listener();
    };
    this.#mirror.on("changes", once);
    return stop;
  }

  /** How many edits can be undone, and redone. */
  get history() {
    return this.#mirror.historySize();
  }

  undo() {
    this.#mirror.undo();
  }

  redo() {
    this.#mirror.redo();
  }

  /**
   * Goes to a line, and selects it.
   * @param {number} line
   */
  select(line) {
    const mirror = this.#mirror;
    mirror.getWrapperElement().scrollIntoView({ block: "nearest" });
    mirror.setSelection({ line: line - 1, ch: 0 }, { line: line - 1, ch: Infinity });
    mirror.focus();
  }
}
