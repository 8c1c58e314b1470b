/** @import {Playback} from "../playback.js" */
/** @import {Move} from "../player.js" */
/** @import {Grain, Progress} from "../protocol.js" */
/** @import {Run} from "../session.js" */
import { byId, figure, show, svg, update } from "../../dom.js";
import { THE_END } from "../player.js";

/** The buttons, the timeline and the keys that move through a run. */
export class Transport {
  /** @type {Grain | null} null leaves it to the algorithm */
  chosenGrain = null;
  /** @type {Progress | null} */
  #marked = null;
  /** @type {EventTarget | null} the control that has the focus because it was clicked */
  #clicked = null;
  #scrubbing = false;
  #timeline = byId("timeline", HTMLInputElement);
  #grain = byId("grain", HTMLSelectElement);

  /**
   * @param {Playback} playback
   * @param {(move: Move) => void} go
   * @param {() => void} onGrain
   */
  constructor(playback, go, onGrain) {
    const speed = byId("speed", HTMLSelectElement);
    const commands = {
      start: () => go({ step: 0 }),
      back: () => go({ count: -1, by: this.grain }),
      play: () => byId("play").ariaDisabled !== "true" && playback.toggle(),
      step: () => go(playback.forward()),
      end: () => go({ step: THE_END }),
    };
    for (const [id, command] of Object.entries(commands))
      byId(id).addEventListener("click", command);
    this.#timeline.addEventListener("input", () => go({ step: this.#timeline.valueAsNumber }));
    this.#grain.addEventListener("change", () => {
      this.chosenGrain = this.grain;
      onGrain();
    });
    playback.speed = Number(speed.value);
    speed.addEventListener("change", () => {
      playback.speed = Number(speed.value);
    });
    this.#watchPointer();
    const { start, back, play, step, end } = commands;
    this.#listenFor({
      Home: start,
      ArrowLeft: back,
      PageUp: back,
      " ": play,
      ArrowRight: step,
      PageDown: step,
      End: end,
    });
  }

  get grain() {
    return /** @type {Grain} */ (this.#grain.value);
  }

  /**
   * Offers the grains that a run has, and takes its usual one unless the user has chosen.
   * @param {Run} run
   */
  suit({ opened: { algorithm } }) {
    const hasNodes = algorithm.family === "search";
    const byNode = this.#grain.querySelector("option[value=node]");
    if (byNode instanceof HTMLOptionElement) byNode.hidden = byNode.disabled = !hasNodes;
    const usual = hasNodes ? "node" : "revision";
    if (this.chosenGrain === usual || (this.chosenGrain === "node" && !hasNodes))
      this.chosenGrain = null;
    const grain = this.chosenGrain ?? usual;
    if (this.grain !== grain) this.#grain.value = grain;
  }

  #watchPointer() {
    addEventListener("pointerdown", ({ target }) => {
      this.#clicked =
        target instanceof Element
          ? target.closest("button, [role=button], select, summary, input")
          : null;
      this.#scrubbing = target === this.#timeline;
    });
    for (const type of ["pointerup", "pointercancel"]) {
      addEventListener(type, () => {
        this.#scrubbing = false;
      });
    }
    // After a choice with the mouse, the arrows should step and not choose again.
    addEventListener("change", ({ target }) => {
      if (target === this.#clicked && target instanceof HTMLSelectElement) target.blur();
    });
  }

  /** @param {Record<string, () => unknown>} keys */
  #listenFor(keys) {
    const onKey = (/** @type {KeyboardEvent} */ event) => {
      if (event.key === "Tab") this.#clicked = null;
      const command = keys[event.key];
      if (!command || event.altKey || event.ctrlKey || event.metaKey || this.#isTaken(event))
        return;
      event.preventDefault();
      if (event.type === "keydown") command();
    };
    addEventListener("keydown", onKey, { capture: true });
    addEventListener("keyup", onKey, { capture: true }); // some browsers press a button on this
  }

  /**
   * Whether the focused control has its own use for a key. One that was merely clicked does not.
   * @param {KeyboardEvent} event
   */
  #isTaken({ target, key }) {
    if (!(target instanceof Element) || target === this.#timeline) return false;
    if (target.closest("textarea, dialog, [contenteditable]")) return true;
    if (key.startsWith("Page")) return false; // a clicker must work wherever the focus is
    if (target.matches("[type=checkbox]")) return key === " " && target !== this.#clicked;
    if (target.closest("input, select")) return true;
    if (target.matches("[role=application]")) return key.startsWith("Arrow");
    if (target.matches(".tree [role=button]")) return !this.#clicked && /^( |Arrow)/.test(key);
    return (
      target !== this.#clicked && target.matches(key === " " ? "button, summary" : "[role=tab]")
    );
  }

  /**
   * @param {Run | null} run
   * @param {boolean} playing
   */
  draw(run, playing) {
    const player = run && !run.opened.misfit ? run.player : null;
    const number = player?.reel?.step.number ?? 0;
    const head = Math.max(number, player?.progress.head ?? 0);
    const stuck = !player || player.atHead;
    const disabled = {
      start: number === 0,
      back: number === 0,
      play: !player,
      step: stuck,
      end: stuck,
    };
    for (const [id, off] of Object.entries(disabled)) byId(id).classList.toggle("spent", off);
    byId("play").ariaDisabled = String(!player);
    byId("play").classList.toggle("playing", playing);
    update(byId("play-label"), playing ? "Pause" : "Play");
    const timeline = this.#timeline;
    timeline.max = String(head);
    if (!this.#scrubbing) timeline.value = String(number);
    timeline.ariaValueText = `${figure(number)} of ${figure(head)}`;
    timeline.style.setProperty("--done", String(head === 0 ? 0 : timeline.valueAsNumber / head));
    update(byId("position"), `${figure(number)} / ${figure(head)}`);
    this.#mark(player?.progress ?? null);
  }

  /** @param {Progress | null} progress */
  #mark(progress) {
    if (progress === this.#marked) return;
    this.#marked = progress;
    const tick = (/** @type {number} */ step, /** @type {string} */ kind) => {
      const x = `${(100 * step) / Math.max(1, progress?.head ?? 1)}%`;
      return svg("line", { class: kind, x1: x, x2: x, y1: 0, y2: "100%" });
    };
    const ticks = (progress?.removals ?? []).map((step) => tick(step, "removal"));
    if (progress && progress.initialised > 0) ticks.push(tick(progress.initialised, "milestone"));
    show(byId("ticks"), svg("svg", { class: ticks.length > 60 ? "dense" : null }, ticks));
  }
}
