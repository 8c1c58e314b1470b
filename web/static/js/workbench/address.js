// Reads the address bar when the page loads, and keeps it a permalink from then on.

/** @import {Grain, Options} from "./protocol.js" */
import { site } from "../site.js";
import { takesFragment } from "./start.js";

/** @type {Grain[]} */
const GRAINS = ["check", "removal", "revision", "node"];

// Browsers refuse more than about 100 changes of address in 30 seconds.
const BURST = 30;
const MS_PER_CHANGE = 450;

/** A longer one keeps the browser busy for several frames, so a new step in it waits for a pause. */
const LONGEST_CHEAP_ADDRESS = 8000;
const REST_MS = 250;

/** Browsers drop a longer one. The start page then brings the text back, as a draft. */
const LONGEST_ADDRESS = 1_000_000;

/**
 * @param {URL} url
 * @returns {{fragment: string, options: Options, step: number, grain: Grain | null, edges: boolean | null, show: string | null, fault: string | null}}
 */
export function readAddress(url) {
  const query = url.searchParams;
  const step = query.get("step") ?? "0";
  const by = query.get("by");
  const view = query.get("view");
  const stepIsNumber = /^\d{1,15}$/.test(step);
  const fragment = url.hash.slice(1);
  const lostFragment = takesFragment() && !fragment && (query.has("step") || query.has("pick"));
  let fault = null;
  if (lostFragment) fault = "The part after #, which holds the network, is missing.";
  else if (!stepIsNumber) fault = `Its step, “${step}”, is not a number.`;
  /** @param {string} name */
  const isOn = (name) => query.has(name) && !["0", "false"].includes(query.get(name) ?? "");
  return {
    fragment,
    options: {
      algorithm: query.get("algorithm") ?? undefined,
      queue: query.get("queue") ?? undefined,
      requeue: query.get("requeue") ?? undefined,
      picks: lostFragment ? [] : query.getAll("pick"),
      pairs: isOn("pairs"),
      normalise: isOn("normalise"),
      choices: Object.fromEntries(query), // the server takes those that the algorithm has
    },
    step: fault ? 0 : Number(step),
    grain: GRAINS.find((grain) => grain === by) ?? null,
    edges: view === "edges" || view === "boxes" ? view === "edges" : null,
    show: ["graph", "picture", "both"].find((word) => word === query.get("show")) ?? null,
    fault,
  };
}

/**
 * @param {{example: string} | {fragment: string}} network
 * @param {string} query the run's options, as the server writes them
 * @param {{step: number, grain: Grain | null, edges: boolean | null, show: string | null}} view
 */
export function permalink(network, query, { step, grain, edges, show }) {
  const parts = [query];
  if (step > 0) parts.push(`step=${step}`);
  if (grain !== null) parts.push(`by=${grain}`);
  if (edges !== null) parts.push(`view=${edges ? "edges" : "boxes"}`);
  if (show !== null) parts.push(`show=${show}`);
  return "example" in network
    ? `examples/${encodeURIComponent(network.example)}?${parts.join("&")}`
    : `?${parts.join("&")}#${network.fragment}`;
}

/**
 * @param {string} address
 * @param {string} other
 */
function differsOnlyInStep(address, other) {
  const stepless = (/** @type {string} */ some) => some.replace(/&step=\d+/, "");
  return stepless(address) === stepless(other);
}

/**
 * Writes to the address bar as soon as the browser's allowance lets it. A change of step alone waits
 * for the step's paint, which the browser's work on an address would hold up.
 */
export class AddressBar {
  #wanted = "";
  #written = "";
  #paidUntil = 0;
  #timer = 0;
  #frame = 0;
  #live;

  /** @param {boolean} live false if the page keeps an address of its own, as an embedded one does */
  constructor(live) {
    this.#live = live;
  }

  /** The permalink from the site's root. */
  get route() {
    return this.#wanted;
  }

  /** The permalink, which the bar itself may be a moment behind. */
  get link() {
    return site(this.#wanted);
  }

  /** @param {string} address */
  show(address) {
    if (address === this.#wanted) return;
    this.#wanted = address;
    clearTimeout(this.#timer);
    cancelAnimationFrame(this.#frame);
    if (!this.#live || address === this.#written) return;
    if (!differsOnlyInStep(address, this.#written)) return this.#write();
    const rest = address.length > LONGEST_CHEAP_ADDRESS ? REST_MS : 0;
    this.#frame = requestAnimationFrame(() => this.#writeIn(rest));
  }

  /** @param {number} milliseconds */
  #writeIn(milliseconds) {
    this.#timer = window.setTimeout(() => this.#write(), milliseconds);
  }

  #write() {
    const address = this.#wanted;
    const now = performance.now();
    const wait = this.#paidUntil - now - BURST * MS_PER_CHANGE;
    if (wait > 0) return this.#writeIn(wait);
    this.#paidUntil = Math.max(this.#paidUntil, now) + MS_PER_CHANGE;
    this.#written = address;
    history.replaceState(
      history.state,
      "",
      address.length > LONGEST_ADDRESS ? site("") : this.link,
    );
  }
}
