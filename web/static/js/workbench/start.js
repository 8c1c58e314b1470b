// What the page opens with: a link's network, an example, or the draft that was left.

/** @import {Options} from "./protocol.js" */
/** @import {Source} from "./session.js" */
import { here } from "../site.js";
import { draftOfThisPage, latestDraft } from "./draft.js";

/** Whether this is a page whose network is in its fragment, and not in its path. */
export function takesFragment() {
  return /^(embed\/?)?$/.test(here());
}

/**
 * @param {URL} url
 * @param {string} example the sample that the server chose for this page
 * @returns {{source: Source, draft: string | null}}
 */
export function startingPoint(url, example) {
  const typed = draftOfThisPage()?.text ?? null;
  if (!takesFragment()) return { source: { example }, draft: typed };
  if (url.hash.length > 1) return { source: { fragment: url.hash.slice(1) }, draft: typed };
  const left = url.search || here() ? null : latestDraft();
  return left
    ? { source: { text: left.good }, draft: left.text }
    : { source: { example }, draft: null };
}

/**
 * The address of another page for the same network.
 * @param {string} route
 * @param {{example: string} | {fragment: string}} network
 * @param {Options} options
 */
export function pageFor(route, network, { pairs, normalise }) {
  const query = new URLSearchParams("example" in network ? network : {});
  if (pairs) query.set("pairs", "1");
  if (normalise) query.set("normalise", "1");
  return `${route}${query.size > 0 ? `?${query}` : ""}${"fragment" in network ? `#${network.fragment}` : ""}`;
}
