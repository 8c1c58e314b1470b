// Starts the workbench, with the features that its mode has. Each loads on first use.

import { byId } from "../dom.js";
import { offerOpening } from "./opening/index.js";
import { offerPresenting } from "./present/index.js";
import { offerRooms } from "./room/index.js";
import { offerSharing } from "./views/share.js";
import { Workbench } from "./workbench.js";

const bench = new Workbench();

// Another link, pasted over this one.
if (bench.mode !== "follow") addEventListener("hashchange", () => location.reload());
offerPresenting(bench);
offerCursor();
if (bench.mode === "full" || bench.mode === "follow") {
  offerSharing(bench);
  offerOpening(bench);
  offerBuilding();
  offerExports();
  offerRooms(bench);
}

/** The keyboard's way about the canvas. */
function offerCursor() {
  const load = async () => new (await import("./cursor/cursor.js")).Cursor(bench);
  byId("canvas").addEventListener("focusin", load, { once: true });
}

function offerBuilding() {
  /** @type {Promise<import("./building/drawing.js").Drawing> | undefined} */
  let drawing;
  byId("build").addEventListener("click", async () => {
    drawing ??= import("./building/drawing.js").then(({ Drawing }) => new Drawing(bench));
    (await drawing).toggle();
  });
}

function offerExports() {
  byId("export").addEventListener("click", async () => {
    const { ExportDialog } = await import("./exporting/dialog.js");
    if (!document.querySelector("dialog.exporting")) new ExportDialog(bench).open();
  });
}
