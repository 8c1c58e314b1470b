/** @import {Address} from "./protocol.js" */
import { button } from "../../button.js";
import { openDialog } from "../../dialog.js";
import { html, show } from "../../dom.js";
import { qrCode } from "../../qr.js";
import { site } from "../../site.js";

/** @param {string} url */
const isLocal = (url) => /^(localhost|127\.[\d.]+|\[::1])$/.test(new URL(url).hostname);

/**
 * The page at which a code is typed, by the address that phones are likeliest to reach.
 * @param {Address} address
 */
export function entrance({ url, published }) {
  return `${url && (published || isLocal(site(""))) ? url : site("")}rooms`;
}

/** @param {string} url */
export function spoken(url) {
  return url.replace(/^https?:\/\//, "");
}

/**
 * Shows the hall how to join, as large as the screen allows.
 * @param {string} code
 * @param {Address} address
 * @param {HTMLElement} followers their count, which the caller keeps up to date
 * @param {() => void} closeRoom
 */
export function invite(code, address, followers, closeRoom) {
  const door = entrance(address);
  const link = `${door}/${code}`;
  const picture = html("div", { class: "picture-of-link" });
  const dialog = openDialog(
    "Join the room",
    html(
      "div",
      { class: "invitation" },
      picture,
      html(
        "div",
        {},
        html("p", {}, "Scan the code, or go to ", html("strong", {}, spoken(door)), " and type"),
        html("p", { class: "room-code" }, code),
        html("a", { href: link, target: "_blank", "aria-label": "Join link" }, link),
        isLocal(link) && howToOpen(),
        html("footer", {}, followers, button("Close the room", closeRoom)),
      ),
    ),
  );
  dialog.classList.add("room-dialog");
  qrCode(link).then((image) => show(picture, image));
  return dialog;
}

function howToOpen() {
  const flag = (/** @type {string} */ text) => html("code", {}, text);
  return html(
    "div",
    { class: "notice" },
    html(
      "p",
      {},
      html("strong", {}, "Phones cannot reach this room yet: "),
      "its address works on this computer only. To open it to the hall, start Arcwise with ",
      flag("--host 0.0.0.0"),
      " on the students’ network. Behind a proxy, give the public address with ",
      flag("--base-url"),
      ". Then start a new room.",
    ),
  );
}
