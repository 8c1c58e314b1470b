/** @import {Workbench} from "../workbench.js" */
import { byId } from "../../dom.js";

/**
 * The keyboard's way about the canvas, which loads when Tab first gets there.
 * @param {Workbench} bench
 */
export function offerCursor(bench) {
  const load = async () => new (await import("./cursor.js")).Cursor(bench);
  byId("canvas").addEventListener("focusin", load, { once: true });
}
