// The run that an exported page holds. The other modules in this folder stand in for their
// namesakes in that page, and the server never loads them.

/** @import {Cause, Opened, StepWindow} from "../protocol.js" */
import { byId } from "../../dom.js";

/** @typedef {{opened: Opened, whole: StepWindow, causes: Cause[]}} Tape */

/** The step and the view to open with, as a link would give them. */
export function recordedQuery() {
  return byId("tape").dataset.query ?? "";
}

/** @returns {Promise<Tape>} with the windows joined into one, from the first step to the last */
export async function readTape() {
  const packed = Uint8Array.from(atob(byId("tape").textContent ?? ""), (c) => c.charCodeAt(0));
  const unpacked = new Blob([packed]).stream().pipeThrough(new DecompressionStream("gzip"));
  /** @type {{opened: Opened, windows: StepWindow[], causes: {cause?: Cause}[]}} */
  const { opened, windows, causes } = await new Response(unpacked).json();
  const whole = {
    ...windows[0],
    steps: windows.flatMap(({ steps }, i) => steps.slice(Math.sign(i))), // neighbours share a step
    excerpts: Object.assign({}, ...windows.map(({ excerpts }) => excerpts)),
  };
  return { opened, whole, causes: causes.flatMap(({ cause }) => cause ?? []) };
}
