// The page /compare. Every control changes the address, and the page is drawn from the address.

import { button } from "../button.js";
import { byId, html, show } from "../dom.js";
import { download } from "../download.js";
import { Refusal } from "../post.js";
import { addressWith, fragment, note, setting } from "./address.js";
import { GrowthView } from "./growth.js";
import { NetworkMenu } from "./networkMenu.js";
import { Pickers } from "./pickers.js";
import { RaceView } from "./race.js";
import { SearchView } from "./search.js";

/** @import { Changes } from "./address.js" */
/** @import { Lane } from "./answers.js" */
/**
 * @typedef {{ lanes: Lane[], remarks: string[], csv: string, file: string }} Comparison
 * @typedef {object} View one kind of comparison; the template marks its parts with `data-in`
 * @property {(signal: AbortSignal) => Promise<Comparison>} load measures and draws
 * @property {() => void} settle brings the address up to date
 * @property {() => void} leave stops all that might still change the address
 */

const FIRST_VIEW = "race";
const TOAST_MILLISECONDS = 3000;

/** @type {Map<string, View>} */
const views = new Map();
const menu = new NetworkMenu(go);
views.set(FIRST_VIEW, new RaceView(go, menu));
views.set("growth", new GrowthView(go));
views.set("search", new SearchView(go, menu));
const pickers = new Pickers((lanes) => go({ lanes: lanes.join(), at: null }));
const page = byId("compare");
const tabs = [...byId("views").querySelectorAll("a")];
const saveButton = byId("download", HTMLButtonElement);
let loading = new AbortController();
let toasting = 0;

/** @param {Changes} changes */
function go(changes) {
  for (const view of views.values()) view.settle();
  history.pushState(null, "", addressWith(changes));
  load();
}

async function load() {
  loading.abort();
  loading = new AbortController();
  const { signal } = loading;
  for (const view of views.values()) view.leave();
  const name = setting("view") ?? FIRST_VIEW;
  if (page.dataset.view !== name) reveal(name);
  page.ariaBusy = "true";
  saveButton.disabled = true;
  try {
    const view = views.get(name);
    if (!view) {
      const choices = [...views.keys()].join(", ");
      throw new Refusal({
        message: `The setting view is "${name}". Choose one of ${choices}.`,
        part: "view",
      });
    }
    present(await view.load(signal));
  } catch (failure) {
    if (signal.aborted) return;
    if (!(failure instanceof Refusal)) throw failure;
    refuse(failure);
  }
  page.ariaBusy = "false";
}

/** @param {string} name */
function reveal(name) {
  page.dataset.view = name;
  byId("stage").hidden = true;
  for (const part of page.querySelectorAll("[data-in]")) {
    part.toggleAttribute("hidden", !part.matches(`[data-in~="${CSS.escape(name)}"]`));
  }
  for (const tab of tabs) tab.ariaCurrent = tab.dataset.view === name ? "true" : null;
}

/** @param {Comparison} comparison */
function present({ lanes, remarks, csv, file }) {
  const words = lanes.map((lane) => lane.word);
  // Spelt out, so that a link outlives a change of defaults.
  if (words.length > 0) note({ lanes: words.join() });
  pickers.show(words);
  show(
    byId("remarks"),
    remarks.map((remark) => html("li", {}, remark)),
  );
  for (const tab of tabs) tab.href = addressWith({ view: tab.dataset.view ?? null });
  byId("fault").hidden = true;
  byId("stage").hidden = false;
  saveButton.disabled = false;
  saveButton.onclick = () => download(new Blob([csv], { type: "text/csv;charset=utf-8" }), file);
}

/** @param {Refusal} refusal */
function refuse({ message, reply: { part } }) {
  const inNetwork = part === "#";
  const offer = inNetwork ? "Use an example instead" : "Use the default instead";
  const mend = part ? () => go({ [part]: null }) : load;
  pickers.show([]);
  byId("stage").hidden = true;
  byId("fault").hidden = false;
  show(
    byId("fault"),
    html("h2", {}, part ? "This link cannot be compared as it is" : "No comparison just now"),
    html("p", {}, message),
    button(part ? offer : "Try again", mend, "primary"),
    inNetwork &&
      html("a", { class: "button", href: `./#${fragment()}` }, "Open it in the workbench"),
  );
}

async function share() {
  for (const view of views.values()) view.settle();
  const toast = byId("toast");
  clearTimeout(toasting);
  try {
    await navigator.clipboard.writeText(location.href);
    show(toast, "Link copied");
  } catch {
    // Browsers give no clipboard to a page on plain HTTP, as on a lecture hall's own network.
    show(toast, "Copy the link from the address bar: it holds this whole comparison.");
  }
  toasting = setTimeout(() => show(toast), TOAST_MILLISECONDS);
}

for (const tab of tabs) {
  tab.addEventListener("click", (event) => {
    if (event.ctrlKey || event.metaKey || event.shiftKey) return;
    event.preventDefault();
    go({ view: tab.dataset.view === FIRST_VIEW ? null : (tab.dataset.view ?? null) });
  });
}
byId("share").addEventListener("click", share);
window.addEventListener("popstate", load);
load();
