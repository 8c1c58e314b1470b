/** @import {Frame} from "../frame.js" */
/** @import {Algorithm, Panel} from "../protocol.js" */
import { byId, figure, html, show, update } from "../../dom.js";
import { parts } from "../parts.js";
import { listPanel } from "./lists.js";
import { Scroller } from "./scroller.js";
import { keepInView } from "./scrolling.js";

/** @param {Panel} panel */
const isWide = ({ shape }) => ["by-arc", "by-value", "by-pair"].includes(shape);

/**
 * The tray's height goes by what it holds.
 * @param {Element} relations
 */
function suitTray({ classList }) {
  for (const kind of ["comparisons", "dense"])
    byId("tray").classList.toggle(`holds-${kind}`, classList.contains(kind));
}

/** The algorithm's own data structures, whatever they are: each is drawn by its shape. */
export class Panels {
  /** @type {Algorithm | null} */
  #algorithm = null;
  /** @type {{panel: Panel, id: number, heading: HTMLElement, body: HTMLElement, scroller: Scroller}[]} */
  #sections = [];
  #pick;

  /** @param {(arc: number) => void} pick */
  constructor(pick) {
    this.#pick = pick;
  }

  /** @param {Frame} frame */
  draw(frame) {
    if (frame.algorithm !== this.#algorithm) this.#build(frame.algorithm);
    for (const { panel, id, heading, body, scroller } of this.#sections) {
      const list = isWide(panel) ? null : listPanel(frame, panel, id, this.#pick);
      update(heading, list?.count ? `${panel.title} · ${figure(list.count)}` : panel.title);
      const wide =
        panel.shape === "by-pair"
          ? parts.relations.loaded?.pairsPanel
          : parts.tables.loaded?.tablePanel;
      const contents = list?.body ?? wide?.(frame, panel, id);
      if (panel.shape === "by-pair" && contents instanceof Element) suitTray(contents);
      scroller.draw(contents);
      if (panel.item === "arc") continue;
      const lit =
        [...body.querySelectorAll(".lit")].at(-1) ?? body.querySelector(".read, .current");
      keepInView(body, lit);
    }
  }

  /** @param {Algorithm} algorithm */
  #build(algorithm) {
    this.#algorithm = algorithm;
    for (const { scroller } of this.#sections) scroller.observer.disconnect();
    this.#sections = algorithm.panels.flatMap((panel, id) => {
      const heading = html("h2", { class: "eyebrow" });
      const body = html("div", {
        class: "panel-body",
        tabindex: 0,
        role: "group",
        "aria-label": panel.title,
      });
      return ["in-diagram", "tree"].includes(panel.shape)
        ? []
        : [{ panel, id, heading, body, scroller: new Scroller(body) }];
    });
    for (const [place, wide] of /** @type {const} */ ([
      ["lists", false],
      ["tray", true],
    ])) {
      const sections = this.#sections.filter(({ panel }) => isWide(panel) === wide);
      byId(place).className = place;
      byId(place).hidden = sections.length === 0;
      show(
        byId(place),
        sections.map(({ panel, heading, body }) =>
          html("section", { class: `panel ${panel.shape} of-${panel.item}` }, heading, body),
        ),
      );
    }
  }
}
