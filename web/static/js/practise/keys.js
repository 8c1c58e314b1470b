// The keys of a question. They work only while the focus is in it.

/** @type {Record<string, number | undefined>} */
const ALONG = { ArrowLeft: -1, ArrowRight: 1 };
/** @type {Record<string, number | undefined>} */
const ACROSS = { ArrowUp: -1, ArrowDown: 1 };

/** @param {ParentNode} within */
export function controls(within = document) {
  const all = within.querySelectorAll(".options :is(input, button, select)");
  return [...all].filter((control) => control instanceof HTMLElement);
}

/** @param {KeyboardEvent} event */
export function onKey(event) {
  const { target, key } = event;
  if (!(target instanceof HTMLElement) || event.ctrlKey || event.metaKey || event.altKey) return;
  const form = target.closest("#move");
  if (!form) return;
  if (target instanceof HTMLSelectElement) return; // a list has keys of its own
  const row = target.closest(".row");
  const along = ALONG[key];
  const across = ACROSS[key];
  if (key.toLowerCase() === "h") {
    const hint = form.querySelector("[value=hint]");
    if (hint instanceof HTMLElement) hint.click();
  } else if (row && /^\d$/.test(key)) choose(row, key);
  else if (row && across && row.parentElement?.children.length !== 1) enter(beside(row, across));
  else if (row && (along ?? across) && !target.matches("[type=radio]")) {
    const all = controls();
    all[all.indexOf(target) + (along ?? across ?? 0)]?.focus();
  } else return;
  event.preventDefault();
}

/**
 * A digit takes the option that it spells, or else the one at that place in a row without digits.
 * @param {Element} row
 * @param {string} digit
 */
function choose(row, digit) {
  const options = controls(row);
  const labels = options.map(
    (option) => option.closest(".choice")?.querySelector("span")?.textContent ?? "",
  );
  const numeric = labels.some((label) => /^-?\d+$/.test(label));
  const option = options[numeric ? labels.indexOf(digit) : Number(digit) - 1];
  option?.focus();
  option?.click();
  if (option?.matches("[type=radio]")) enter(beside(row, 1));
}

/**
 * @param {Element} row
 * @param {number} direction
 */
function beside(row, direction) {
  return direction > 0 ? row.nextElementSibling : row.previousElementSibling;
}

/** @param {Element | null} row */
function enter(row) {
  const options = row ? controls(row) : [];
  (options.find((option) => option.matches("[type=radio]:checked")) ?? options[0])?.focus();
}
