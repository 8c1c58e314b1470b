// Reads a chessboard, a Sudoku or a crossword off the screen, as the marks that the server spells
// in SVG and TikZ. Styles are resolved, so the file needs none of ours.

/** @import {Point} from "../protocol.js" */
import { outlinesOf } from "./outlines.js";

const NONE = -1;

/**
 * The marks of a picture from back to front, in the light theme.
 * @param {SVGSVGElement} picture
 */
export function traced(picture) {
  const root = document.documentElement;
  const { theme } = root.dataset;
  const copy = /** @type {SVGSVGElement} */ (picture.cloneNode(true)); // it has no transition under way
  root.dataset.theme = "light";
  picture.after(copy);
  try {
    return new Tracer(copy).marksIn(copy, 1);
  } finally {
    copy.remove();
    root.dataset.theme = theme;
  }
}

class Tracer {
  #probe = new OffscreenCanvas(1, 1).getContext("2d", { willReadFrequently: true });
  #fromScreen;

  /** @param {SVGSVGElement} picture */
  constructor(picture) {
    this.#fromScreen = matrixOf(picture).inverse();
  }

  /**
   * @param {Element} element
   * @param {number} inherited the opacity of the groups around it
   * @returns {object[]}
   */
  marksIn(element, inherited) {
    const style = getComputedStyle(element);
    const opacity = inherited * Number(style.opacity);
    if (!(element instanceof SVGGraphicsElement) || style.display === "none" || opacity === 0)
      return [];
    if (!(element instanceof SVGGeometryElement || element instanceof SVGTextElement))
      return [...element.children].flatMap((child) => this.marksIn(child, opacity));
    const fill = this.#colour(style.fill);
    const line = this.#colour(style.stroke);
    if (style.visibility !== "visible" || (fill === NONE && line === NONE)) return [];

    const matrix = this.#fromScreen.multiply(matrixOf(element));
    const scale = Math.hypot(matrix.a, matrix.b);
    const length = (/** @type {string} */ text) => scale * (Number.parseFloat(text) || 0);
    const place = (/** @type {Point} */ point) => {
      const { x, y } = matrix.transformPoint(point);
      return { x, y };
    };
    const { x, y, width, height } = element.getBBox();
    if (element instanceof SVGTextElement) {
      const centred = style.textAnchor !== "start";
      const text = {
        type: "text",
        at: place({ x: centred ? x + width / 2 : x, y: y + height / 2 }),
        text: element.textContent,
        size: length(style.fontSize),
        colour: this.#colour(style.fill, opacity),
        bold: Number(style.fontWeight) >= 600,
        centred,
      };
      return text.text ? [text] : [];
    }
    const [dash, gap = dash] = style.strokeDasharray.split(",").map(length);
    const paint = { fill, line, width: length(style.strokeWidth), dash, gap, opacity };
    if (element instanceof SVGPathElement) {
      return outlinesOf(element.getAttribute("d") ?? "").map((points) => ({
        type: "path",
        spots: points.map(place),
        paint: points.length > 2 ? paint : { ...paint, fill: NONE },
      }));
    }
    const centre = place({ x: x + width / 2, y: y + height / 2 });
    const radius = length(element.getAttribute("rx") ?? element.getAttribute("r") ?? "");
    return [
      {
        type: "tile",
        area: { centre, width: width * scale, height: height * scale },
        radius,
        paint,
      },
    ];
  }

  /**
   * A colour as a number, as it looks on white. Painting it reads every way that CSS has to write one.
   * @param {string} css
   */
  #colour(css, opacity = 1) {
    const probe = this.#probe;
    if (!probe || css === "none") return NONE;
    probe.clearRect(0, 0, 1, 1);
    probe.fillStyle = css;
    probe.fillRect(0, 0, 1, 1);
    const [red, green, blue, alpha] = probe.getImageData(0, 0, 1, 1).data;
    const onWhite = (/** @type {number} */ part) =>
      Math.round(255 - (255 - part) * opacity * (alpha / 255));
    return alpha === 0 ? NONE : (onWhite(red) << 16) | (onWhite(green) << 8) | onWhite(blue);
  }
}

/** @param {SVGGraphicsElement} element */
function matrixOf(element) {
  return DOMMatrix.fromMatrix(element.getScreenCTM() ?? undefined);
}
