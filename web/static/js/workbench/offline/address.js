import { readAddress as read } from "../address.js";
import { recordedQuery } from "./tape.js";

export * from "../address.js";

/** @param {URL} url its own query, as in `run.html?step=12`, comes before the recorded one */
export function readAddress(url) {
  return read(new URL(`?${url.searchParams}&${recordedQuery()}`, url));
}
