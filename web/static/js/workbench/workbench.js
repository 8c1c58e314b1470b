/** @import {Move} from "./player.js" */
/** @import {Refused} from "./protocol.js" */
/** @import {Tree} from "./search/tree.js" */
/** @import {Run, Wish} from "./session.js" */
import { byId, figure } from "../dom.js";
import { AddressBar, permalink } from "./address.js";
import { Frame } from "./frame.js";
import { example, handOver, link, session, start } from "./headstart.js";
import { Inspecting } from "./inspecting.js";
import { missingParts, parts } from "./parts.js";
import { Playback } from "./playback.js";
import { has, size } from "./ranges.js";
import { Splitter } from "./search/splitter.js";
import { pageFor } from "./start.js";
import { Canvas } from "./views/canvas.js";
import { drawCounts } from "./views/counts.js";
import { Details } from "./views/details.js";
import { DomainsTable } from "./views/domains.js";
import { History } from "./views/history.js";
import { onPointing } from "./views/items.js";
import { drawNarration } from "./views/narration.js";
import { Notices } from "./views/notices.js";
import { drawOffers } from "./views/offers.js";
import { Panels } from "./views/panels.js";
import { Pseudocode } from "./views/pseudocode.js";
import { Toolbar } from "./views/toolbar.js";
import { Transport } from "./views/transport.js";
import { Writing } from "./writing.js";

/**
 * @typedef {"full" | "embed" | "follow" | "offline"} Mode
 * @typedef {{example: string} | {fragment: string}} Linked a network, as a link names it
 */

const FASTEST_READ_ALOUD = 1;
const FASTEST_FOLLOWED_IN_TEXT = 10;

/**
 * Joins the parts of the workbench: user actions go to the session, and every change redraws all
 * the views from one frame.
 */
export class Workbench {
  mode = /** @type {Mode} */ (document.body.dataset.mode);
  /** @type {Frame | null} the moment on show */
  frame = null;
  session = session;
  #page = byId("workbench");
  /** The step that the link named, until it is known whether the run has one. */
  #linkedStep = link.step;
  /** The fragment of the example, by which to tell that the text is still the example's. */
  #exampleFragment = "";
  #restoredDraft = false;
  /** @type {unknown[]} what the views were last drawn from */
  #drawnFrom = [];
  /** @type {Run | null} the run whose parts have been sent for */
  #equipped = null;
  /** @type {Run | null} the run that the links to other pages are for */
  #linkedTo = null;
  #redrawing = false;
  /** @type {(() => void)[]} */
  #listeners = [];
  /** Whether views that the run needs are on their way. */
  #loading = false;
  /** @type {Tree | undefined} */
  #tree;
  #details;
  #inspecting;
  #splitter;
  #views;

  constructor() {
    const redraw = () => this.redraw();
    const goTo = this.goTo.bind(this);
    const pick = this.#pick.bind(this);
    this.writing = new Writing(this.session, redraw);
    /** @type {Playback} */
    this.playback = new Playback(this.session, () => this.transport.grain, redraw);
    this.transport = new Transport(this.playback, (move) => this.go(move), redraw);
    this.address = new AddressBar(this.mode === "full");
    this.notices = new Notices(this.session, redraw);
    this.#details = new Details({ causeOf: (x, a) => this.#causeOf(x, a), goTo });
    this.canvas = new Canvas({
      pick,
      redraw,
      repaint: () => this.repaint(),
      visiting: () => this.playback.pause(), // which redraws too
      choose: (x, a) => this.#onVariable(x, a ?? null)?.(),
      onVariable: (x, a) => this.#onVariable(x, a),
      why: (x, a) => this.#onVariable(x, a)?.(),
      moved: (positions) => this.writing.place(positions),
    });
    this.toolbar = new Toolbar(this.session, {
      fit: () => this.canvas.graph.fit(),
      relayout: () => this.writing.place(null),
      redraw,
    });
    this.#inspecting = new Inspecting(this.session, this.canvas);
    this.#splitter = new Splitter(this.session);
    this.#views = [
      this.#splitter,
      { draw: (/** @type {Frame} */ frame) => this.#drawTree(frame) },
      this.#inspecting,
      new Pseudocode(),
      new Panels(pick),
      this.#details,
      new DomainsTable(),
      new History({ goTo, rowsAt: (step) => this.session.rowsAt(step) }),
    ];
    this.canvas.graph.cy.userZoomingEnabled(this.mode !== "embed"); // the wheel is the host page's
    this.onDraw(onPointing((values) => this.canvas.point(values)));
    if (start) this.#suitAddress(start.draft);
    handOver({
      opened: (run, wish) => this.#opened(run, wish),
      refused: (refusal, wish) => this.#refused(refusal, wish),
      changed: redraw,
    });
  }

