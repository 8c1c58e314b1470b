import { site } from "./site.js";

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

const UNREACHABLE = "There is no connection to the server. Try again.";

/**
 * A request that sends bytes as they are, and anything else as JSON.
 * @param {Blob | object} body
 * @returns {RequestInit}
 */
export function posting(body) {
  const bytes = body instanceof Blob;
  return {
    method: "POST",
    headers: { "Content-Type": bytes ? "application/octet-stream" : "application/json" },
    body: bytes ? body : JSON.stringify(body),
  };
}

/**
 * Asks the server, and reads its answer. Any failure is a Refusal, in words for the user.
 * @template [Answer=any]
 * @param {string} route
 * @param {RequestInit} [request]
 * @param {(response: Response) => Promise<Answer>} [read] by default as JSON
 * @returns {Promise<Answer>}
 */
export async function ask(route, request, read = (response) => response.json()) {
  try {
    const response = await fetch(site(route), request);
    if (!response.ok) throw await refusalIn(response);
    return await read(response);
  } catch (failure) {
    throw failure instanceof Refusal ? failure : new Refusal({ message: UNREACHABLE });
  }
}

/** @param {Response} response it explains itself in plain text or in JSON, unless a proxy sent it */
async function refusalIn(response) {
  const plain = response.headers.get("Content-Type")?.startsWith("text/plain");
  const reply = plain
    ? { message: await response.text() }
    : await response.json().catch(() => null);
  const message = `The server answered with error ${response.status}. Try again.`;
  return new Refusal(reply?.message ? reply : { message });
}

/**
 * @param {string} route
 * @param {Blob | object} body
 */
export function post(route, body) {
  return ask(route, posting(body));
}
