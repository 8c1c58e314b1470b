// The race: its lanes on their clock, and its table.

import { byId, figure, html, show } from "../dom.js";
import { Refusal } from "../post.js";
import { fragment, note, setting } from "./address.js";
import { measure } from "./answers.js";
import { showMissing, showRunner } from "./laneView.js";
import { key } from "./marks.js";
import { workbenchAddress } from "./networkMenu.js";
import { raceTable } from "./tables.js";
import { isOver } from "./timeline.js";
import { Transport } from "./transport.js";

/** @import { Changes } from "./address.js" */
/** @import { Race, Remedy } from "./answers.js" */
/** @import { Draw } from "./laneView.js" */
/** @import { NetworkMenu } from "./networkMenu.js" */

// Browsers refuse a page that rewrites its address many times a second, as a held key would.
const ADDRESS_PAUSE_MILLISECONDS = 350;

export class RaceView {
  #menu;
  /** @type {Race | null} */
  #race = null;
  /** @type {Draw[]} */
  #lanes = [];
  #time = 0;
  #noted = 0;
  #noting = 0;
  #go;
  #transport = new Transport(
    (time, before) => this.#draw(time, before),
    () => this.#rest(),
  );

  /** @param {(changes: Changes) => void} go @param {NetworkMenu} menu */
  constructor(go, menu) {
    this.#go = go;
    this.#menu = menu;
  }

  /** Stops the clock, and leaves its reading in the address. */
  settle() {
    this.#transport.pause();
    if (this.#noting) this.#noteTime();
  }

  leave() {
    this.#race = null;
    this.#transport.abandon();
    clearTimeout(this.#noting);
    this.#noting = 0;
  }

  /** @param {AbortSignal} signal */
  async load(signal) {
    const at = setting("at") ?? "0";
    if (!/^\d+$/.test(at)) {
      throw new Refusal({
        message: `The setting at is "${at}". Make it a whole number of checks.`,
        part: "at",
      });
    }
    this.#menu.expect();
    const race = /** @type {Race} */ (await measure("race", fragment(), signal));
    this.#race = race;
    this.#menu.show(race);
    this.#showLanes(race);
    show(byId("results"), raceTable(race));
    this.#transport.load(race.stops, Number(at));
    return { ...race, file: `race-${race.example || "network"}.csv` };
  }

  /** @param {Race} race */
  #showLanes(race) {
    const end = race.stops.at(-1) || 1;
    /** @type {HTMLElement[]} */
    const flags = [];
    /** @type {number[]} */
    const finishes = [];
    this.#lanes = race.lanes.flatMap((lane, i) => {
      const body = byId(`body-${i + 1}`);
      const { result, query } = lane;
      if (result.kind === "missing") {
        showMissing(body, result, (remedy) => this.#apply(race, i, remedy));
        return [];
      }
      if (result.kind === "finished") {
        const share = result.checks / end;
        const flag = html("span", {}, key(i));
        flag.style.left = `${100 * share}%`;
        // Lanes that finish together are stacked, so that none hides another.
        const beneath = finishes.filter((other) => Math.abs(other - share) < 0.01).length;
        flag.style.bottom = `${0.55 * beneath}em`;
        finishes.push(share);
        flags.push(flag);
      }
      return [showRunner(body, race, lane, result, workbenchAddress(race, query))];
    });
    show(byId("flags"), flags);
  }

  /**
   * @param {Race} race
   * @param {number} lane
   * @param {Remedy} remedy
   */
  #apply(race, lane, remedy) {
    const lanes = race.lanes.map(({ word }) => word).with(lane, remedy.lane);
    byId(`algorithm-${lane + 1}`).focus(); // the remedy's button is about to go
    this.#go({ lanes: lanes.join(), pairs: remedy.pairs, normalise: remedy.normalise, at: null });
  }

  /** @param {number} time @param {number} before */
  #draw(time, before) {
    this.#time = time;
    for (const draw of this.#lanes) draw(time, before);
    const commentary = (this.#race?.lanes ?? [])
      .flatMap(({ label, result }) =>
        result.kind === "finished" && isOver(result, time)
          ? `${label} has finished, with ${figure(result.checks)} checks.`
          : [],
      )
      .join(" ");
    if (byId("commentary").textContent !== commentary) show(byId("commentary"), commentary);
  }

  #rest() {
    if (!this.#race) return;
    clearTimeout(this.#noting);
    const wait = this.#noted + ADDRESS_PAUSE_MILLISECONDS - performance.now();
    if (wait > 0) this.#noting = setTimeout(() => this.#noteTime(), wait);
    else this.#noteTime();
  }

  #noteTime() {
    clearTimeout(this.#noting);
    this.#noting = 0;
    this.#noted = performance.now();
    note({ at: this.#time || null });
  }
}
