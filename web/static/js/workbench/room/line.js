/** @import {Message} from "./protocol.js" */
import { socketAt } from "../../site.js";

const RETRY_MS = [200, 500, 1000, 2000, 3000];
const HEARTBEAT_MS = 15_000;

/** The socket of one room. It comes back by itself, until it is closed, and greets each time. */
export class Line {
  /** @type {WebSocket | null} */
  #socket = null;
  #failures = 0;
  #heard = true;
  #retry = 0;
  #heartbeat = setInterval(() => this.#check(), HEARTBEAT_MS);
  #code;
  #party;

  /**
   * @param {string} code
   * @param {{greeting(): object, hear(message: Message): void, lost(): void}} party
   */
  constructor(code, party) {
    this.#code = code;
    this.#party = party;
    this.#dial();
  }

  /** @param {object} message lost if there is no connection */
  send(message) {
    if (this.#socket?.readyState === WebSocket.OPEN) this.#socket.send(JSON.stringify(message));
  }

  /** Hangs up, and tries again after a while that differs from phone to phone. */
  redial() {
    this.#hangUp();
    const wait = RETRY_MS[Math.min(this.#failures++, RETRY_MS.length - 1)];
    this.#retry = window.setTimeout(() => this.#dial(), wait * (0.5 + Math.random()));
    this.#party.lost();
  }

  close() {
    clearInterval(this.#heartbeat);
    this.#hangUp();
  }

  #dial() {
    const socket = socketAt(`rooms/${this.#code}/socket`);
    this.#socket = socket;
    this.#heard = true;
    socket.onopen = () => this.send(this.#party.greeting());
    socket.onclose = () => this.redial();
    socket.onmessage = ({ data }) => {
      /** @type {Message} */
      const message = JSON.parse(data);
      this.#heard = true;
      if (message.type !== "error") this.#failures = 0;
      this.#party.hear(message);
    };
  }

  /** A phone that has slept may hold a socket that is long dead. */
  #check() {
    if (!this.#socket) return;
    if (!this.#heard) return this.redial();
    this.#heard = false;
    this.send({ type: "ping" });
  }

  #hangUp() {
    clearTimeout(this.#retry);
    if (!this.#socket) return;
    this.#socket.onclose = this.#socket.onmessage = null;
    this.#socket.close();
    this.#socket = null;
  }
}
