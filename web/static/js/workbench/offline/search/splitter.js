import { Splitter as LiveSplitter } from "../../search/splitter.js";

export * from "../../search/splitter.js";

/** A split would make another run, so the bar never opens. */
export class Splitter extends LiveSplitter {
  choose() {}
}
