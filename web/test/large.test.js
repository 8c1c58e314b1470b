import assert from "node:assert/strict";
import { test } from "node:test";
import { overlap } from "../static/js/workbench/graph/geometry.js";
import { wings } from "../static/js/workbench/graph/wings.js";
import { Grid } from "../static/js/workbench/overview/grid.js";

test("every bar can be brought into view, and a click on it finds it", () => {
  for (const count of [1, 8, 81, 1000, 1237, 50_000]) {
    for (const [width, height] of [
      [354, 34],
      [616, 94],
      [1800, 200],
    ]) {
      const grid = new Grid(count, width, height);
      for (let x = count - 1; x >= 0; x -= 1 + (count >> 9)) {
        const topRow = grid.showing(x, 0);
        const { left, top } = grid.corner(x, topRow);
        assert.ok(left + grid.pitch <= width + 1e-6 && top + grid.rowHeight <= height);
        assert.equal(grid.at(left + grid.pitch / 2, top + 1, topRow), x);
      }
    }
  }
});

test("nothing overlaps in a neighbourhood", () => {
  let seed = 1;
  const random = (/** @type {number} */ limit) => {
    seed = (seed * 48_271) % 2_147_483_647;
    return seed % limit;
  };
  const size = () => ({ width: 30 + random(200), height: 20 + random(120) });
  for (let trial = 0; trial < 500; trial++) {
    let count = 1;
    const wide = trial % 5 === 0;
    const boxes = Array.from({ length: wide ? 1 : random(7) }, () => {
      const others = Array.from({ length: wide ? 3 + random(9) : random(3) }, () =>
        random(4) === 0 ? random(count) : count++,
      );
      return { ...size(), scope: [...new Set([0, ...others])] };
    });
    const cards = Array.from({ length: count }, size);
    const points = wings(cards, boxes, [1, 1.55, 3.4][trial % 3]);
    const rects = [...cards, ...boxes].map((item, i) => ({ ...item, ...points[i] }));
    rects.forEach((rect, i) => {
      assert.ok(!rects.slice(0, i).some((other) => overlap(rect, other, 4)), `trial ${trial}`);
    });
  }
});
