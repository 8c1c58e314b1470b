/** @import {Frame} from "./frame.js" */
/** @import {Inspector} from "./inspector/index.js" */
/** @import {Session} from "./session.js" */
/** @import {Canvas} from "./views/canvas.js" */
import { byId } from "../dom.js";

/** Opens the inspector in place of the algorithm's column, and keeps it on the step that is showing. */
export class Inspecting {
  /** @type {Frame | null} */
  #frame = null;
  #holder = byId("inspector");
  /** @type {Inspector | null} null until it is first opened */
  #inspector = null;

  /**
   * @param {Session} session
   * @param {Canvas} canvas
   */
  constructor(session, canvas) {
    byId("inspect").addEventListener("click", async () => {
      const { Inspector } = await import("./inspector/index.js");
      this.#inspector ??= new Inspector(this.#holder, {
        ask: async (question) => (await session.askHere({ type: "inspect", question }))?.answer,
        witness: (values, variables) => canvas.witness(values, variables),
      });
      const open = !this.open;
      this.#holder.hidden = !open;
      byId("machinery").hidden = open;
      byId("inspect").ariaPressed = String(open);
      canvas.witness([], []);
      if (this.#frame) this.draw(this.#frame);
      if (open) this.#holder.scrollIntoView({ block: "nearest" });
    });
  }

  get open() {
    return !this.#holder.hidden;
  }

  /** @param {Frame} frame */
  draw(frame) {
    this.#frame = frame;
    if (this.open) this.#inspector?.draw(frame);
  }

  /**
   * @param {number} x
   * @param {number} a
   */
  click(x, a) {
    return this.open && this.#inspector?.click(x, a);
  }
}
