import { site } from "../site.js";

/** Why the server would not do something. */
export class Refusal extends Error {
  /**
   * @param {{message: string} & Record<string, any>} reply
   */
  constructor(reply) {
    super(reply.message);
    this.reply = reply;
  }
}

/**
 * Sends bytes as they are, and anything else as JSON. Any failure is a Refusal.
 * @param {string} route
 * @param {Blob | object} body
 * @returns {Promise<any>}
 */
export async function post(route, body) {
  const bytes = body instanceof Blob;
  return ask(route, {
    method: "POST",
    headers: { "Content-Type": bytes ? "application/octet-stream" : "application/json" },
    body: bytes ? body : JSON.stringify(body),
  });
}

/**
 * @param {string} route
 * @param {RequestInit} [request]
 * @returns {Promise<any>}
 */
export async function ask(route, request) {
  const response = await fetch(site(route), request).catch(() => null);
  if (!response) throw new Refusal({ message: "There is no connection to the server. Try again." });
  const reply = await response.json().catch(() => null);
  if (response.ok && reply) return reply;
  const message = `The server answered with error ${response.status}. Try again.`;
  throw new Refusal(reply?.message ? reply : { message });
}
