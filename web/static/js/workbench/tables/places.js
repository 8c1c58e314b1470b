// Where things are in a long table.

/** @import {Frame} from "../frame.js" */

/** Runs of items laid end to end, such as the values of one variable after another. */
export class Runs {
  /** @param {number[]} lengths */
  constructor(lengths) {
    this.count = 0;
    /** Each run's first item. */
    this.starts = lengths.map((length) => {
      this.count += length;
      return this.count - length;
    });
  }

  /**
   * The run that holds an item, and the item's place in it.
   * @param {number} item
   */
  find(item) {
    let [low, high] = [0, this.starts.length - 1];
    while (low < high) {
      const middle = (low + high + 1) >> 1;
      if (this.starts[middle] <= item) low = middle;
      else high = middle - 1;
    }
    return [low, item - this.starts[low]];
  }
}

/**
 * The row and column that the step changes or reads.
 * @param {Frame} frame
 * @param {number} id
 * @param {boolean} byArc
 */
export function cellInQuestion({ changedCells, focus, excerpt }, id, byArc) {
  const changed = [...changedCells].findLast((key) => key.startsWith(`${id}:`));
  if (changed) return changed.split(":").slice(1).map(Number);
  return [byArc ? (excerpt?.arc ?? 0) : focus.variable, focus.value];
}
