import { html } from "./dom.js";

/**
 * A link as a QR code, or a sentence that says why there is none.
 * @param {string} link
 */
export async function qrCode(link) {
  const reply = await fetch("qr", { method: "POST", body: link }).catch(() => null);
  if (!reply) return html("p", { class: "hint" }, "There is no connection to the server.");
  const body = await reply.text();
  if (!reply.ok) return html("p", { class: "hint" }, body);
  const src = `data:image/svg+xml,${encodeURIComponent(body)}`;
  return html("img", { class: "qr", src, alt: "QR code of the link" });
}
