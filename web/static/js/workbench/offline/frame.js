import { Frame as LiveFrame } from "../frame.js";

export * from "../frame.js";

/** A pick would make another run. */
export class Frame extends LiveFrame {
  canPick() {
    return false;
  }
}
