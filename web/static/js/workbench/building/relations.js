// The relations on offer for some variables. In a pattern, $1 stands for the first variable.

/** @import {Variable} from "../protocol.js" */

/** @typedef {{label: string, condition: string}} Relation */

const ORDERS = ["$1 < $2", "$1 <= $2", "$1 > $2", "$1 >= $2"];
const EQUALITIES = ["$1 != $2", "$1 = $2"];
/** @type {Record<string, string[]>} by the kind of the values and the number of variables */
const PATTERNS = {
  "integer 1": ["$1 mod 2 = 0", "$1 mod 2 != 0"],
  "integer 2": [
    ...ORDERS,
    ...EQUALITIES,
    "$1 + 1 = $2",
    "abs($1 - $2) = 1",
    "abs($1 - $2) > 1",
    "$1 divides $2",
  ],
  "integer 3": ["$1 + $2 = $3", "$1 * $2 = $3", "$1 + $2 < $3", "abs($1 - $2) = $3"],
  "symbol 2": [...EQUALITIES, ...ORDERS, "letter($1, 1) = letter($2, 1)"],
  "boolean 1": ["$1", "not $1"],
  "boolean 2": ["$1 -> $2", "$1 or $2", "$1 and $2", "$1 xor $2", "$1 <-> $2", "not ($1 and $2)"],
  "boolean 3": ["$1 or $2 or $3", "$1 and $2 -> $3", "$1 and $2 <-> $3", "$1 or $2 <-> $3"],
};
/** @type {Record<string, string>} */
const SIGNS = { "<->": "↔", "->": "→", "<=": "≤", ">=": "≥", "!=": "≠", " - ": " − ", "*": "×" };

/**
 * @param {Variable[]} scope
 * @returns {Relation[]} none if numbers and symbols are mixed, which only a table can relate
 */
export function relationsFor(scope) {
  const kinds = new Set(scope.map(({ kind }) => kind));
  if (kinds.size > 1 && kinds.has("symbol")) return [];
  const kind = kinds.size > 1 ? "integer" : scope[0]?.kind;
  const places = scope.map((_, i) => `$${i + 1}`);
  const many = [
    kind !== "boolean" && `alldifferent(${places.join(", ")})`,
    places
      .slice(1)
      .map((place) => `$1 = ${place}`)
      .join(" and "),
  ].flatMap((pattern) => (scope.length > 2 && pattern) || []);
  const fill = (/** @type {string} */ pattern, /** @type {"name" | "spelling"} */ as) =>
    pattern.replace(/\$(\d+)/g, (_, place) => scope[place - 1][as]);
  return [...(PATTERNS[`${kind} ${scope.length}`] ?? []), ...many].map((pattern) => ({
    label: fill(typeset(pattern), "name"),
    condition: fill(pattern, "spelling"),
  }));
}

/** @param {string} pattern */
function typeset(pattern) {
  return pattern
    .replace(/abs\((.*)\)/, "|$1|")
    .replace(/<->|->|[<>!]=| - |\*/g, (sign) => SIGNS[sign]);
}
