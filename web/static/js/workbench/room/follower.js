/** @import {Workbench} from "../workbench.js" */
/** @import {Message} from "./protocol.js" */
import { button } from "../../button.js";
import { byId, html, show } from "../../dom.js";
import { here, site } from "../../site.js";
import { AddressBar } from "../address.js";
import { Ballot } from "./ballot.js";
import { randomCode } from "./codes.js";
import { Escort } from "./escort.js";
import { Line } from "./line.js";
import { recall, remember } from "./memory.js";

const DEVICE_LENGTH = 24;
const TOPIC = "room";

/** Follows the room in the page's address, and lets the student wander off and come back. */
export class Follower {
  #code = here().split("/")[1];
  #joined = false;
  #over = false;
  #trouble = "Joining…";
  #status = html("span", { role: "status" });
  #way = button("", () => (this.#escort.following ? this.#wander() : this.#return()));
  #bench;
  #escort;
  #ballot;
  #line;

  /** @param {Workbench} bench */
  constructor(bench) {
    const device = recall("device") ?? randomCode(DEVICE_LENGTH);
    remember("device", device);
    this.#bench = bench;
    this.#escort = new Escort(bench, () => this.#wander());
    this.#ballot = new Ballot((message) => this.#line.send(message));
    this.#line = new Line(this.#code, {
      greeting: () => ({ type: "join", device }),
      hear: (message) => this.#hear(message),
      lost: () => {
        this.#joined = false;
        this.#draw();
      },
    });
    const code = html("strong", { class: "room-code" }, this.#code);
    show(byId("room-bar"), html("p", {}, code, this.#status), this.#way);
    byId("room").hidden = false;
    this.#draw();
  }

  /** @param {Message} message */
  #hear(message) {
    if (message.type === "network") this.#escort.network(message.opened);
    else if (message.type === "step" && !this.#escort.step(message)) this.#line.redial();
    else if (message.type === "poll") this.#ballot.draw(message.poll ?? null);
    else if (message.type === "answered") this.#ballot.counted(message);
    else if (message.type === "ended") this.#end(message.message);
    else if (message.type === "error") this.#refused(message.kind, message.message);
    else if (message.type === "joined") {
      this.#joined = true;
      this.#trouble = "Reconnecting…";
    }
    this.#draw();
  }

  /**
   * @param {string} kind
   * @param {string} text
   */
  #refused(kind, text) {
    if (this.#joined) return this.#ballot.say(text);
    if (kind !== "busy") return this.#end("The room has closed, or the server was restarted.");
    this.#trouble = text;
    this.#line.redial();
  }

  /** Returns whether the student is now on their own copy. */
  #wander() {
    const held = this.#escort.following && this.#ballot.open && this.#joined;
    if (held) this.#bench.playback.pause();
    else this.#escort.release();
    this.#draw();
    return !held;
  }

  #return() {
    this.#escort.resume();
    this.#draw();
    scrollTo(0, 0);
  }

  /** @param {string} why */
  #end(why) {
    const bench = this.#bench;
    this.#over = true;
    this.#line.close();
    this.#ballot.draw(null);
    this.#escort.release();
    const address = new AddressBar(true); // from now on a reload opens the copy
    bench.onDraw(() => bench.address.route && address.show(bench.address.route));
    bench.notices.post(TOPIC, {
      kind: "pause",
      title: why,
      text: this.#escort.hasRun ? "This copy is yours to keep." : "",
      actions: [{ label: "Join another room", act: () => location.assign(site("rooms")) }],
    });
  }

  #draw() {
    const { following, hasRun } = this.#escort;
    const page = byId("workbench");
    const changed = page.classList.contains("following") !== following;
    page.classList.toggle("following", following);
    page.classList.toggle("compact", following || page.classList.contains("presenting"));
    byId("room").hidden = this.#over;
    byId("room").classList.toggle("wandering", !following);
    const label = following ? "Explore on my own" : "Back to the room";
    if (this.#way.textContent !== label) this.#way.textContent = label;
    this.#way.classList.toggle("primary", !following);
    this.#way.hidden = following && (!hasRun || (this.#ballot.open && this.#joined));
    const status = this.#describe();
    if (this.#status.textContent !== status) this.#status.textContent = status;
    if (changed) this.#bench.repaint();
  }

  #describe() {
    const { following, hasRun } = this.#escort;
    if (!this.#joined) return this.#trouble;
    if (!following) return this.#ballot.open ? "A question is waiting" : "On your own copy";
    if (this.#ballot.open) return "The lecturer asks";
    const algorithm = this.#bench.session.run?.opened.algorithm.title;
    return hasRun ? `Following: ${algorithm}` : "Waiting for the lecturer";
  }
}
