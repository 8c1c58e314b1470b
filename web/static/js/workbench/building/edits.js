/** @import {Network} from "../network.js" */
/** @import {Workbench} from "../workbench.js" */

import { post, Refusal } from "../../post.js";
import { centre } from "../graph/geometry.js";

const TOPIC = "drawing";

/** Has the server rewrite the text, and puts the result in the editor. */
export class Edits {
  #bench;
  #tell;
  #busy = false;

  /**
   * @param {Workbench} bench
   * @param {(news: string) => void} tell says what was done, to a screen reader
   */
  constructor(bench, tell) {
    this.#bench = bench;
    this.#tell = tell;
  }

  /** Whether the numbers of the variables and constraints on show are those of the text. */
  get ready() {
    const { writing, session, frame } = this.#bench;
    const network = session.run?.network;
    return writing.current && !!network && frame?.network === network && !network.view.rewritten;
  }

  get network() {
    return /** @type {Network} */ (this.#bench.session.run?.network);
  }

  /**
   * Asks about the text, and changes nothing.
   * @param {string} question
   * @param {object} fields
   */
  ask(question, fields) {
    return post(`edit/${question}`, { text: this.#bench.writing.editor.text, ...fields });
  }

  /**
   * @param {string} action
   * @param {object} fields
   * @param {string} news
   */
  async make(action, fields, news) {
    if (this.#busy) return;
    const { writing, notices } = this.#bench;
    const before = writing.editor.text;
    this.#busy = true;
    try {
      const { text } = await this.ask(action, { ...fields, positions: this.#positions() });
      if (!writing.editor.holds(before)) {
        throw new Refusal({ message: "The text has changed meanwhile. Try again." });
      }
      notices.post(TOPIC, null);
      writing.editor.rewrite(text);
      this.#tell(news);
    } finally {
      this.#busy = false;
    }
  }

  /** @param {{variable: number} | {constraint: number}} target */
  remove(target) {
    const { variables, constraints } = this.network;
    const name =
      "variable" in target ? variables[target.variable].name : constraints[target.constraint].label;
    return this.make("delete", target, `Deleted ${name}.`);
  }

  /**
   * A line, with the next if it plainly runs on.
   * @param {number} line
   */
  lineAt(line) {
    const [first = "", next = ""] = this.#bench.writing.editor.text.split("\n").slice(line - 1);
    return /[:,]\s*$/.test(first) ? `${first}\n${next}` : first;
  }

  /** @param {number} line */
  showLine(line) {
    this.#bench.writing.editor.select(line);
  }

  /**
   * Reports a refusal above the graph, when no form is open to show it.
   * @param {unknown} refusal
   */
  announce(refusal) {
    if (!(refusal instanceof Refusal)) throw refusal;
    const { message, line } = refusal.reply;
    const actions = line ? [{ label: `Show line ${line}`, act: () => this.showLine(line) }] : [];
    this.#bench.notices.post(TOPIC, { kind: "fault", title: "", text: message, actions });
  }

  /** Where things are now, so that they stay there. A box midway between its variables needs none. */
  #positions() {
    const { cy, cast } = this.#bench.canvas.graph;
    if (!cast?.whole) return { variables: {}, constraints: {} };
    const at = (/** @type {string} */ id) => {
      const { x, y } = cy.$id(id).position();
      return { x: Math.round(x), y: Math.round(y) };
    };
    const offCentre = cast.constraints.filter((c) => {
      const middle = centre(this.network.constraints[c].scope.map((x) => at(`v${x}`)));
      const { x, y } = at(`c${c}`);
      return Math.hypot(x - middle.x, y - middle.y) > 2;
    });
    return {
      variables: Object.fromEntries(cast.variables.map((x) => [x, at(`v${x}`)])),
      constraints: Object.fromEntries(offCentre.map((c) => [c, at(`c${c}`)])),
    };
  }
}
