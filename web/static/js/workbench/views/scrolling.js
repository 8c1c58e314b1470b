/**
 * Scrolls a box, and never the page around it, until an element inside it shows. It waits until all
 * the views have drawn, so that the page is laid out once and not for each of them.
 * @param {HTMLElement} box
 * @param {Element | null | undefined} element
 */
export function keepInView(box, element) {
  if (element) queueMicrotask(() => element.isConnected && scrollTo(box, element));
}

/**
 * @param {HTMLElement} box
 * @param {Element} element
 */
function scrollTo(box, element) {
  const outer = box.getBoundingClientRect();
  const inner = element.getBoundingClientRect();
  if (inner.top < outer.top) box.scrollTop -= outer.top - inner.top + 24;
  else if (inner.bottom > outer.bottom) box.scrollTop += inner.bottom - outer.bottom + 6;
  if (inner.left < outer.left) box.scrollLeft -= outer.left - inner.left + 24;
  else if (inner.right > outer.right) box.scrollLeft += inner.right - outer.right + 24;
}
