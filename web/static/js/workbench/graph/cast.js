// What to draw: the whole network if it is small enough to read, or else the neighbourhood of the
// variable in question.

/** @import {Network} from "../network.js" */
/** @import {Step} from "../protocol.js" */
import { span } from "../ranges.js";

const MOST_NODES = 120;
const MOST_ARCS = 200;
const FEW_ARCS = 44;
const MOST_ARCS_PER_VARIABLE = 4.5;
const MOST_IN_SCOPE = 12;
const MOST_AMONG = 8;

/**
 * @typedef {{variable: number, page: number}} Visit a neighbourhood that the user has asked for
 *
 * @typedef {object} Hub the variable in the middle, whose constraints are shown a page at a time
 * @property {number} variable
 * @property {number} page
 * @property {number} pages
 * @property {number} first how many of its constraints come before this page
 *
 * @typedef {{variables: number[], constraints: number[], whole: boolean, hub?: Hub}} Cast
 */

/** @param {Network} network */
export function fitsWhole({ variables, constraints, arcs }) {
  const tangled = arcs.length > Math.max(FEW_ARCS, MOST_ARCS_PER_VARIABLE * variables.length);
  return (
    variables.length + constraints.length <= MOST_NODES && arcs.length <= MOST_ARCS && !tangled
  );
}

/**
 * @param {Network} network
 * @param {Step} step
 * @param {Visit | null} visit
 * @param {number} room how many neighbours can be read
 * @returns {Cast}
 */
export function castOf(network, { focus, spotlight }, visit, room) {
  const { variables, constraints, arcs, constraintsOn } = network;
  if (fitsWhole(network)) {
    return {
      variables: span(0, variables.length - 1),
      constraints: span(0, constraints.length - 1),
      whole: true,
    };
  }
  if (!visit && spotlight && spotlight.variables.length > 1)
    return among(network, spotlight.variables);
  const usual =
    constraints[focus.constraint]?.scope[0] ?? spotlight?.variables[0] ?? arcs[0]?.variable;
  const x = visit?.variable ?? (focus.variable >= 0 ? focus.variable : (usual ?? 0));
  if (!variables[x]) return { variables: [], constraints: [], whole: false };
  const around = constraintsOn[x];
  const others = around.reduce((most, c) => Math.max(most, constraints[c].scope.length - 1), 1);
  // One wide constraint is as much as can be read at a time.
  const perPage = others > 2 ? 1 : Math.max(1, Math.floor(room / others));
  const pages = Math.max(1, Math.ceil(around.length / perPage));
  const page = visit
    ? visit.page % pages
    : Math.floor(Math.max(0, around.indexOf(focus.constraint)) / perPage);
  const first = page * perPage;
  const shown = around.slice(first, first + perPage);
  const linked = shown.flatMap((c) => constraints[c].scope.slice(0, MOST_IN_SCOPE));
  return {
    variables: [...new Set([x, ...linked])],
    constraints: shown,
    whole: false,
    hub: { variable: x, page, pages, first },
  };
}

/**
 * Some variables, and the constraints on them alone.
 * @param {Network} network
 * @param {number[]} together
 * @returns {Cast}
 */
function among({ constraints, constraintsOn }, together) {
  const lit = together.slice(0, MOST_IN_SCOPE).sort((a, b) => a - b);
  const inside = lit
    .flatMap((y) => constraintsOn[y])
    .filter((c) => constraints[c].scope.every((z) => lit.includes(z)));
  return { variables: lit, constraints: [...new Set(inside)].slice(0, MOST_AMONG), whole: false };
}
