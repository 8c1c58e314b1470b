import assert from "node:assert/strict";
import { test } from "node:test";
import { has, runs, span } from "../static/js/workbench/ranges.js";
import { Reel } from "../static/js/workbench/reel.js";
import { apply, fromSnapshot, undo } from "../static/js/workbench/state.js";

const SIZE = 14;
const START = {
  domains: [[0, SIZE - 1]],
  arcs: ["waiting"],
  retired: [],
  cells: [],
  rows: [],
  going: [],
};

function generator(seed) {
  let state = seed;
  return (limit) => {
    state = (state * 48271) % 2147483647;
    return state % limit;
  };
}

/** A change that is valid for a plain model of the state, which it also updates. */
function randomChange(random, model) {
  const kind = random(4);
  if (kind === 0) {
    const before = model.arc;
    model.arc = ["waiting", "revising", "consistent"][random(3)];
    return ["arc", 0, before, model.arc];
  }
  if (kind === 1) {
    const at = random(model.cell.length + 1);
    const added = span(1, random(3));
    return ["cell", 0, 0, 0, at, model.cell.splice(at, random(3), ...added), added];
  }
  if (kind === 2) {
    const row = { ordinal: random(100) };
    const replaced = random(2) ? (model.rows.pop() ?? null) : null;
    model.rows.push(row);
    return ["row", replaced, row];
  }
  const from = random(SIZE);
  const present = model.left[from];
  let to = from;
  while (model.left[to + 1] === present && random(3)) to++;
  model.left.fill(!present, from, to + 1);
  return [present ? ["remove", "exclude"][random(2)] : "restore", 0, from, to];
}

test("steps do what a plain model does, and undoing them restores each earlier state", () => {
  for (const seed of span(1, 200)) {
    const random = generator(seed);
    const model = { left: Array(SIZE).fill(true), arc: "waiting", cell: [], rows: [] };
    const state = fromSnapshot(START);
    const past = span(1, 30).map(() => {
      const before = structuredClone(state);
      const step = { changes: span(0, random(4)).map(() => randomChange(random, model)) };
      apply(state, step);
      const [domain] = state.domains;
      assert.deepEqual(
        span(0, SIZE - 1).map((a) => has(domain, a)),
        model.left,
      );
      assert.ok(
        runs(domain).every(([first]) => !has(domain, first - 1)),
        "runs are maximal",
      );
      assert.deepEqual(
        [state.arcs[0], state.cells.get("0:0:0") ?? [], state.rows],
        [model.arc, model.cell, model.rows],
      );
      return { before, step };
    });
    for (const { before, step } of past.toReversed()) {
      undo(state, step);
      assert.deepEqual(state, before);
    }
  }
});

test("a reel moves only within its window, and stops at the ends of the run", () => {
  const step = (number, stops, outcome) => ({ number, stops, outcome, changes: [] });
  const steps = [
    step(5, ["check"]),
    step(6, ["check", "revision"]),
    step(9, ["check"]),
    step(10, ["check", "revision"], "open"),
  ];
  const reel = new Reel({ state: START, steps, target: 6, excerpts: {} });
  const after = (moved) => [moved, reel.step.number];
  assert.deepEqual(after(reel.move(-1, "revision")), [false, 6]);
  assert.deepEqual(after(reel.move(5, "revision")), [true, 10]);
  assert.deepEqual(after(reel.goTo(8)), [true, 6]);
  assert.deepEqual(after(reel.goTo(4)), [false, 6]);
  assert.deepEqual(after(reel.goTo(99)), [true, 10]);
});
