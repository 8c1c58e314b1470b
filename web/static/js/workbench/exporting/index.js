/** @import {Workbench} from "../workbench.js" */

/** @param {Workbench} bench */
export function offerExports(bench) {
  void bench;
}
