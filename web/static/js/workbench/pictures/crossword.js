/** @import {Frame} from "../frame.js" */
/** @import {Network} from "../network.js" */
/** @import {CrosswordLayout} from "./crossword-layout.js" */
/** @import {PictureActions} from "./index.js" */
/** @import {End} from "./reading.js" */
/** @import {Mark} from "./square.js" */

import { show, svg } from "../../dom.js";
import { size } from "../ranges.js";
import { crosswordLayout } from "./crossword-layout.js";
import { Drawing, outline, SIDE, scopeOf, set } from "./drawing.js";
import { ifItFits } from "./index.js";
import { boundsOf, Square } from "./square.js";
import { WORD_FONT, WordList } from "./word-list.js";

const MARGIN = 4;
const GAP = 22;
const SMALLEST_WORD_PIXELS = 10;
/** The grid may shrink to this share of its size alone, to make room for the words. */
const LEAST_GRID_SHARE = 0.45;

/** A crossword: each square has the letters that its slots' words still offer. */
class Crossword extends Drawing {
  /** @type {Mark[][]} per slot and word */
  #marks = [];
  #fields;
  #list;
  #grid;
  #scope = svg("path", { class: "scope-outline" });
  #active = svg("path", { class: "active-outline" });

  /**
   * @param {Network} network
   * @param {CrosswordLayout} layout
   * @param {PictureActions} actions
   */
  constructor(network, layout, actions) {
    super("Grid", `A crossword of ${layout.slots.length} slots.`);
    const words = spelt(network);
    this.#grid = { width: layout.width * SIDE, height: layout.height * SIDE };
    this.#fields = layout.fields.map((field) => {
      const offered = field.ends.map(({ slot, letter }) => words[slot].map((word) => word[letter]));
      const labels = [...new Set(offered.flat())].sort();
      /** Per letter and slot: the words that have it here. */
      const carriers = labels.map((label) =>
        offered.map((letters) => [...letters.keys()].filter((a) => letters[a] === label)),
      );
      const title = field.ends.map(({ slot }) => network.variables[slot].name).join(", ");
      const seats = [...labels.keys()];
      const content = { title, labels, seats, seatCount: labels.length, padding: 8 };
      const square = new Square(field, content, (i) =>
        this.#click(field.ends, carriers[i], actions),
      );
      return { ...field, square, carriers };
    });
    this.#list = new WordList(network, layout, actions);
    show(
      this.element,
      svg("rect", { class: "blocks", ...this.#grid }),
      this.#fields.map(({ square }) => square.element),
      svg("rect", { class: "walls", ...this.#grid }),
      this.#scope,
      this.#active,
      layout.fields
        .filter(({ number }) => number > 0)
        .map(({ row, column, number }) =>
          svg("text", { class: "number", x: column * SIDE + 4, y: row * SIDE + 8 }, number),
        ),
      this.#list.element,
    );
    this.#arrange({ width: 0, height: 0 });
    new ResizeObserver(([{ contentRect }]) => this.#arrange(contentRect)).observe(this.element);
  }

  /**
   * Puts the words beside the grid or under it, whichever is larger, if they can be read.
   * @param {{width: number, height: number}} room in pixels
   */
  #arrange(room) {
    const grid = this.#grid;
    const list = this.#list;
    /** @param {{width: number, height: number}} box */
    const scale = ({ width, height }) => Math.min(room.width / width, room.height / height);
    const wide = {
      width: grid.width + GAP + list.width,
      height: Math.max(grid.height, list.height),
    };
    const tall = {
      width: Math.max(grid.width, list.width),
      height: grid.height + GAP + list.height,
    };
    const both = scale(wide) > scale(tall) ? wide : tall;
    const readable = scale(both) * WORD_FONT >= SMALLEST_WORD_PIXELS;
    const listed = readable && scale(both) >= LEAST_GRID_SHARE * scale(grid);
    const { width, height } = listed ? both : grid;
    const left = both === tall ? (grid.width - width) / 2 : 0;
    const top = both === wide ? (grid.height - height) / 2 : 0;
    const at =
      both === wide
        ? [grid.width + GAP, (grid.height - list.height) / 2]
        : [(grid.width - list.width) / 2, grid.height + GAP];
    set(list.element, "transform", `translate(${at})`);
    set(list.element, "display", listed ? "inline" : "none");
    const view = [left - MARGIN, top - MARGIN, width + 2 * MARGIN, height + 2 * MARGIN];
    set(this.element, "viewBox", view.join(" "));
  }

  /**
   * A removed letter stands for a word that had it: one that has just gone, if there is one.
   * @param {End[]} ends
   * @param {number[][] | undefined} carriers of the letter clicked
   * @param {PictureActions} actions
   */
  #click(ends, carriers, actions) {
    const words = (carriers ?? []).flatMap((own, i) =>
      own.map((a) => ({ x: ends[i].slot, a, ...this.#marks[ends[i].slot][a] })),
    );
    if (words.length > 0 && words.every(({ fate }) => fate !== "left")) {
      const { x, a } = words.find(({ fate }) => fate === "going") ?? words[0];
      actions.why(x, a);
    } else {
      const open = ends.find(({ slot }) => size(this.frame?.state.domains[slot] ?? []) > 1);
      actions.choose((open ?? ends[0]).slot);
    }
  }

  /** @param {number} x */
  placeOf(x) {
    return boundsOf(this.#fields.filter(({ ends }) => ends.some(({ slot }) => slot === x)));
  }

  /** @param {Frame} frame */
  paint(frame) {
    const scope = scopeOf(frame);
    this.#marks = frame.network.variables.map(({ labels }, x) =>
      labels.map((_, a) => ({
        fate: frame.fate(x, a),
        role: frame.role(x, a),
        pointed: this.isPointed(x, a),
      })),
    );
    for (const { ends, square, carriers } of this.#fields) {
      const marks = carriers.map((bySlot) =>
        letterMark(bySlot.map((words, i) => words.map((a) => this.#marks[ends[i].slot][a]))),
      );
      square.draw(marks, {
        active: ends.some(({ slot }) => slot === frame.focus.variable),
        scope: ends.some(({ slot }) => scope.has(slot)),
        empty: ends.some(({ slot }) => frame.state.domains[slot].length === 0),
      });
    }
    set(this.#scope, "d", this.#outlineOf(scope));
    set(this.#active, "d", this.#outlineOf(new Set([frame.focus.variable])));
    this.#list.draw(frame, this.#marks);
  }

  /** @param {Set<number>} slots */
  #outlineOf(slots) {
    return outline(this.#fields.filter(({ ends }) => ends.some(({ slot }) => slots.has(slot))));
  }
}

/**
 * Words as letters: in capitals, unless that would make two letters the same.
 * @param {Network} network
 */
function spelt({ variables }) {
  const words = variables.map(({ labels }) => labels.map((word) => [...word]));
  const letters = [...new Set(words.flat(2))];
  const safe = new Set(letters.map((letter) => letter.toUpperCase())).size === letters.length;
  if (!safe) return words;
  return words.map((slot) => slot.map((word) => word.map((letter) => letter.toUpperCase())));
}

/**
 * A letter lasts as long as any word has it.
 * @param {Mark[][]} bySlot the marks of the words that have the letter
 * @returns {Mark}
 */
function letterMark(bySlot) {
  const words = bySlot.flat();
  const offers = bySlot.filter((own) => own.some(({ fate }) => fate === "left")).length;
  const roles = /** @type {const} */ (["passes", "asked", "fails"]);
  return {
    fate: offers > 0 ? "left" : words.some(({ fate }) => fate === "going") ? "going" : "gone",
    role: roles.find((role) => words.some((word) => word.role === role)) ?? null,
    pointed: words.some(({ pointed }) => pointed),
    doubtful: offers > 0 && offers < bySlot.length,
  };
}

/**
 * @param {Network} network
 * @param {PictureActions} actions
 */
export function pictureOf(network, actions) {
  return ifItFits(
    network,
    "crossword",
    () => new Crossword(network, crosswordLayout(network), actions),
  );
}
