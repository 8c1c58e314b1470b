/** @import {Workbench} from "../workbench.js" */
/** @import {Address, Message} from "./protocol.js" */
import { button } from "../../button.js";
import { byId, figure, html, show } from "../../dom.js";
import { Asking } from "./asking.js";
import { Broadcast } from "./broadcast.js";
import { randomCode } from "./codes.js";
import { entrance, invite, spoken } from "./invitation.js";
import { Line } from "./line.js";
import { recall, remember } from "./memory.js";

const CODE_LENGTH = 6;
const TOPIC = "room";

/** Leads a room: starts it, gets it back after a reload or a drop, and closes it. */
export class Lecturer {
  /** @type {Line | null} */
  #line = null;
  #code = "";
  #secret = "";
  /** @type {Address | null} null until the room has answered */
  #address = null;
  #leading = false;
  #inviting = false;
  /** @type {HTMLDialogElement | null} */
  #dialog = null;
  #counts = [html("span", { class: "followers" }), html("span", { class: "followers" })];
  #bench;
  #asking;
  #broadcast;

  /** @param {Workbench} bench */
  constructor(bench) {
    this.#bench = bench;
    this.#broadcast = new Broadcast(bench, () => this.#asking.moved());
    this.#asking = new Asking((message) => {
      bench.playback.pause();
      this.#broadcast.flush();
      this.#line?.send(message);
    });
    const [code, secret] = recall("lead")?.split(" ") ?? [];
    if (secret) this.#connect(code, secret);
  }

  /** Shows the room's code, and starts a room first if there is none. */
  invite() {
    this.#inviting = !this.#address;
    if (!this.#line) this.#connect(randomCode(CODE_LENGTH), "");
    if (!this.#address || this.#dialog?.open) return;
    this.#dialog = invite(this.#code, this.#address, this.#counts[1], () => {
      this.#line?.send({ type: "close" });
      this.#stop();
    });
  }

  /**
   * @param {string} code
   * @param {string} secret empty for a room that has yet to be started
   */
  #connect(code, secret) {
    this.#line?.close();
    this.#code = code;
    this.#secret = secret;
    this.#bench.notices.post(TOPIC, null);
    this.#line = new Line(code, {
      greeting: () => (this.#secret ? { type: "lead", secret: this.#secret } : { type: "start" }),
      hear: (message) => this.#hear(message),
      lost: () => this.#lost(),
    });
  }

  /** @param {Message} message */
  #hear(message) {
    if (message.type === "leading") this.#lead(message.secret, message.address);
    else if (message.type === "poll") this.#asking.draw(message.poll ?? null);
    else if (message.type === "questions") this.#asking.offer(message.questions);
    else if (message.type === "ended") this.#ended(message.message);
    else if (message.type === "error") this.#refused(message.kind, message.message);
    else if (message.type === "count") {
      this.#say(`${figure(message.followers)} following`);
      if (message.tally) this.#asking.count(message.tally);
    }
  }

  /**
   * @param {string} secret
   * @param {Address} address
   */
  #lead(secret, address) {
    const fresh = !this.#address;
    this.#secret = secret;
    this.#address = address;
    this.#leading = true;
    remember("lead", `${this.#code} ${secret}`);
    this.#broadcast.use(this.#line);
    this.#say("");
    if (!fresh) return;
    byId("start-room").textContent = "Room code";
    byId("room").hidden = false;
    show(
      byId("room-bar"),
      html(
        "p",
        {},
        html("span", { class: "where" }, spoken(entrance(address))),
        html("strong", { class: "room-code" }, this.#code),
      ),
      this.#counts[0],
      button("QR code", () => this.invite()),
      this.#asking.next,
    );
    if (this.#inviting) this.invite();
  }

  #lost() {
    this.#leading = false;
    this.#say("Reconnecting…");
    if (!this.#secret) this.#ended("There is no connection to the server.");
  }

  /**
   * @param {string} kind
   * @param {string} text
   */
  #refused(kind, text) {
    if (kind === "unshown") this.#broadcast.refused(text);
    else if (this.#leading)
      this.#bench.notices.post(TOPIC, { kind: "fault", title: "", text, actions: [] });
    else if (kind === "taken") this.#connect(randomCode(CODE_LENGTH), "");
    else if (!this.#secret) this.#ended(text);
    else if (kind === "busy") this.#line?.redial();
    else
      this.#ended(`Room ${this.#code} has closed: the server was restarted, or the room was idle.`);
  }

  /** @param {string} text */
  #ended(text) {
    this.#stop();
    const actions = [{ label: "Start a new room", act: () => this.invite() }];
    this.#bench.notices.post(TOPIC, { kind: "pause", title: "", text, actions });
  }

  #stop() {
    this.#line?.close();
    this.#line = this.#address = null;
    this.#leading = false;
    remember("lead", null);
    this.#broadcast.use(null);
    this.#asking.draw(null);
    this.#dialog?.close();
    byId("start-room").textContent = "Start room";
    byId("room").hidden = true;
    show(byId("room-bar"));
  }

  /** @param {string} text */
  #say(text) {
    for (const count of this.#counts) count.textContent = text;
  }
}
