/** @import {Workbench} from "../workbench.js" */

/** @param {Workbench} bench */
export function offerRooms(bench) {
  void bench;
}