  /** @param {string | null} draft */
  #suitAddress(draft) {
    this.transport.chosenGrain = link.grain;
    this.toolbar.chosenEdges = link.edges;
    this.canvas.chosen = link.show;
    this.notices.linkFault = link.fault && `This link is damaged. ${link.fault}`;
    this.#restoredDraft = draft !== null;
    if (draft !== null) this.writing.restore(draft);
  }

  /**
   * Calls a function after every redraw.
   * @param {() => void} listener
   */
  onDraw(listener) {
    this.#listeners.push(listener);
  }

  /**
   * @param {Run} run
   * @returns {Linked}
   */
  linked({ opened: { fragment } }) {
    return fragment === this.#exampleFragment ? { example } : { fragment };
  }

  /** @param {Move} move */
  go(move) {
    this.playback.pause();
    this.#splitter.close();
    this.session.go(move);
  }

  /** @param {number} step */
  goTo(step) {
    this.go({ step });
  }

  /** @param {number} arc */
  #pick(arc) {
    this.playback.pause();
    this.session.pick(arc, this.transport.grain);
  }

  /**
   * Undefined if the connection drops before the answer.
   * @param {number} variable
   * @param {number} value
   */
  async #causeOf(variable, value) {
    this.playback.pause();
    const reply = await this.session.askHere({ type: "why", variable, value });
    return reply && (reply.cause ?? null);
  }

  /**
   * What a click on a variable, or on one of its values, would do.
   * @param {number} x
   * @param {number | null} a
   */
  #onVariable(x, a) {
    if (this.#inspecting.open) return a === null ? null : () => void this.#inspecting.click(x, a);
    const domain = this.session.run?.player.reel?.state.domains[x] ?? [];
    const hasPanels = !this.#page.matches(".compact:not(.presenting)");
    if (a !== null && !has(domain, a)) return hasPanels ? () => void this.#details.why(x, a) : null;
    return size(domain) > 1 ? () => this.#splitter.choose(x, a) : null;
  }

  /**
   * @param {Run} run
   * @param {Wish} wish
   */
  #opened(run, wish) {
    if (wish.source && "example" in wish.source) this.#exampleFragment = run.opened.fragment;
    if (wish.start || wish.edit) this.playback.pause();
    if (wish.edit && !this.#restoredDraft) this.notices.linkFault = null;
    document.title = `${run.opened.network.title || "Workbench"} · Arcwise`;
    this.writing.opened(run);
  }

  /** @param {Run} run */
  async #loadParts(run) {
    this.#equipped = run;
    const missing = missingParts(run);
    this.#loading = missing.length > 0;
    if (!this.#loading) return;
    await Promise.all(missing.map((part) => part.load())).catch(() => {
      this.notices.linkFault = "A part of this page did not load. Reload it to see everything.";
    });
    if (run === this.session.run) this.#loading = false;
    this.repaint();
  }

  /** @param {Frame} frame */
  #drawTree(frame) {
    const module = parts.tree.loaded;
    if (module) this.#tree ??= new module.Tree((step) => this.goTo(step));
    this.#tree?.draw(frame);
  }

  /**
   * @param {Refused} refusal
   * @param {Wish} wish
   */
  #refused(refusal, wish) {
    const text = refusal.text ?? (wish.source && "text" in wish.source ? wish.source.text : "");
    const linkOptions = refusal.fault === "options" && wish.options && !this.session.run;
    if (linkOptions) {
      this.notices.linkFault = `This link is damaged. ${refusal.message} Its network is shown with the usual options.`;
      this.session.open({ source: wish.source });
    } else if (wish.source && refusal.fault !== "link") this.writing.refused(refusal, text);
    else this.notices.linkFault = refusal.message;
  }

  /** Draws everything again, because the room for it has changed. */
  repaint() {
    this.#drawnFrom = [];
    this.redraw();
  }

  /** Draws once, however many things have changed in this turn of the event loop. */
  redraw() {
    if (this.#redrawing) return;
    this.#redrawing = true;
    queueMicrotask(() => {
      this.#redrawing = false;
      this.#draw();
    });
  }

  #draw() {
    const { run } = this.session;
    if (run && run !== this.#equipped) this.#loadParts(run);
    this.#page.ariaBusy = String(!this.session.settled || this.writing.pending || this.#loading);
    // The old picture stays until the new one is whole.
    if (this.#loading || (run && !run.player.reel && !run.player.fault)) return;
    if (run) {
      this.toolbar.draw(run);
      this.transport.suit(run);
      this.#drawRun(run);
      if (run.player.reel) this.#publish(run);
    }
    this.#page.classList.toggle("blank", !run);
    this.transport.draw(run, this.playback.playing);
    this.notices.draw(this.writing.mistakes);
    for (const listener of this.#listeners) listener();
  }

  /** @param {Run} run */
  #drawRun(run) {
    const { reel, progress } = run.player;
    if (!reel) return;
    const { misfit } = run.opened;
    const blamed = misfit?.line || (progress.status === "failed" && progress.advice?.line);
    const line = blamed || run.network.constraints[reel.step.focus.constraint]?.line;
    const racing = this.playback.playing && this.playback.speed > FASTEST_FOLLOWED_IN_TEXT;
    this.writing.editor.light(this.writing.current && !racing ? (line ?? 0) : 0);
    const source = [
      reel,
      reel.step,
      this.toolbar.edges(run),
      this.canvas.chosen,
      this.canvas.visit,
      progress.initialised,
    ];
    if (source.every((part, i) => part === this.#drawnFrom[i])) return;
    this.#drawnFrom = source;
    const frame = new Frame(run, reel);
    this.frame = frame;
    for (const view of this.#views) view.draw(frame);
    this.canvas.draw(frame, this.toolbar.edges(run));
    drawOffers(this.session, frame, {
      go: (move) => this.go(move),
      split: () => this.#splitter.choose(null, null),
    });
    drawCounts(frame);
    const headline = `${frame.algorithm.title} does not fit this network.`;
    const said = misfit
      ? { ...reel.step.said, headline, reason: "Choose a way on, above the graph." }
      : reel.step.said;
    drawNarration(said, this.playback.playing && this.playback.speed > FASTEST_READ_ALOUD);
  }

  /**
   * Keeps the address bar, and the links that follow from it, on what is showing.
   * @param {Run} run
   */
  #publish(run) {
    const {
      opened: { query, options, misfit },
      player,
    } = run;
    if (this.#linkedStep > 0 && player.progress.status === "finished" && !player.moving) {
      if (this.#linkedStep > player.progress.head && !misfit) {
        this.notices.linkFault ??= `This link names step ${figure(this.#linkedStep)}, but the run ends at step ${figure(player.progress.head)}. It may be damaged.`;
      }
      this.#linkedStep = 0;
    }
    const network = this.linked(run);
    const home = location.pathname + location.hash;
    this.address.show(
      permalink(network, query, {
        step: player.linkedStep,
        grain: this.transport.chosenGrain,
        edges: this.toolbar.chosenEdges,
        show: this.canvas.chosen,
      }),
    );
    if (home !== location.pathname + location.hash) this.writing.save();
    if (this.mode !== "full") byId("open-whole", HTMLAnchorElement).href = this.address.link;
    if (run === this.#linkedTo) return;
    this.#linkedTo = run;
    for (const route of ["compare", "practise"]) {
      document
        .querySelector(`nav a[href^=${route}]`)
        ?.setAttribute("href", pageFor(route, network, options));
    }
  }
}
