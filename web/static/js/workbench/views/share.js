/** @import {Run} from "../session.js" */
/** @import {Workbench} from "../workbench.js" */
import { byId, figure, html, show } from "../../dom.js";
import { site } from "../../site.js";

/** Past this, mail programs, slides and course pages cut a link short or refuse it. */
const LONGEST_SAFE_LINK = 8000;

/**
 * Makes Share show the permalink, the code of an iframe and a QR code.
 * @param {Workbench} bench
 */
export function offerSharing(bench) {
  const link = byId("share-link", HTMLInputElement);
  const frame = byId("share-frame", HTMLTextAreaElement);
  const panel = byId("share-panel");
  const saveFile = () => bench.session.run && downloadText(bench.session.run);
  panel.addEventListener("beforetoggle", ({ newState }) => newState === "open" && fill(bench));
  panel.addEventListener("toggle", async ({ newState }) => {
    if (newState !== "open") return;
    await copy(link, "Link copied.");
    const { qrCode } = await import("../../qr.js");
    show(byId("share-code"), await qrCode(link.value));
  });
  byId("share-copy-frame").addEventListener("click", () => copy(frame, "Iframe code copied."));
  byId("share-file").addEventListener("click", saveFile);
  let wasTooLong = false;
  bench.onDraw(() => {
    const text = tooLong(bench.address.link);
    if (wasTooLong === (text !== null)) return;
    wasTooLong = text !== null;
    const actions = [{ label: "Download the file", act: saveFile }];
    bench.notices.post("long link", text ? { kind: "news", title: "", text, actions } : null);
  });
}

/** @param {Workbench} bench */
function fill({ address, session }) {
  const title = session.run?.opened.network.title || "Arcwise";
  const src = site(`embed/${address.route}`);
  const frame = html("iframe", { src, title, width: 800, height: 560, allow: "fullscreen" });
  byId("share-link", HTMLInputElement).value = address.link;
  byId("share-frame", HTMLTextAreaElement).value = frame.outerHTML;
  byId("share-status").textContent = "Copy this link.";
  byId("share-length").textContent = tooLong(address.link);
  byId("share-long").hidden = tooLong(address.link) === null;
  byId("share-local").hidden = !/^(localhost|127\.[\d.]+|\[::1])$/.test(location.hostname);
  show(byId("share-code"));
}

/** @param {string} link */
function tooLong({ length }) {
  return length > LONGEST_SAFE_LINK
    ? `This network makes a link of ${figure(length)} characters, too long for most mail and slides. Share the file instead.`
    : null;
}

/** @param {Run} run */
async function downloadText({ text, opened }) {
  const { download } = await import("../../download.js");
  download(new Blob([text], { type: "text/plain" }), `${opened.network.title || "network"}.csp`);
}

/**
 * @param {HTMLInputElement | HTMLTextAreaElement} field
 * @param {string} done
 */
async function copy(field, done) {
  field.select();
  try {
    await navigator.clipboard.writeText(field.value);
    byId("share-status").textContent = done;
  } catch {
    field.focus(); // pages served over plain HTTP have no clipboard
  }
}
