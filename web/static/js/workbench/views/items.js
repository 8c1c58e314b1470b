// How the numbers in a panel's cell are read, by the panel's kind of item.

/** @import {Frame} from "../frame.js" */
/** @import {Panel} from "../protocol.js" */

/** @typedef {[number, number]} Value a variable and one of its values */

/**
 * @param {readonly number[]} numbers
 * @returns {[number, number][]}
 */
export function pairsOf(numbers) {
  return Array.from({ length: numbers.length / 2 }, (_, i) => [numbers[2 * i], numbers[2 * i + 1]]);
}

/**
 * The values in a cell whose items are values, or values on arcs.
 * @param {Frame} frame
 * @param {Panel} panel
 * @param {readonly number[]} numbers
 * @returns {Value[]}
 */
export function valuesIn({ network }, panel, numbers) {
  return pairsOf(numbers).map(([owner, a]) => [
    panel.item === "value" ? owner : network.arcs[owner].variable,
    a,
  ]);
}

/**
 * The other variables' values in a support; none if the cell is empty or says "none".
 * @param {Frame} frame
 * @param {number} arc
 * @param {readonly number[]} tuple
 * @returns {Value[]}
 */
export function supportIn({ network }, arc, tuple) {
  const { constraint, position } = network.arcs[arc];
  if (tuple.length < 2) return [];
  return network.constraints[constraint].scope.flatMap((y, i) =>
    i === position ? [] : [/** @type {Value} */ ([y, tuple[i]])],
  );
}

/**
 * The attributes that make the graph light some values while the pointer is on an element.
 * @param {Value[]} values
 */
export function lighting(values) {
  return { "data-lights": JSON.stringify(values) };
}

/**
 * Calls back with the values under the pointer or the focus, and with none when it leaves. Call the
 * result after drawing, when the same element may stand for other values.
 * @param {(values: Value[]) => void} point
 */
export function onPointing(point) {
  let last = "[]";
  /** @type {Element | null} */
  let holder = null;
  const look = () => {
    const lights = (holder?.isConnected && holder.getAttribute("data-lights")) || "[]";
    if (lights !== last) point(JSON.parse(lights));
    last = lights;
  };
  for (const type of ["pointerover", "focusin"]) {
    document.addEventListener(type, ({ target }) => {
      holder = target instanceof Element ? target.closest("[data-lights]") : null;
      look();
    });
  }
  return look;
}
