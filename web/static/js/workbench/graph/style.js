import { BOX_FONT, NAME_FONT } from "./shapes.js";

const LARGE = {
  ".card": { "font-size": NAME_FONT + 2 },
  ".box": { "font-size": BOX_FONT + 1.5, "line-height": 1.1 },
};

const DENSE = {
  ".card": { "corner-radius": 14, "font-size": NAME_FONT },
  ".box": { "font-size": BOX_FONT, "line-height": 1.1 },
};

/** @typedef {{token: (name: string) => string, font: string}} Palette */

/**
 * The page's colours and typeface, until its theme changes.
 * @returns {Palette}
 */
export function pagePalette() {
  const page = getComputedStyle(document.documentElement);
  /** @type {Record<string, string>} */
  const known = {};
  const token = (/** @type {string} */ name) => {
    known[name] ??= page.getPropertyValue(`--${name}`).trim();
    return known[name];
  };
  return { token, font: token("sans").replaceAll('"', "").replace(/\s+/g, " ") };
}

/**
 * The graph's stylesheet, in the page's colours. The states of an arc differ in dash, width and
 * arrowhead too, so none depends on colour.
 * @param {Palette} palette
 * @param {boolean} large labels as large as their shapes allow
 * @param {boolean} dense for shapes with little room to spare
 * @returns {any[]}
 */
export function graphStyle({ token, font }, large, dense) {
  const line = (/** @type {string} */ name) => ({
    "line-color": token(name),
    "target-arrow-color": token(name),
  });
  const filled = (/** @type {string} */ name, /** @type {number} */ width) => ({
    "background-color": token(`${name}-wash`),
    "border-color": token(name),
    "border-width": width,
  });
  /** @type {Record<string, object>} */
  const rules = {
    core: { "active-bg-opacity": 0 },
    node: {
      width: "data(width)",
      height: "data(height)",
      label: "data(label)",
      shape: "round-rectangle",
      color: token("ink"),
      "font-family": font,
      "text-valign": "center",
      "background-color": token("paper"),
      "overlay-opacity": 0,
      "z-index-compare": "manual",
      "z-index": 2,
    },
    ".card": {
      "corner-radius": 24,
      "border-width": 1.5,
      "border-color": token("faint"),
      "font-size": NAME_FONT,
      "font-weight": 700,
      "text-margin-x": "data(nameX)",
      "text-margin-y": "data(nameY)",
    },
    ".card.active": filled("active", 3),
    ".card.solved": filled("good", 2.5),
    ".card.empty": { ...filled("loss", 3), "border-style": "double", "border-width": 6 },
    ".box": {
      "corner-radius": 3,
      "border-width": 1.5,
      "border-color": token("muted"),
      "font-size": BOX_FONT,
      "text-wrap": "wrap",
      "text-max-width": 1000,
      "line-height": 1.18,
    },
    ".box.retired": {
      color: token("muted"),
      "border-color": token("faint"),
      "border-style": "dotted",
    },
    ".box.active": { ...filled("active", 3), "border-style": "solid" },
    ".box.bare": { "border-width": 0, "background-color": token("canvas"), "corner-radius": 8 },
    ".box.bare.active": { "background-color": token("active-wash"), "font-weight": 700 },
    ".pointed": { "outline-width": 4, "outline-color": token("accent"), "outline-offset": 1 },
    edge: {
      ...line("faint"),
      width: 1.5,
      "curve-style": "straight",
      "overlay-opacity": 0,
      "z-index-compare": "manual",
      "z-index": 0,
    },
    "edge.waiting": {
      ...line("accent"),
      width: 2.5,
      "line-style": "dashed",
      "line-dash-pattern": [7, 4],
      "target-arrow-shape": "vee",
      "arrow-scale": 1.2,
    },
    "edge.consistent": { ...line("good"), width: 2.5, "target-arrow-shape": "triangle" },
    "edge.revising": {
      ...line("active"),
      width: 6.5,
      "target-arrow-shape": "triangle",
      "z-index": 1,
    },
    "edge.band": { ...line("active"), width: 16, "line-opacity": 0.22, events: "no" },
    "edge.inferred": {
      ...line("inferred"),
      width: 3,
      "line-style": "dotted",
      "curve-style": "unbundled-bezier",
      "control-point-distances": "data(bow)",
      label: "data(label)",
      color: token("inferred"),
      "font-family": font,
      "font-size": BOX_FONT,
      "font-weight": 700,
      "text-background-color": token("canvas"),
      "text-background-opacity": 1,
      "text-background-padding": 4,
      "z-index": 5,
      events: "no",
    },
    "edge.hovered": {
      "underlay-color": token("accent"),
      "underlay-opacity": 0.18,
      "underlay-padding": 9,
    },
  };
  return [...Object.entries(rules), ...Object.entries(dense ? DENSE : large ? LARGE : {})].map(
    ([selector, style]) => ({ selector, style }),
  );
}
