// The tables of results.

import { figure, html } from "../dom.js";
import { key } from "./marks.js";

/** @import { Growth, Line, Race, Result } from "./answers.js" */

/**
 * @param {string} caption
 * @param {HTMLElement[]} headings
 * @param {{ label: string, cells: HTMLElement[] }[]} lanes
 */
function table(caption, headings, lanes) {
  const rows = lanes.map(({ label, cells }, lane) =>
    html("tr", {}, html("th", { scope: "row" }, key(lane), label), cells),
  );
  return html(
    "table",
    {},
    html("caption", { class: "unseen" }, caption),
    html("thead", {}, html("tr", {}, heading("Algorithm"), headings)),
    html("tbody", {}, rows),
  );
}

/** @param {string} text @param {string} [kind] */
function heading(text, kind) {
  return html("th", { scope: "col", class: kind }, text);
}

/** @param {Node | string} content */
function number(content) {
  return html("td", { class: "number" }, content);
}

/** @param {Result} result */
function checks(result) {
  if (result.kind === "missing") return "–";
  return (result.kind === "stopped" ? "more than " : "") + figure(result.checks);
}

/** @param {Race} race */
export function raceTable(race) {
  const lanes = race.lanes.map(({ label, result }) => {
    const done = result.kind === "finished" ? result : null;
    const sizes = Object.entries(done?.tables ?? {}).map(
      ([title, size]) => `${title} ${figure(size)}`,
    );
    const cells = [
      html("td", {}, result.summary),
      number(html("strong", {}, checks(result))),
      number(done ? figure(done.revisions) : "–"),
      number(done ? figure(done.removed) : "–"),
      html("td", { class: "sizes" }, done ? sizes.join(" · ") || "none" : "–"),
    ];
    return { label, cells };
  });
  const counts = ["Checks", "Revisions", "Values removed"].map((text) => heading(text, "number"));
  const headings = [heading("Outcome"), ...counts, heading("Peak table sizes", "sizes")];
  return table("Results", headings, lanes);
}

/**
 * The address of one point's run in the workbench.
 * @param {Growth} growth
 * @param {Line} line
 * @param {number} point
 */
export function pointAddress(growth, line, point) {
  return `./?${line.query}#${growth.fragments[point]}`;
}

/** @param {Growth} growth */
export function growthTable(growth) {
  const lanes = growth.lanes.map((line) => {
    const cells = line.results.map((result, point) => {
      if (result.kind === "missing") return number(result.summary.toLowerCase());
      const href = pointAddress(growth, line, point);
      const wiped = result.kind === "finished" && result.outcome === "wipeout";
      const aside = wiped && html("span", { class: "unseen" }, ", wipe-out");
      return number(html("a", { href, title: "Open in the workbench" }, checks(result), aside));
    });
    const slope = number(html("strong", {}, line.slope?.toFixed(2) ?? "–"));
    return { label: line.label, cells: [...cells, slope] };
  });
  const sizes = growth.sizes.map((size) => heading(`${growth.against.letter} = ${size}`, "number"));
  return table("Checks at each size", [...sizes, heading("Slope", "number")], lanes);
}
