/** @import {Workbench} from "../workbench.js" */
/** @import {Drawing} from "./drawing.js" */
import { byId } from "../../dom.js";

/** @param {Workbench} bench */
export function offerBuilding(bench) {
  /** @type {Promise<Drawing> | undefined} */
  let drawing;
  byId("build").addEventListener("click", async () => {
    drawing ??= import("./drawing.js").then(({ Drawing }) => new Drawing(bench));
    (await drawing).toggle();
  });
}
