/** @import {Frame} from "../frame.js" */
/** @import {Algorithm, Panel} from "../protocol.js" */
import { byId, figure, html, show } from "../../dom.js";
import { parts } from "../parts.js";
import { listPanel } from "./lists.js";
import { keepInView } from "./scrolling.js";

/** @param {Panel} panel */
const isWide = ({ shape }) => ["by-arc", "by-value", "by-pair"].includes(shape);

/** The algorithm's own data structures, whatever they are: each is drawn by its shape. */
export class Panels {
  /** @type {Algorithm | null} */
  #algorithm = null;
  /** @type {{panel: Panel, id: number, heading: HTMLElement, body: HTMLElement}[]} */
  #sections = [];
  #pick;

  /** @param {(arc: number) => void} pick */
  constructor(pick) {
    this.#pick = pick;
  }

  /** @param {Frame} frame */
  draw(frame) {
    if (frame.algorithm !== this.#algorithm) this.#build(frame.algorithm);
    for (const { panel, id, heading, body } of this.#sections) {
      const focused = body.contains(document.activeElement);
      const list = isWide(panel) ? null : listPanel(frame, panel, id, this.#pick);
      heading.textContent = list?.count ? `${panel.title} · ${figure(list.count)}` : panel.title;
      const wide =
        panel.shape === "by-pair"
          ? parts.relations.loaded?.pairsPanel
          : parts.tables.loaded?.tablePanel;
      show(body, list?.body ?? wide?.(frame, panel, id));
      if (focused) body.focus(); // the element that had the focus has just been replaced
    }
    for (const { panel, body } of this.#sections) {
      const lit =
        [...body.querySelectorAll(".lit")].at(-1) ?? body.querySelector(".read, .current");
      if (panel.item !== "arc") keepInView(body, lit);
    }
  }

  /** @param {Algorithm} algorithm */
  #build(algorithm) {
    this.#algorithm = algorithm;
    this.#sections = algorithm.panels.flatMap((panel, id) => {
      const heading = html("h2", { class: "eyebrow" });
      const body = html("div", {
        class: "panel-body",
        tabindex: 0,
        role: "group",
        "aria-label": panel.title,
      });
      return ["in-diagram", "tree"].includes(panel.shape) ? [] : [{ panel, id, heading, body }];
    });
    for (const [place, wide] of /** @type {const} */ ([
      ["lists", false],
      ["tray", true],
    ])) {
      const sections = this.#sections.filter(({ panel }) => isWide(panel) === wide);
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
