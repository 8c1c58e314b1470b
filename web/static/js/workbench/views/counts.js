/** @import {Frame} from "../frame.js" */
import { byId, figure, html, update } from "../../dom.js";

const LONGEST_IN_LARGE_TYPE = 14;

/**
 * The work done so far.
 * @param {Frame} frame
 */
export function drawCounts({ network, algorithm, step }) {
  const { checks, revisions, removed, own } = step.counts;
  const counts = [
    ["checks", figure(checks)],
    ["revisions", figure(revisions)],
    ["removed", figure(removed)],
    ["values left", figure(network.valueCount - removed)],
  ];
  if (algorithm.ownCount) counts.push([algorithm.ownCount, figure(own)]);
  const list = byId("counts");
  list.classList.toggle(
    "long",
    counts.map(([, text]) => text).join("").length > LONGEST_IN_LARGE_TYPE,
  );
  update(
    list,
    counts.map(([label, text]) => html("div", {}, html("dt", {}, label), html("dd", {}, text))),
  );
}
