/** @import {Move} from "../player.js" */
/** @import {StepWindow} from "../protocol.js" */
/** @import {Tape} from "./tape.js" */
import { Reel } from "../reel.js";
import { readTape } from "./tape.js";

export * from "../socket.js";

/** Answers the player from the tape, as the server would. */
export class Socket {
  connected = true;
  #tape = readTape();
  #opened = false;

  /** @param {{type: string} & Record<string, any>} request */
  async ask(request) {
    const tape = await this.#tape;
    if (request.type === "seek") return seek(tape.whole, /** @type {Move} */ (request));
    if (request.type === "why") return { type: "why", cause: causeOf(tape, request) };
    if (request.type !== "open" || this.#opened)
      throw new Error("This file replays one run. To try another, open the network in Arcwise.");
    this.#opened = true;
    return tape.opened;
  }

  tell() {}
}

/**
 * @param {StepWindow} whole
 * @param {Move} move
 * @returns {StepWindow}
 */
function seek(whole, { step = 0, revision, count = 0, by = "check" }) {
  const opening = revision && whole.steps.find(({ counts }) => counts.revisions >= revision);
  const reel = new Reel({
    ...whole,
    target: revision ? (opening || { number: Infinity }).number : step,
  });
  reel.move(count, by);
  return { ...whole, target: reel.step.number };
}

/**
 * The tape has the causes of the first removals only, so the step that took the value must match.
 * @param {Tape} tape
 * @param {Record<string, number>} question
 */
function causeOf({ whole, causes }, { variable, value, step }) {
  const taken = whole.steps
    .slice(0, step + 1)
    .findLast(({ changes }) =>
      changes.some(
        (change) =>
          (change[0] === "remove" || change[0] === "exclude") &&
          change[1] === variable &&
          change[2] <= value &&
          value <= change[3],
      ),
    );
  if (!taken) return undefined;
  const recorded = causes.find(
    (cause) => cause.variable === variable && cause.value === value && cause.step === taken.number,
  );
  return (
    recorded ?? {
      variable,
      value,
      step: taken.number,
      said: taken.said,
      because: [],
      further: false,
    }
  );
}
