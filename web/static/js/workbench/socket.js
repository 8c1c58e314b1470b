/** @import {Progress} from "./protocol.js" */
import { socketAt } from "../site.js";

const FIRST_RETRY_MS = 200;
const LONGEST_RETRY_MS = 3000;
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

  /** @param {{connected(): void, dropped(): void, progress(news: Progress): void}} listener */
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
  ask(request) {
    return new Promise((resolve, reject) => {
      if (!this.connected) throw new Dropped();
      this.#awaited.set(++this.#lastId, { resolve, reject });
      this.#current?.send(JSON.stringify({ ...request, id: this.#lastId }));
    });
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
    const asker = this.#awaited.get(message.id);
    this.#awaited.delete(message.id);
    if (message.type === "error") asker?.reject(new Error(message.message));
    else asker?.resolve(message);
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
