// The server draws and marks everything. This keeps the address, the focus and the picture in step.

import { byId } from "../dom.js";
import { site } from "../site.js";
import { controls, onKey } from "./keys.js";
import { onPictureClick, reflect } from "./picture.js";

/** @type {{ajax: (verb: string, path: string, context: object) => Promise<void>}} */
const htmx = Reflect.get(window, "htmx");

/** After each answer from the server. */
function arrive() {
  const page = byId("practise");
  if (page.dataset.address) history.replaceState(null, "", site(page.dataset.address));
  byId("unreachable").hidden = true;
  reflect();
  const said = [...page.querySelectorAll("[data-say]")];
  byId("announcer").textContent = said.map((part) => part.textContent).join(" ");
  const task = page.querySelector(".practise-task");
  if (!(task instanceof HTMLElement)) return;
  const all = controls();
  const row = (all.find((control) => control.closest(".faulted")) ?? all[0])?.closest(".row");
  const held = row?.querySelector(".faulted input, [type=radio]:checked");
  const first = held ?? (row && controls(row)[0]) ?? task.querySelector("h2");
  if (first instanceof HTMLElement) first.focus({ preventScroll: true });
  reveal("steps", "li:last-child");
  reveal("tables", ".lit");
  const news = task.querySelector(".feedback [data-say]");
  if (news) news.scrollIntoView({ block: "nearest" });
  else if (task.getBoundingClientRect().top < 0) page.scrollIntoView();
}

/**
 * Scrolls a pane, and never the page, to something in it.
 * @param {string} id
 * @param {string} selector
 */
function reveal(id, selector) {
  const pane = document.getElementById(id);
  const part = pane?.querySelector(selector);
  if (!pane || !part) return;
  const beyond = part.getBoundingClientRect().bottom - pane.getBoundingClientRect().bottom;
  pane.scrollTop += Math.max(0, beyond + 16);
}

// A browser sends no fragment, so each request is given the network that it holds.
document.addEventListener("htmx:configRequest", (event) => {
  if (event instanceof CustomEvent) event.detail.parameters.network = location.hash.slice(1);
});
document.addEventListener("htmx:afterSettle", arrive);
for (const failure of ["htmx:sendError", "htmx:responseError"]) {
  document.addEventListener(failure, () => {
    byId("unreachable").hidden = false;
    byId("unreachable").scrollIntoView({ block: "nearest" });
  });
}
document.addEventListener("change", reflect);
document.addEventListener("focusin", reflect);
document.addEventListener("keydown", onKey);
document.addEventListener("click", (event) => {
  if (event.target instanceof Element && event.target.id === "print") window.print();
  else onPictureClick(event);
});
window.addEventListener("hashchange", () => location.reload());

if (location.hash.length > 1) {
  const values = Object.fromEntries(new URLSearchParams(location.search));
  const swap = "outerHTML settle:0ms";
  // A failure is announced by its event.
  htmx
    .ajax("post", site("practise"), { target: "#practise", select: "#practise", swap, values })
    .catch(() => {});
} else {
  document.getElementById("no-network")?.removeAttribute("hidden");
  arrive();
}
