/** @import {Progress} from "./protocol.js" */
import { socketAt } from "../site.js";

const FIRST_RETRY_MS = 200;
const LONGEST_RETRY_MS = 3000;
const BUSY_RETRY_MS = 1000;
const MOST_TRIES_WHEN_BUSY = 4;
const HEARTBEAT_MS = 20_000;

/** The connection went before the reply came. Whoever asked, asks again once it is back. */
export class Dropped extends Error {}

/** Requests and replies over a WebSocket that reconnects by itself. */
export class Socket {
  /** @type {WebSocket | null} */
  #current = null;
  /** @type {Map<number, {resolve: (reply: any) => void, reject: (reason: Error) => void}>} */
  #awaited = new Map();
  #lastId = 0;
  #retryMs = FIRST_RETRY_MS;
  #silent = false;
  #listener;

  /** @param {{connected(): void, dropped(): void, busy(waiting: boolean): void, progress(news: Progress): void}} listener */
  constructor(listener) {
    this.#listener = listener;
    this.#connect();
    setInterval(() => this.#beat(), HEARTBEAT_MS);
  }

  get connected() {
    return this.#current?.readyState === WebSocket.OPEN;
  }

  /**
   * @template Reply
   * @param {{type: string} & Record<string, unknown>} request
   * @returns {Promise<Reply>}
   */
  async ask(request) {
    const asked = this.#current;
    for (let tries = 1; ; tries++) {
      const reply = await this.#send(request, asked);
      if (reply.type !== "error") return reply;
      if (!reply.busy || tries === MOST_TRIES_WHEN_BUSY) throw new Error(reply.message);
      await this.#standBy(tries * BUSY_RETRY_MS * (0.5 + Math.random()));
    }
  }

  /**
   * @param {object} request
   * @param {WebSocket | null} socket a request means nothing to a later connection
   * @returns {Promise<any>}
   */
  #send(request, socket) {
    return new Promise((resolve, reject) => {
      if (!this.connected || socket !== this.#current) throw new Dropped();
      this.#awaited.set(++this.#lastId, { resolve, reject });
      socket?.send(JSON.stringify({ ...request, id: this.#lastId }));
    });
  }

  /** @param {number} milliseconds */
  async #standBy(milliseconds) {
    this.#listener.busy(true);
    await new Promise((resolve) => setTimeout(resolve, milliseconds));
    this.#listener.busy(false);
  }

  /**
   * Sends a request that matters only to the connection that is open now.
   * @param {string} type
   */
  tell(type) {
    this.ask({ type }).catch(ignoreDrop);
  }

  #connect() {
    const socket = socketAt("socket");
    this.#current = socket;
    socket.onopen = () => {
      this.#retryMs = FIRST_RETRY_MS;
      this.#listener.connected();
    };
    socket.onmessage = (event) => this.#receive(JSON.parse(event.data));
    socket.onclose = () => this.#drop();
  }

  /** @param {any} message */
  #receive(message) {
    this.#silent = false;
    if (message.type === "progress") return this.#listener.progress(message);
    this.#awaited.get(message.id)?.resolve(message);
    this.#awaited.delete(message.id);
  }

  /** A connection can die without a word, as when a laptop sleeps; only silence shows it. */
  #beat() {
    if (!this.connected) return;
    if (this.#silent) return this.#drop();
    this.#silent = true;
    this.tell("ping");
  }

  #drop() {
    if (!this.#current) return;
    this.#current.onclose = null;
    this.#current.onmessage = null;
    this.#current.close();
    this.#current = null;
    this.#silent = false;
    for (const { reject } of this.#awaited.values()) reject(new Dropped());
    this.#awaited.clear();
    this.#listener.dropped();
    // Spread out, so that a hall full of browsers does not come back in the same instant.
    setTimeout(() => this.#connect(), this.#retryMs * (0.5 + Math.random()));
    this.#retryMs = Math.min(2 * this.#retryMs, LONGEST_RETRY_MS);
  }
}

/** @param {unknown} error */
export function ignoreDrop(error) {
  if (!(error instanceof Dropped)) throw error;
}
