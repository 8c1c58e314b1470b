// Completes names and keywords. Nothing is inserted unless the user asks: Enter stays a new line.

import { html } from "../../dom.js";
import { KEYWORDS, NAME } from "./editor.js";

const SHORTEST_PREFIX = 2;
const MOST_OFFERED = 8;
const MOST_SCANNED = 200_000;
const WORDS = [...KEYWORDS.split("|"), "true", "false"];
const LINE_WORDS = ["title", "note", "view", "algorithm", "at"];
const VIEWS = ["edges", "queens", "sudoku", "crossword", "colours"];
const WORD = new RegExp(`\`[^\`\\n]+\`|"[^"\\n]+"|${NAME.source}`, "gu");
const UNFINISHED = new RegExp(`(?:${NAME.source})?$`, "u");
const PROSE = /^[ \t]*(?:title|note|view|algorithm|at)[ \t].*|(?:#|\/\/).*/gim;
const DECLARING = /^.*(?:\b(?:in|let|relation|variables|dom)\b|[∈{]|,[ \t]*$).*/gim;

/** @param {CodeMirror.Editor} editor */
export function offerCompletion(editor) {
  const mirror = /** @type {any} */ (editor);
  const script = html("script", { src: "vendor/codemirror/addon/hint/show-hint.js" });
  script.addEventListener("load", () => {
    mirror.addKeyMap({ "Ctrl-Space": () => complete(mirror, true) });
    mirror.on(
      "inputRead",
      (/** @type {unknown} */ _, /** @type {CodeMirror.EditorChange} */ change) => {
        if (change.origin === "+input" && change.text.join("\n").length === 1)
          complete(mirror, false);
      },
    );
  });
  document.head.append(script);
}

/**
 * @param {any} mirror
 * @param {boolean} asked whether the user asked for the list, and so means to choose from it
 */
function complete(mirror, asked) {
  let choosing = asked;
  /** @typedef {{moveFocus(by: number): void, pick(): void, close(): void}} Menu */
  const key =
    (/** @type {(menu: Menu) => unknown} */ act) =>
    (/** @type {unknown} */ _, /** @type {Menu} */ menu) =>
      act(menu);
  const leave = (/** @type {Menu} */ menu) => {
    menu.close();
    return CodeMirror.Pass;
  };
  const down = (/** @type {Menu} */ menu) => {
    if (choosing) menu.moveFocus(1);
    choosing = true;
    mark();
  };
  const mark = () => {
    const list = document.querySelector(".CodeMirror-hints");
    list?.classList.toggle("choosing", choosing);
    list?.setAttribute("aria-label", "Completions");
  };
  const hint = () => {
    const found = hintsAt(mirror, asked);
    if (found) CodeMirror.on(found, "shown", mark);
    return found;
  };
  mirror.showHint({
    hint,
    completeSingle: false,
    customKeys: {
      Tab: key((menu) => menu.pick()),
      Esc: key((menu) => menu.close()),
      Down: key(down),
      Up: key((menu) => (choosing ? menu.moveFocus(-1) : leave(menu))),
      Enter: key((menu) => (choosing ? menu.pick() : leave(menu))),
    },
  });
}

/**
 * @param {CodeMirror.Editor} mirror
 * @param {boolean} asked
 */
function hintsAt(mirror, asked) {
  const to = mirror.getCursor();
  const line = mirror.getLine(to.line);
  const typed = UNFINISHED.exec(line.slice(Math.max(0, to.ch - 100), to.ch))?.[0] ?? "";
  const from = { line: to.line, ch: to.ch - typed.length };
  const midWord = /[\p{L}\p{N}_]/u.test(line[to.ch] ?? "");
  if (!asked && (typed.length < SHORTEST_PREFIX || midWord)) return null;
  const words = wordsAfter(line.slice(0, from.ch), () => {
    const before = mirror.getRange({ line: 0, ch: 0 }, from).slice(0, MOST_SCANNED);
    return declaredIn(before);
  });
  if (!asked && words.includes(typed)) return null;
  const starts = (/** @type {string} */ word) =>
    word.replace(/^["`]/, "").toLowerCase().startsWith(typed.toLowerCase());
  return { list: [...new Set(words)].filter(starts).slice(0, MOST_OFFERED), from, to };
}

/**
 * What can come next on a line.
 * @param {string} start the line so far
 * @param {() => string[]} names
 */
function wordsAfter(start, names) {
  if (/^\s*view\s+$/i.test(start)) return VIEWS;
  if (/^\s*algorithm\s+$/i.test(start)) {
    return [...document.querySelectorAll("#algorithm option")].map(
      (each) => each.getAttribute("value") ?? "",
    );
  }
  const open = start.replace(/"[^"]*"|`[^`]*`/g, "");
  if (/^\s*(?:title|note)[\s:]|#|\/\/|["`]/i.test(open)) return [];
  return [...names(), ...WORDS, ...(start.trim() ? [] : LINE_WORDS)];
}

/**
 * The names and values on the lines that declare something. The text need not be free of mistakes.
 * @param {string} text
 */
function declaredIn(text) {
  const lines = text.replace(PROSE, "").match(DECLARING) ?? [];
  return (lines.join("\n").match(WORD) ?? []).filter((word) => !WORDS.includes(word.toLowerCase()));
}
