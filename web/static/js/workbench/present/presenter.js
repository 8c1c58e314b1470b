/** @import {Workbench} from "../workbench.js" */
/** @import {Keys, Shortcut} from "./keys.js" */
import { byId, update } from "../../dom.js";
import { SidePanel } from "./panel.js";

/** The workbench for a projector: the picture, the sentence and one panel, as large as they go. */
export class Presenter {
  #page = byId("workbench");
  #pausing = byId("pausing", HTMLInputElement);
  #wasCompact = false;
  #bench;
  #keys;
  #panel;

  /**
   * @param {Workbench} bench
   * @param {Keys} keys
   */
  constructor(bench, keys) {
    this.#bench = bench;
    this.#keys = keys;
    this.#panel = new SidePanel(() => bench.repaint());
    bench.onDraw(() => this.#draw());
    this.#pausing.addEventListener("change", () => bench.redraw());
    byId("leave").addEventListener("click", () => this.#set(false));
    addEventListener("keydown", ({ key }) => {
      if (key === "Escape" && !document.querySelector("dialog[open]")) this.#set(false);
    });
    // In full screen the browser takes Esc for itself, even when it was meant for a dialog.
    addEventListener("fullscreenchange", () => {
      if (!document.fullscreenElement && !document.querySelector("dialog[open]")) this.#set(false);
    });
  }

  get #on() {
    return this.#page.classList.contains("presenting");
  }

  toggle() {
    this.#set(!this.#on);
  }

  /** @param {boolean} on */
  #set(on) {
    if (on === this.#on) return;
    if (on) this.#wasCompact = this.#page.classList.contains("compact");
    this.#page.classList.toggle("presenting", on);
    this.#page.classList.toggle("compact", on || this.#wasCompact);
    this.#keys.presenting = on ? this.#shortcuts() : [];
    history.replaceState({ presenting: on }, ""); // so that a reload stays here
    if (on) this.#fillScreen();
    else if (document.fullscreenElement) document.exitFullscreen();
    if (!on) this.#panel.close();
    this.#bench.canvas.graph.present(on);
    this.#bench.repaint();
    const origin = this.#wasCompact ? "present-here" : "present";
    byId(on ? "workbench" : origin).focus({ preventScroll: true });
  }

  /** A browser allows that only after a key or a click. If it refuses, the view fills the window. */
  #fillScreen() {
    if (!this.#on) return;
    if (navigator.userActivation?.isActive ?? true) {
      document.documentElement.requestFullscreen?.().catch(() => {});
    } else addEventListener("keyup", () => this.#fillScreen(), { once: true });
  }

  #draw() {
    const { frame, playback, session } = this.#bench;
    playback.asking = this.#on && this.#pausing.checked;
    this.#page.classList.toggle("pausing", playback.asking);
    this.#page.classList.toggle("asking", playback.asking && playback.beforeResult);
    if (!this.#on || !frame) return;
    update(byId("network-title"), session.run?.opened.network.title);
    this.#panel.draw(frame);
  }

  /** @returns {Shortcut[]} */
  #shortcuts() {
    const { canvas, mode } = this.#bench;
    const click = (/** @type {string} */ id) => () => document.getElementById(id)?.click();
    const menu =
      (/** @type {string} */ selector, by = 1) =>
      () =>
        turn(selector, by);
    const rooms = [
      { key: "r", does: "Start a room, or show its code", act: click("start-room") },
      { key: "a", does: "Ask the room", act: click("ask-room") },
    ];
    return [
      { key: "h", does: "Hold: pause before each result", act: click("pausing") },
      { key: "v", does: "The next panel", act: menu("#chosen-panel") },
      { key: "g", does: "Step by another grain", act: menu("#grain") },
      { key: "+", does: "Play faster", act: menu("#speed") },
      { key: "-", does: "Play slower", act: menu("#speed", -1) },
      { key: "s", does: "Graph or picture", act: menu("#showing:not([hidden])") },
      { key: "z", does: "Close up, or the whole graph", act: () => canvas.graph.toggleCloseUp() },
      { key: "t", does: "The next theme", act: menu(".presenter [name=theme]") },
      ...(mode === "full" ? rooms : []),
    ];
  }
}

/**
 * Chooses a menu's next or previous option, as the user would.
 * @param {string} selector
 * @param {number} by
 */
function turn(selector, by) {
  const menu = document.querySelector(selector);
  if (!(menu instanceof HTMLSelectElement)) return;
  const options = [...menu.options].filter((option) => !option.disabled);
  const next = options.indexOf(menu.selectedOptions[0]) + by;
  const wraps = menu.id !== "speed";
  const chosen = options[wraps ? next % options.length : next];
  if (!chosen) return;
  menu.value = chosen.value;
  menu.dispatchEvent(new Event("change", { bubbles: true }));
}
