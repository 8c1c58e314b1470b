// Relations that are kept as symbols: the comparisons known, and the sum that a step works out.

/** @import {Relations, Sum} from "./index.js" */
import { classes, counted, html } from "../../dom.js";

const VERDICTS = { new: "new", known: "nothing new", impossible: "impossible", "": "" };

/** @param {Relations} relations */
export function comparisonList({ comparisons, unlisted }) {
  const group = (/** @type {string} */ title, /** @type {boolean} */ wanted) => {
    const chips = comparisons
      .filter(({ inferred }) => inferred === wanted)
      .map(({ text, inferred, read, fresh }) =>
        html("li", { class: classes({ chip: true, inferred, read, lit: fresh }) }, text),
      );
    return [
      html("dt", {}, title),
      html("dd", {}, chips.length > 0 ? html("ul", { class: "chips" }, chips) : "none"),
    ];
  };
  const others = counted(unlisted, "other variable");
  return html(
    "div",
    { class: "comparisons" },
    html("dl", {}, group("Written", false), group("Inferred", true)),
    unlisted > 0 && html("p", { class: "hint" }, `Those on ${others} are not shown.`),
  );
}

/**
 * Comparisons one above another, with their signs in line and the total under a rule.
 * @param {Sum} sum
 */
export function columnSum({ terms, total, verdict }) {
  const cells = (/** @type {string} */ text) => {
    const [left, ...right] = text.split(" ≤ ");
    return [left, right.length > 0 && "≤", right.join(" ≤ ")].map((part) =>
      html("td", { class: "part" }, part),
    );
  };
  return html(
    "table",
    { class: "column-sum", "aria-label": "Sum of comparisons" },
    terms.map((term) => html("tr", {}, cells(term))),
    html("tr", { class: `total ${verdict}` }, cells(total || "? ≤ ?")),
    html("caption", { class: `remark ${verdict}` }, VERDICTS[verdict]),
  );
}
