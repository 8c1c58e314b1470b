// Starts the workbench, with the features that its mode has.

import { offerBuilding } from "./building/index.js";
import { offerCursor } from "./cursor/index.js";
import { offerExports } from "./exporting/index.js";
import { offerOpening } from "./opening/index.js";
import { offerPresenting } from "./present/index.js";
import { offerRooms } from "./room/index.js";
import { offerSharing } from "./views/share.js";
import { Workbench } from "./workbench.js";

const bench = new Workbench();

if (bench.mode !== "follow") {
  bench.openAddress();
  addEventListener("hashchange", () => location.reload()); // another link, pasted over this one
}
offerPresenting(bench);
offerCursor(bench);
if (bench.mode === "full" || bench.mode === "follow") {
  offerSharing(bench);
  offerOpening(bench);
  offerBuilding(bench);
  offerExports(bench);
  offerRooms(bench);
}
