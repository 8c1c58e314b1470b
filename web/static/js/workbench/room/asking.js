/** @import {Offer, Poll, Tally} from "./protocol.js" */
import { button } from "../../button.js";
import { byId, counted, figure, html, show } from "../../dom.js";
import { Chart, heading } from "./parts.js";

/** The lecturer's side of a poll: choose a question, watch the bars fill, and reveal. */
export class Asking {
  /** One button takes a poll all the way, so that one key can. */
  next = button("Ask the room", () => this.#proceed());
  /** @type {Poll | null} */
  #poll = null;
  /** @type {Chart | null} */
  #chart = null;
  #choosing = false;
  #panel = byId("poll");
  #answers = html("p", { role: "status" });
  #send;

  /** @param {(message: object) => void} send */
  constructor(send) {
    this.#send = send;
    this.next.id = "ask-room";
  }

  #proceed() {
    if (this.#choosing) this.#panel.querySelector("button")?.click();
    else this.#send({ type: this.#poll && !this.#poll.right ? "reveal" : "questions" });
  }

  /** @param {Offer[]} offers what can be asked at this step */
  offer(offers) {
    const choice = (/** @type {Offer} */ { kind, context, prompt }) =>
      html(
        "button",
        { type: "button", class: "button offer", onclick: () => this.#send({ type: "ask", kind }) },
        html("strong", {}, prompt),
        html("small", {}, context),
      );
    this.#choosing = true;
    this.#chart = null;
    this.#panel.hidden = false;
    this.#panel.className = "poll";
    show(
      this.#panel,
      html("h2", {}, offers.length > 0 ? "What shall we ask?" : "There is nothing to ask here."),
      offers.map(choice),
      offers.length === 0 && html("p", {}, "Go to a step that has work ahead of it."),
      html(
        "footer",
        {},
        button("Cancel", () => this.moved()),
      ),
    );
    this.#panel.querySelector("button")?.focus();
  }

  /** The questions on offer were for the step before. */
  moved() {
    if (this.#choosing) this.draw(this.#poll);
  }

  /** @param {Poll | null} poll */
  draw(poll) {
    const hadFocus = this.#panel.contains(document.activeElement);
    const open = poll !== null && !poll.right;
    this.#poll = poll;
    this.#choosing = false;
    this.#chart = poll && new Chart(poll);
    this.next.textContent = open ? "Reveal" : "Ask the room";
    this.next.classList.toggle("primary", open);
    this.#panel.hidden = !poll;
    this.#panel.classList.toggle("open", open);
    if (hadFocus) this.next.focus();
    if (!poll) return show(this.#panel);
    const dismiss = button(open ? "Withdraw" : "Done", () => this.#send({ type: "dismiss" }));
    show(
      this.#panel,
      heading(poll),
      this.#chart?.element,
      poll.reason && html("p", { class: "reason", role: "status" }, poll.reason),
      html("footer", {}, this.#answers, dismiss),
    );
    this.#panel.scrollTop = open ? 0 : this.#panel.scrollHeight; // the reason matters most
    this.count(poll.tally ?? { answers: 0, counts: poll.options.map(() => 0) });
  }

  /** @param {Tally} tally */
  count(tally) {
    this.#chart?.fill(tally);
    this.#answers.textContent =
      tally.right === undefined
        ? counted(tally.answers, "answer")
        : `${figure(tally.right)} of ${figure(tally.answers)} right`;
  }
}
