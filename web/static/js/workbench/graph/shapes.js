// The sizes of what is drawn. Text is estimated, not measured, so that the automatic layout comes
// out the same whatever fonts a computer has.

/** @import {Network} from "../network.js" */
/** @import {Point} from "../protocol.js" */
/** @import {Size} from "./geometry.js" */
import { span } from "../ranges.js";

export const NAME_FONT = 20;
export const VALUE_FONT = 17;
export const BOX_FONT = 17;
export const MANY_VARIABLES = 14;
export const BAR = { width: 190, height: 12 };

const MOST_CHIPS = 20;
const LONGEST_ROW = 5;
/** Where there is much to draw, less white space round the same type lets it all be larger. */
const SPACING = {
  roomy: { chip: 34, inChip: 13, gap: 5, padding: 9, name: 25, inBox: 22 },
  dense: { chip: 24, inChip: 10, gap: 2, padding: 5, name: 21, inBox: 10 },
};
const WIDEST_ROW = 250;
const WIDEST_LINE = 150;
const WIDEST_CLAUSE = 190;
const LONGEST_TEXT = 18;

/**
 * @typedef {object} CardParts
 * @property {string} name
 * @property {Point} nameAt from the card's centre, as are all these points
 * @property {(Point & Size & {label: string})[]} chips none for a wide domain
 * @property {Point | null} barAt
 * @typedef {Size & CardParts} Card
 * @typedef {Size & {label: string}} Box
 */

/**
 * @param {string} text
 * @param {number} font
 */
function textWidth(text, font) {
  let ems = 0;
  for (const letter of text) {
    if (" iljtfrI.,:()[]'|!".includes(letter)) ems += 0.36;
    else if ("mwMW→↔…".includes(letter) || letter >= "\u2e80") ems += 1;
    else ems += /[a-z0-9]/.test(letter) ? 0.6 : 0.74;
  }
  return Math.ceil(ems * font);
}

/** @param {string} text */
function shortened(text) {
  const letters = [...text];
  return letters.length > LONGEST_TEXT + 2 ? `${letters.slice(0, LONGEST_TEXT).join("")}…` : text;
}

/**
 * A variable: its name, and a chip for each value or a bar for them all.
 * @param {Network} network
 * @param {number} x
 * @param {boolean} nameBeside puts the name before the chips and not above them
 * @param {typeof SPACING.roomy} spacing
 * @returns {Card}
 */
function card(network, x, nameBeside, spacing) {
  const { chip, inChip, gap, padding } = spacing;
  const { size } = network.variables[x];
  const name = shortened(network.variables[x].name);
  const nameWidth = textWidth(name, NAME_FONT * 1.08) + 8;
  const labels =
    size > MOST_CHIPS ? [] : span(0, size - 1).map((a) => shortened(network.label(x, a)));
  const chipWidth = Math.max(chip, ...labels.map((label) => textWidth(label, VALUE_FONT) + inChip));
  const fitting = Math.max(1, Math.min(LONGEST_ROW, Math.floor(WIDEST_ROW / (chipWidth + gap))));
  const rows = Math.max(1, Math.ceil(labels.length / fitting));
  const columns = Math.max(1, Math.ceil(labels.length / rows));
  const body =
    size > MOST_CHIPS
      ? { width: BAR.width + 8, height: BAR.height + 32 }
      : {
          width: columns * (chipWidth + gap) - gap,
          height: rows * (chip + gap) - gap,
        };
  const beside = nameBeside ? nameWidth + 8 : 0;
  const above = nameBeside ? 0 : spacing.name;
  const width = Math.max(body.width + beside, nameWidth) + 2 * padding;
  const height = body.height + above + 2 * padding;
  const left = (beside - body.width) / 2;
  const top = (above - body.height) / 2;
  return {
    width,
    height,
    name,
    nameAt: nameBeside ? { x: -body.width / 2 - 1, y: 1 } : { x: 0, y: top - spacing.name / 2 - 2 },
    chips: labels.map((label, a) => ({
      label,
      width: chipWidth,
      height: chip,
      x: left + (a % columns) * (chipWidth + gap) + chipWidth / 2,
      y: top + Math.floor(a / columns) * (chip + gap) + chip / 2,
    })),
    barAt: size > MOST_CHIPS ? { x: beside / 2, y: top + BAR.height / 2 + 3 } : null,
  };
}

/**
 * @param {Network} network
 * @param {number[]} variables
 * @param {boolean} dense
 */
export function cards(network, variables, dense) {
  const short = variables.every((x) => [...network.variables[x].name].length <= 2);
  const nameBeside = short && variables.every((x) => network.variables[x].size <= 4);
  return variables.map((x) => card(network, x, nameBeside, dense ? SPACING.dense : SPACING.roomy));
}

/**
 * As many words to a line as fit.
 * @param {string[]} words
 */
function filled(words) {
  /** @type {string[]} */
  const lines = [];
  for (const word of words) {
    const joined = `${lines.at(-1)} ${word}`;
    const joins = lines.length > 0 && !(lines.length === 1 && word.startsWith("("));
    if (joins && textWidth(joined, BOX_FONT) <= WIDEST_LINE) lines[lines.length - 1] = joined;
    else lines.push(word);
  }
  return lines;
}

/**
 * A constraint's label, broken into lines at "and" and "or" where it can be.
 * @param {string} text
 * @param {boolean} bare for a label on an edge, which has no frame to leave room for
 * @param {boolean} dense
 * @returns {Box}
 */
export function box(text, bare, dense = false) {
  const { inBox } = dense ? SPACING.dense : SPACING.roomy;
  const width = (/** @type {string} */ line) => textWidth(line, BOX_FONT);
  const clauses = width(text) <= WIDEST_LINE ? [text] : text.split(/ (?=(?:and|or|=) )/);
  const words = (/** @type {string} */ clause) => clause.split(/ |(?<=^\w{8,})(?=\()/);
  const lines = clauses.flatMap((clause) =>
    width(clause) <= WIDEST_CLAUSE ? [clause] : filled(words(clause)),
  );
  return {
    label: lines.join("\n"),
    width: Math.max(...lines.map(width)) + (bare ? 8 : inBox),
    height: lines.length * 20 + (bare ? 6 : inBox - 4),
  };
}
