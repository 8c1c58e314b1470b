/** @import {Workbench} from "../workbench.js" */

/** @param {Workbench} bench */
export function offerOpening(bench) {
  void bench;
}
