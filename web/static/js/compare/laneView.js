// One lane of the race: its count, its progress and its domains.

import { button } from "../button.js";
import { classes, figure, html, show } from "../dom.js";
import { isOver, leftAt } from "./timeline.js";

/** @import { Finished, History, Missing, Race, Remedy, Row, Runner, Stopped } from "./answers.js" */
/** @typedef {(time: number, before: number) => void} Draw `before` is the stop before `time` */

const PLACES = ["1st", "2nd", "3rd", "4th"];
const MOST_ROWS_IN_ONE_COLUMN = 12;

/**
 * @param {HTMLElement} body
 * @param {Missing} result
 * @param {(remedy: Remedy) => void} apply
 */
export function showMissing(body, result, apply) {
  const offers = result.remedies.map((remedy) => button(remedy.label, () => apply(remedy)));
  const words = [html("strong", {}, result.summary), html("p", {}, result.reason)];
  show(body, html("div", { class: "misfit" }, words, offers));
}

/**
 * @param {HTMLElement} body
 * @param {Race} race
 * @param {Runner} lane
 * @param {Finished | Stopped} result the lane's
 * @param {string} workbench the address of its run
 * @returns {Draw}
 */
export function showRunner(body, race, lane, result, workbench) {
  const end = race.stops.at(-1) || 1;
  const count = html("p", { class: classes({ count: true, long: end >= 100_000 }) });
  const badge = html("span", { class: "badge" }, place(race, result));
  const progress = html("span");
  const track = html("div", { class: "bar progress" }, progress);
  const status = html("span");
  const remaining = html("span", { class: "remaining" });
  const rows = race.rows.map((row, i) => rowView(row, lane.histories[i]));
  const layout = classes({
    domains: true,
    dense: rows.length > MOST_ROWS_IN_ONE_COLUMN,
    roomy: rows.length <= 4 && race.rows.every((row) => row.size <= 5),
  });
  const label = `Open ${lane.label} in the workbench`;
  show(
    body,
    html("div", { class: "score" }, count, badge),
    track,
    html(
      "dl",
      { class: layout },
      rows.map((row) => row.element),
    ),
    html(
      "p",
      { class: "status" },
      remaining,
      status,
      html("a", { href: workbench, "aria-label": label, title: label }, "Workbench"),
    ),
  );
  const values = race.rows.reduce((sum, row) => sum + row.size, 0);
  return (time, before) => {
    const over = isOver(result, time);
    const checks = Math.min(time, result.checks);
    // A lane can end between two stops, and is then drawn as it ended.
    const now = over ? Infinity : time;
    const then = isOver(result, before) ? Infinity : before;
    const left = rows.reduce((sum, row) => sum + row.draw(now, then), 0);
    const cut = over && result.kind === "stopped";
    const unit = checks === 1 ? " check" : " checks";
    show(count, cut && "more than ", html("strong", {}, figure(checks)), unit);
    badge.hidden = !over || cut;
    progress.style.width = `${(100 * checks) / end}%`;
    track.classList.toggle("done", over && !cut);
    show(remaining, `${figure(left)} of ${figure(values)} values left`);
    show(status, over && html("strong", {}, cut ? "At the limit" : result.summary));
  };
}

/**
 * Equal counts share a place. A lane that was stopped sooner might have beaten this one.
 * @param {Race} race
 * @param {Finished | Stopped} own
 */
function place(race, own) {
  const ahead = race.lanes
    .map((lane) => lane.result)
    .filter((result) => result.kind !== "missing" && result.checks < own.checks);
  const known = ahead.every((result) => result.kind === "finished");
  return [
    html("span", { class: "unseen" }, "Finished "),
    known ? `✓ ${PLACES[ahead.length]}` : "✓",
  ];
}

/**
 * @param {Row} row
 * @param {History} history
 */
function rowView(row, history) {
  const picture = row.values.length > 0 ? chips(row, history) : bar(row);
  const element = html("div", {}, html("dt", { title: row.name }, row.name), picture.element);
  return {
    element,
    /** @param {number} time @param {number} before */
    draw(time, before) {
      const left = leftAt(row, history, time);
      picture.draw(left, leftAt(row, history, before));
      element.classList.toggle("empty", left === 0);
      return left;
    },
  };
}

/**
 * @param {Row} row
 * @param {History} history
 */
function chips(row, history) {
  const all = row.values.map((value) =>
    html("span", { class: classes({ chip: true, long: value.length > 2 }) }, value),
  );
  return {
    element: html("dd", { class: "chips" }, all),
    /** @param {number} left @param {number} leftBefore */
    draw(left, leftBefore) {
      history.removed.forEach((value, turn) => {
        const gone = turn < row.size - left;
        const fresh = gone && turn >= row.size - leftBefore;
        all[value].classList.toggle("gone", gone);
        all[value].classList.toggle("fresh", fresh);
        all[value].role = gone ? "deletion" : null;
      });
    },
  };
}

/** @param {Row} row */
function bar(row) {
  const fill = html("span");
  const count = html("span", { class: "left" });
  count.style.width = `${figure(row.size).length}ch`; // so that the bar keeps its length
  return {
    element: html("dd", { class: "amount" }, html("span", { class: "bar" }, fill), count),
    /** @param {number} left */
    draw(left) {
      fill.style.width = `${(100 * left) / (row.size || 1)}%`;
      count.textContent = figure(left);
    },
  };
}
