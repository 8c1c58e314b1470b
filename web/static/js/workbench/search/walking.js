// The search tree from the keyboard: it is one stop for Tab, and the arrows follow its branches.

/**
 * The attributes that make a shape a button in the tree.
 * @param {number | string} id
 * @param {number} parent
 * @param {string} name
 * @param {() => void} onclick
 */
export function pressable(id, parent, name, onclick) {
  const place = { "data-id": id, "data-parent": parent };
  return { role: "button", tabindex: -1, "aria-label": name, onclick, ...place };
}

/**
 * Up is the parent and down the first child; left and right go along a level.
 * @param {KeyboardEvent} event
 */
export function walk(event) {
  const { target: from, key } = event;
  if (event.defaultPrevented || !(from instanceof SVGElement)) return;
  if (!/^(Enter| |Arrow.*)$/.test(key) || event.altKey) return;
  event.preventDefault();
  if (!key.startsWith("Arrow")) return void from.dispatchEvent(new MouseEvent("click"));
  const all = buttonsIn(from.ownerSVGElement ?? from);
  const byId = new Map(all.map((button) => [button.dataset.id, button]));
  /** @type {(button?: SVGElement) => number} */
  const depth = (button) => (button ? 1 + depth(byId.get(button.dataset.parent)) : 0);
  const level = all.filter((button) => depth(button) === depth(from));
  const to = {
    ArrowUp: byId.get(from.dataset.parent),
    ArrowDown: all.find((button) => button.dataset.parent === from.dataset.id),
    ArrowLeft: level[level.indexOf(from) - 1],
    ArrowRight: level[level.indexOf(from) + 1],
  }[key];
  if (!to) return;
  from.tabIndex = -1;
  to.tabIndex = 0;
  to.focus();
}

/**
 * Call this before the tree is redrawn, and its result after. The stop for Tab is then the node that
 * had the focus or, failing that, the current one.
 * @param {HTMLElement} holder
 */
export function keepFocus(holder) {
  const focused = holder.contains(document.activeElement);
  // An unfolded triangle leaves the focus to its node.
  const id = holder.querySelector(":focus-visible")?.getAttribute("data-id")?.replace("+", "");
  return () => {
    const all = buttonsIn(holder);
    const stop =
      all.find((button) => button.dataset.id === id) ??
      all.find((button) => button.matches(".current"));
    if (stop) stop.tabIndex = 0;
    if (focused) stop?.focus({ preventScroll: true });
    return stop;
  };
}

/** @param {Element} holder */
function buttonsIn(holder) {
  return /** @type {SVGElement[]} */ ([...holder.querySelectorAll("[data-id]")]);
}
