import { ask, posting } from "../../post.js";

/** @typedef {{content: Blob, name: string}} Made */

const PIXELS_PER_UNIT = 3;
/** Safari on a phone draws nothing on a larger canvas. */
const MOST_PIXELS = 16_000_000;
const LONGEST_SIDE = 8192;

/**
 * Has the server make a file. A refusal is thrown, in words for the user.
 * @param {object} order
 * @param {AbortSignal} signal
 * @returns {Promise<Made>}
 */
export function make(order, signal) {
  return ask("export", { ...posting(order), signal }, async (reply) => ({
    name: reply.headers.get("Content-Disposition")?.match(/filename="(.+)"/)?.[1] ?? "network",
    content: await reply.blob(),
  }));
}

/**
 * An SVG file as a PNG, fine enough for print.
 * @param {Made} svg
 * @returns {Promise<Made>}
 */
export async function rasterised({ content, name }) {
  const image = new Image();
  image.src = URL.createObjectURL(new Blob([content], { type: "image/svg+xml" }));
  await image.decode().finally(() => URL.revokeObjectURL(image.src));
  const { width, height } = image;
  const scale = Math.min(
    PIXELS_PER_UNIT,
    Math.sqrt(MOST_PIXELS / (width * height)),
    LONGEST_SIDE / Math.max(width, height),
  );
  const canvas = new OffscreenCanvas(Math.ceil(width * scale), Math.ceil(height * scale));
  canvas.getContext("2d")?.drawImage(image, 0, 0, canvas.width, canvas.height);
  return { content: await canvas.convertToBlob(), name: name.replace(/svg$/, "png") };
}
