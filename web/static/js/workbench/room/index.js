/** @import {Workbench} from "../workbench.js" */
/** @import {Lecturer} from "./lecturer.js" */
import { byId } from "../../dom.js";
import { recall } from "./memory.js";

/**
 * Follows the room that the page is for, or lets the user lead one.
 * @param {Workbench} bench
 */
export function offerRooms(bench) {
  const button = byId("start-room");
  if (bench.mode === "follow") {
    button.hidden = true;
    import("./follower.js").then(({ Follower }) => new Follower(bench));
    return;
  }
  /** @type {Promise<Lecturer> | undefined} */
  let loaded;
  const lecturer = () => {
    loaded ??= import("./lecturer.js").then(({ Lecturer }) => new Lecturer(bench));
    return loaded;
  };
  button.addEventListener("click", async () => (await lecturer()).invite());
  if (recall("lead")) lecturer();
}
