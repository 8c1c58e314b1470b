/** @import {Workbench} from "../workbench.js" */
import { byId } from "../../dom.js";

const FEWEST_SQUARES = 41;

/**
 * Opens a file that is chosen, dropped anywhere or pasted.
 * @param {Workbench} bench
 */
export function offerOpening(bench) {
  const page = byId("workbench");
  const importing = async () => new (await import("./importing.js")).Importing(bench);
  const offered = () => !page.matches(".compact");
  byId("open").addEventListener("click", async () => {
    const [{ openChooser }, importer] = await Promise.all([import("./chooser.js"), importing()]);
    openChooser(importer);
  });

  let dragTimer = 0;
  const onDrag = (/** @type {DragEvent} */ event) => {
    if (!offered() || !event.dataTransfer?.types.includes("Files")) return;
    event.preventDefault();
    event.stopPropagation(); // the editor would insert the file as it is
    const file = event.type === "drop" && event.dataTransfer.files[0];
    const veil = (/** @type {boolean} */ on) => document.body.classList.toggle("dropping", on);
    veil(event.type !== "drop");
    // Browsers repeat dragover while it lasts, but do not reliably say when a drag has left.
    clearTimeout(dragTimer);
    dragTimer = window.setTimeout(() => veil(false), 500);
    if (file) importing().then((importer) => importer.file(file));
  };
  addEventListener("dragover", onDrag, { capture: true });
  addEventListener("drop", onDrag, { capture: true });

  const onPaste = (/** @type {ClipboardEvent} */ event) => {
    const { target, clipboardData } = event;
    if (!offered() || !clipboardData || !(target instanceof Element)) return;
    const inEditor = target.closest("#editor") !== null;
    if (!inEditor && target.closest("input, textarea, dialog:not(.opening)")) return;
    const text = clipboardData.getData("text/plain");
    // Office programs add a picture to the text that they copy.
    const file = [...clipboardData.files].find(({ type }) => !type.startsWith("image/"));
    const foreign = () => looksForeign(text, bench.writing.editor.inBrackets);
    if (!file && (inEditor ? !foreign() : !text.trim())) return;
    event.preventDefault();
    event.stopPropagation();
    importing().then((importer) => (file ? importer.file(file) : importer.pasted(text, inEditor)));
  };
  addEventListener("paste", onPaste, { capture: true });
}

/**
 * Whether a paste may be XML, DIMACS or a Sudoku, and so is worth asking the server about.
 * @param {string} text
 * @param {boolean} inBrackets where a grid of digits is the clues of a declaration
 */
function looksForeign(text, inBrackets) {
  if (/^\s*<[?!a-z][^>]*>/i.test(text) || /^[ \t]*p[ \t]+[a-z]+[ \t]+\d/im.test(text)) return true;
  const start = text.slice(0, 5000).replace(/#.*/g, "");
  const count = (/** @type {RegExp} */ kind) => start.match(kind)?.length ?? 0;
  const squares = count(/[\d.·_*]/g);
  return !inBrackets && squares >= FEWEST_SQUARES && squares > 2 * count(/[\p{L}(<]/gu);
}
