/** @import {Workbench} from "../workbench.js" */

/** @param {Workbench} bench */
export function offerBuilding(bench) {
  void bench;
}
