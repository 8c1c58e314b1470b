// Asks the server to measure, and describes what comes back.

import { ask } from "../post.js";

/**
 * @typedef {{ label: string, lane: string, pairs: boolean, normalise: boolean }} Remedy
 * @typedef {{ kind: "finished", summary: string, outcome: string, checks: number,
 *   revisions: number, removed: number, tables: Record<string, number> }} Finished
 * @typedef {{ kind: "stopped", summary: string, checks: number }} Stopped it made more than `checks`
 * @typedef {{ kind: "missing", summary: string, reason: string, remedies: Remedy[] }} Missing
 * @typedef {Finished | Stopped | Missing} Result
 *
 * @typedef {{ name: string, size: number, values: string[] }} Row a bar, if it lists no values
 * @typedef {{ stops: number[], left: number[], removed: number[] }} History
 * @typedef {{ word: string, label: string, query: string }} Lane
 * @typedef {Lane & { result: Result, histories: History[] }} Runner
 * @typedef {{ on: boolean, applies: boolean }} Rewrite
 * @typedef {{ example: string, title: string, outline: string, pairs: Rewrite,
 *   normalise: Rewrite }} Subject
 * @typedef {Subject & { rows: Row[], stops: number[], lanes: Runner[], remarks: string[],
 *   csv: string }} Race
 *
 * @typedef {{ label: string, idea: string, query: string, result: Result, nodes: number,
 *   answer: string, saving: string }} Level one that was stopped tried more than `nodes`
 * @typedef {Subject & { order: string, goal: string, levels: Level[], remarks: string[],
 *   csv: string }} Savings
 *
 * @typedef {{ word: string, title: string, letter: string, least: number, most: number }} Axis
 * @typedef {Lane & { results: Result[], slope: number | null }} Line
 * @typedef {{ family: string, title: string, idea: string, seeded: boolean, seed: number,
 *   tightness: number, against: Axis, other: Axis, fixed: number, sizes: number[],
 *   fragments: string[], lanes: Line[], remarks: string[], csv: string }} Growth
 */

/**
 * A refusal's `part` is the parameter at fault, "#" for the fragment, or empty if the link is sound.
 * @param {string} view
 * @param {string} body
 * @param {AbortSignal} signal
 * @returns {Promise<unknown>}
 */
export function measure(view, body, signal) {
  const query = new URLSearchParams(location.search);
  return ask(`compare/${view}?${query}`, { method: "POST", body, signal });
}
