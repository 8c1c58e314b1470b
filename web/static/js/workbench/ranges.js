// A set of value indices as the first and last of each run: [0, 2, 5, 5] is {0, 1, 2, 5}.
// A set never changes, so a view can tell by identity whether a domain has.

/** @typedef {readonly number[]} Ranges */

/**
 * The place of the first run that ends at or after a value.
 * @param {Ranges} ranges
 * @param {number} value
 */
function runAt(ranges, value) {
  let low = 0;
  let high = ranges.length / 2;
  while (low < high) {
    const middle = (low + high) >> 1;
    if (ranges[2 * middle + 1] < value) low = middle + 1;
    else high = middle;
  }
  return 2 * low;
}

/**
 * @param {Ranges} ranges
 * @param {number} value
 */
export function has(ranges, value) {
  return ranges[runAt(ranges, value)] <= value;
}

/**
 * @param {Ranges} ranges
 * @returns {[number, number][]}
 */
export function runs(ranges) {
  return Array.from({ length: ranges.length / 2 }, (_, i) => [ranges[2 * i], ranges[2 * i + 1]]);
}

/** @param {Ranges} ranges */
export function size(ranges) {
  let count = 0;
  for (let at = 0; at < ranges.length; at += 2) count += ranges[at + 1] - ranges[at] + 1;
  return count;
}

/**
 * Takes out values that are all present.
 * @param {Ranges} ranges
 * @param {number} from
 * @param {number} to
 */
export function without(ranges, from, to) {
  const at = runAt(ranges, from);
  const before = ranges[at] < from ? [ranges[at], from - 1] : [];
  const after = ranges[at + 1] > to ? [to + 1, ranges[at + 1]] : [];
  return ranges.toSpliced(at, 2, ...before, ...after);
}

/**
 * Puts back values that are all absent.
 * @param {Ranges} ranges
 * @param {number} from
 * @param {number} to
 */
export function including(ranges, from, to) {
  const at = runAt(ranges, from);
  const joinsBefore = ranges[at - 1] === from - 1;
  const joinsAfter = ranges[at] === to + 1;
  const ends = [...(joinsBefore ? [] : [from]), ...(joinsAfter ? [] : [to])];
  return ranges.toSpliced(at - Number(joinsBefore), 2 - ends.length, ...ends);
}

/**
 * The whole numbers from one to another, both included.
 * @param {number} first
 * @param {number} last
 */
export function span(first, last) {
  return Array.from({ length: Math.max(0, last - first + 1) }, (_, i) => first + i);
}
