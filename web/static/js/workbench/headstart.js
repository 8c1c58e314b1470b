// Asks for the page's run while the views' scripts are still on their way, and keeps the answers.

/** @import {Listener} from "./session.js" */
import { byId } from "../dom.js";
import { readAddress } from "./address.js";
import { missingParts } from "./parts.js";
import { Session } from "./session.js";
import { startingPoint } from "./start.js";

/** @type {((listener: Listener) => void)[]} */
const news = [];

export const session = new Session({
  opened(run, wish) {
    Promise.allSettled(missingParts(run).map((part) => part.load())); // the workbench reports a failure
    news.push((listener) => listener.opened(run, wish));
  },
  refused: (refusal, wish) => news.push((listener) => listener.refused(refusal, wish)),
  changed() {},
});

/** The sample that the server chose for this page. */
export const example = byId("workbench").dataset.example ?? "";
export const link = readAddress(new URL(location.href));
/** Null for a follower, whose room says what to open. */
export const start =
  document.body.dataset.mode === "follow" ? null : startingPoint(new URL(location.href), example);

if (start)
  session.open({ source: start.source, options: () => link.options, start: { step: link.step } });

/**
 * Gives the session its real listener, and tells that what has happened so far.
 * @param {Listener} listener
 */
export function handOver(listener) {
  session.listener = listener;
  for (const tell of news.splice(0)) tell(listener);
  listener.changed();
}
