// What the page has to say about the run as a whole: why it cannot start or has stopped, and which
// version of the network is on show.

/** @import {Advice} from "../protocol.js" */
/** @import {Run, Session} from "../session.js" */
import { byId, figure, html, show } from "../../dom.js";
import { site } from "../../site.js";

/** @typedef {{label: string, act: () => void}} Action */
/** @typedef {{kind: "fault" | "pause" | "news", title: string, text: string, actions: Action[]}} Notice */

const MOST_WITH_EVERY_EDGE = 4;

/** Features load on first use. Browsers tell that failure only by their words for it. */
const FAILED_IMPORT = /dynamically imported module|Importing a module script/;

export class Notices {
  /** @type {string | null} what is wrong with the link that the page was opened by */
  linkFault = null;
  /** @type {Map<string, Notice>} */
  #posted = new Map();
  #shownKey = "";
  #session;
  #onChange;

  /**
   * @param {Session} session
   * @param {() => void} onChange
   */
  constructor(session, onChange) {
    this.#session = session;
    this.#onChange = onChange;
    byId("cancel").addEventListener("click", () => session.socket.tell("cancel"));
    addEventListener("unhandledrejection", (event) => {
      if (!FAILED_IMPORT.test(String(event.reason))) return;
      event.preventDefault();
      const text =
        "A part of the page could not be loaded. Reload once the connection is back; your text is kept.";
      const actions = [{ label: "Reload", act: () => location.reload() }];
      this.post("import", { kind: "pause", title: "", text, actions });
    });
  }

  /**
   * Shows a notice above the graph, in place of the last on its topic, until it is dismissed.
   * @param {string} topic
   * @param {Notice | null} notice null takes it down
   */
  post(topic, notice) {
    const dismiss = { label: "Dismiss", act: () => this.post(topic, null) };
    if (notice) this.#posted.set(topic, { ...notice, actions: [...notice.actions, dismiss] });
    else this.#posted.delete(topic);
    this.#shownKey = "";
    this.#onChange();
  }

  /** @param {number} mistakes how many the editor's text has */
  draw(mistakes) {
    const { run, offline, turnedAway } = this.#session;
    const running = run?.player.progress.status === "running" && !offline;
    byId("working").hidden = !running;
    if (running)
      byId("working-text").textContent =
        `Working: ${figure(run?.player.progress.head ?? 0)} steps so far`;
    const notices = [
      this.#aboutLink(),
      ...this.#posted.values(),
      run && this.#aboutRun(run),
    ].flatMap((notice) => notice ?? []);
    const badges = [
      offline && "No connection to the server. Trying again…",
      turnedAway && "The server is busy. Trying again…",
      mistakes > 0 && run && "The text has a mistake, so this is the last version that worked.",
      mistakes === 0 &&
        run?.network.variables.length === 0 &&
        "Declare a variable in the editor, and it appears here.",
    ].flatMap((text) => text || []);
    byId("legend").classList.toggle("covered", running || badges.length > 0);
    const facts = run ? factsAbout(run) : [];
    const key = JSON.stringify([run?.opened.id, notices, badges, facts]);
    if (key === this.#shownKey) return;
    this.#shownKey = key;
    show(byId("notices"), notices.map(card));
    show(
      byId("badges"),
      badges.map((text) => html("p", { class: "badge" }, text)),
    );
    show(byId("facts"), facts.join(" "));
  }

  /** @returns {Notice | null} */
  #aboutLink() {
    if (!this.linkFault) return null;
    const dismiss = () => {
      this.linkFault = null;
      this.#onChange();
    };
    const action = this.#session.run
      ? { label: "Dismiss", act: dismiss }
      : { label: "Open the workbench", act: () => location.assign(site("")) };
    return { kind: "fault", title: "", text: this.linkFault, actions: [action] };
  }

  /**
   * @param {Run} run
   * @returns {Notice | null}
   */
  #aboutRun({ opened, player }) {
    const { status, advice, head } = player.progress;
    if (opened.misfit) return this.#advise("fault", "", opened.misfit, []);
    if (player.fault) return { kind: "fault", title: "", text: player.fault, actions: [] };
    if (!advice) return null;
    if (status === "failed") return this.#advise("fault", "The run has stopped.", advice, []);
    const goOn = { label: "Go on", act: () => this.#session.socket.tell("go-on") };
    const how = status === "paused" ? "Paused at the work limit" : "Cancelled";
    return this.#advise("pause", `${how}, after ${figure(head)} steps.`, advice, [goOn]);
  }

  /**
   * @param {Notice["kind"]} kind
   * @param {string} title
   * @param {Advice} advice
   * @param {Action[]} more
   * @returns {Notice}
   */
  #advise(kind, title, { message, offers }, more) {
    const actions = offers.map(({ label, options }) => ({
      label,
      act: () => this.#session.choose(options),
    }));
    return { kind, title, text: message, actions: [...actions, ...more] };
  }
}

/** @param {Notice} notice */
function card({ kind, title, text, actions }) {
  const button = (/** @type {Action} */ { label, act }, /** @type {number} */ i) =>
    html(
      "button",
      {
        type: "button",
        class: i === 0 && kind !== "news" ? "button small primary" : "button small",
        onclick: act,
      },
      label,
    );
  return html(
    "div",
    { class: `notice ${kind}`, role: "alert" },
    html("p", {}, title && html("strong", {}, title), " ", text),
    html("div", {}, actions.map(button)),
  );
}

/** @param {Run} run */
function factsAbout({ opened: { options, network, algorithm }, player: { progress } }) {
  const { coarseAfter, sparseAfter } = progress;
  const intersects = algorithm.panels.some(({ shape }) => shape === "by-pair");
  return [
    options.pairs && network.canPair && "Each alldifferent is split into pairs.",
    network.canNormalise &&
      !intersects &&
      (options.normalise
        ? "Normalised: constraints on the same variables are merged."
        : "Not normalised: constraints on the same variables are revised apart (see Options)."),
    intersects &&
      network.variables.length > MOST_WITH_EVERY_EDGE &&
      "With this many variables, most inferred edges are drawn only while they are revised.",
    coarseAfter >= 0 &&
      `A long run: past step ${figure(coarseAfter)}, most single checks are not recorded.`,
    sparseAfter >= 0 && `Past step ${figure(sparseAfter)} there are only snapshots.`,
  ].flatMap((text) => text || []);
}
