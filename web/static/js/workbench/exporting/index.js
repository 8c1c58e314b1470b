/** @import {Workbench} from "../workbench.js" */
import { byId } from "../../dom.js";

/** @param {Workbench} bench */
export function offerExports(bench) {
  byId("export").addEventListener("click", async () => {
    const { ExportDialog } = await import("./dialog.js");
    if (!document.querySelector("dialog.exporting")) new ExportDialog(bench).open();
  });
}
