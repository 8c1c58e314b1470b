// What a room's socket sends. docs/rooms.md describes it.

/** @import {Excerpt, Grain, Opened, Step, StepWindow} from "../protocol.js" */

/**
 * @typedef {{url?: string, published: boolean}} Address the site's root, for other devices
 * @typedef {{answers: number, counts: number[], right?: number}} Tally
 * @typedef {{kind: string, context: string, prompt: string}} Offer
 *
 * @typedef {object} Poll the last three come with the reveal
 * @property {number} id
 * @property {string} context
 * @property {string} prompt
 * @property {string[]} options
 * @property {boolean} several the last option is then "None"
 * @property {number[]} [right]
 * @property {string} [reason]
 * @property {Tally} [tally]
 *
 * @typedef {object} StepEvent a window of its own, or the steps that follow the step `from`
 * @property {"step"} type
 * @property {StepWindow} [window]
 * @property {number} [from]
 * @property {Step[]} [steps]
 * @property {Record<string, Excerpt>} [excerpts]
 * @property {{edges?: boolean, show?: string, by?: Grain}} [view]
 *
 * @typedef {StepEvent
 *   | {type: "leading", secret: string, address: Address}
 *   | {type: "joined" | "pong"}
 *   | {type: "network", opened: Opened}
 *   | {type: "poll", poll?: Poll}
 *   | {type: "answered", poll: number, choices: number[]}
 *   | {type: "questions", questions: Offer[]}
 *   | {type: "count", followers: number, tally?: Tally}
 *   | {type: "ended", message: string}
 *   | {type: "error", kind: string, message: string}} Message
 */

export {};
