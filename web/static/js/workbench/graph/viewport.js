/** @import {Core, NodeSingular} from "../../../../vendor/cytoscape/cytoscape.esm.min.mjs" */
/** @import {Point} from "../protocol.js" */
import { byId } from "../../dom.js";

const MARGIN = 20;
const TIGHT_MARGIN = 8;
const CLOSE_UP = 1.3;
const SMALLEST_FITTED_PICTURE = { width: 480, height: 260 };
export const NARROW_SCREEN = 520;

/** Zoom and pan. The picture stays fitted to its room until the user moves it; then Fit shows. */
export class Viewport {
  fitted = true;
  /** Whether the picture needs all the room that it can get. */
  tight = false;
  #button = byId("fit");
  #cy;

  /**
   * @param {Core} cy
   * @param {HTMLElement} container
   * @param {() => void} onResize
   */
  constructor(cy, container, onResize) {
    this.#cy = cy;
    cy.on("dragpan scrollzoom pinchzoom", () => this.#setFitted(false));
    new ResizeObserver(() => {
      cy.resize();
      if (this.fitted) this.fit();
      onResize();
    }).observe(container);
  }

  /** The canvas's width over its height, to the nearest quarter. */
  get aspect() {
    return Math.max(1, Math.round((4 * this.#cy.width()) / Math.max(1, this.#cy.height()))) / 4;
  }

  /** @param {boolean} fitted */
  #setFitted(fitted) {
    this.fitted = fitted;
    if (fitted && document.activeElement === this.#button) byId("workbench").focus();
    this.#button.hidden = fitted;
  }

  fit() {
    const cy = this.#cy;
    this.#setFitted(true);
    if (cy.nodes().empty()) return;
    const nodes = cy.nodes().boundingBox({ includeLabels: false });
    const inferred = cy.edges(".inferred"); // these bow outwards, and carry labels
    const bows = inferred.empty() ? nodes : inferred.boundingBox({});
    const [x1, y1] = [Math.min(nodes.x1, bows.x1), Math.min(nodes.y1, bows.y1)];
    const [w, h] = [Math.max(nodes.x2, bows.x2) - x1, Math.max(nodes.y2, bows.y2) - y1];
    const margins = 2 * (this.tight ? TIGHT_MARGIN : MARGIN);
    const zoom = Math.min(
      (cy.width() - margins) /
        (cy.width() < NARROW_SCREEN ? w : Math.max(w, SMALLEST_FITTED_PICTURE.width)),
      (cy.height() - margins) / Math.max(h, SMALLEST_FITTED_PICTURE.height / 2),
      Math.max(1.2, cy.height() / SMALLEST_FITTED_PICTURE.height),
    );
    cy.zoom(zoom);
    cy.pan({
      x: cy.width() / 2 - (x1 + w / 2) * cy.zoom(),
      y: cy.height() / 2 - (y1 + h / 2) * cy.zoom(),
    });
  }

  /**
   * @param {number} factor
   * @param {NodeSingular} [node] stays where it is on the screen; by default the middle does
   */
  zoomBy(factor, node) {
    const cy = this.#cy;
    const renderedPosition = node?.renderedPosition() ?? { x: cy.width() / 2, y: cy.height() / 2 };
    this.#setFitted(false);
    cy.zoom({ level: cy.zoom() * factor, renderedPosition });
  }

  /** @param {Point} pixels */
  panBy(pixels) {
    this.#setFitted(false);
    this.#cy.panBy(pixels);
  }

  /**
   * Zooms in until the values are legible.
   * @param {NodeSingular} [node]
   */
  closeUp(node) {
    this.#setFitted(false);
    this.#cy.zoom(Math.max(CLOSE_UP, this.#cy.zoom() * CLOSE_UP));
    this.#cy.center(node);
  }

  /**
   * Once the user has zoomed in, the view follows the run to a variable that is out of sight.
   * @param {NodeSingular} [node]
   */
  reveal(node) {
    if (!node || this.fitted) return;
    const { x1, y1, x2, y2 } = this.#cy.extent();
    const at = node.boundingBox();
    if (at.x1 < x1 || at.x2 > x2 || at.y1 < y1 || at.y2 > y2) this.#cy.center(node);
  }
}
