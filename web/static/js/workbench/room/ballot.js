/** @import {Poll} from "./protocol.js" */
import { byId, classes, html, show } from "../../dom.js";
import { Chart, hasShortOptions, heading } from "./parts.js";

/** A follower's side of a poll: the options to choose from, and then the answer. */
export class Ballot {
  /** @type {Poll | null} */
  poll = null;
  /** @type {{poll: number, choices: number[]} | null} the answer that the room has counted */
  #counted = null;
  #panel = byId("poll");
  #status = html("p", { role: "status" });
  #send;

  /** @param {(message: object) => void} send */
  constructor(send) {
    this.#send = send;
  }

  get open() {
    return this.poll !== null && !this.poll.right;
  }

  get #own() {
    return this.#counted && this.#counted.poll === this.poll?.id ? this.#counted.choices : [];
  }

  /** @param {{poll: number, choices: number[]}} receipt */
  counted(receipt) {
    this.#counted = receipt;
    this.say("Counted. You can still change it.");
  }

  /** @param {string} text */
  say(text) {
    this.#status.textContent = text;
  }

  /** @param {Poll | null} poll */
  draw(poll) {
    const unchanged = JSON.stringify(poll) === JSON.stringify(this.poll); // as after a reconnection
    this.poll = poll;
    if (unchanged) return;
    this.#panel.hidden = !poll;
    this.#panel.classList.toggle("open", this.open);
    if (!poll) return show(this.#panel);
    show(this.#panel, heading(poll), poll.right ? this.#result(poll) : this.#form(poll));
    this.#panel.scrollTop = 0;
    if (!document.activeElement?.closest(".column, dialog"))
      this.#panel.focus({ preventScroll: true });
  }

  /** @param {Poll} poll */
  #form(poll) {
    const type = poll.several ? "checkbox" : "radio";
    const boxes = poll.options.map((_, i) =>
      html("input", { type, name: "answer", checked: this.#own.includes(i) }),
    );
    const none = boxes.at(-1);
    /** @param {Event} event */
    const onchange = ({ target }) => {
      for (const box of boxes) {
        if (poll.several && (target === none) !== (box === none)) box.checked = false;
      }
      this.say(this.#own.length > 0 ? "Send it again to change it." : "");
    };
    /** @param {Event} event */
    const onsubmit = (event) => {
      event.preventDefault();
      const choices = boxes.flatMap((box, i) => (box.checked ? [i] : []));
      this.say(choices.length > 0 ? "Not counted yet…" : "Choose an answer first.");
      if (choices.length > 0) this.#send({ type: "answer", poll: poll.id, choices });
    };
    if (this.#own.length === 0) this.say(poll.several ? "Choose all that apply." : "Choose one.");
    return html(
      "form",
      { onchange, onsubmit },
      html(
        "div",
        { class: classes({ options: true, short: hasShortOptions(poll) }) },
        poll.options.map((label, i) => html("label", {}, boxes[i], label)),
      ),
      html("footer", {}, this.#status, html("button", { class: "button primary" }, "Send answer")),
    );
  }

  /** @param {Poll} poll */
  #result(poll) {
    const own = this.#own;
    const right = String(own) === String(poll.right);
    const verdict = right ? "You were right." : "Not quite.";
    return [
      html(
        "p",
        { class: "reason", role: "status" },
        own.length > 0 && html("strong", { class: right ? "good" : "loss" }, verdict, " "),
        poll.reason,
      ),
      new Chart(poll, own).element,
    ];
  }
}
