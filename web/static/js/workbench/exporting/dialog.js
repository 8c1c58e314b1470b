/** @import {Workbench} from "../workbench.js" */
/** @import {Made} from "./files.js" */
import { button } from "../../button.js";
import { openDialog } from "../../dialog.js";
import { figure, html, show } from "../../dom.js";
import { download } from "../../download.js";
import { make, rasterised } from "./files.js";
import { pictureOn } from "./picture.js";

const COPIED_FORMATS = ["csp", "markdown", "latex", "tikz", "aispace", "xcsp3"];

/** Every file that can be made of the moment on show. One press makes one. */
export class ExportDialog {
  #status = html(
    "div",
    { class: "outcome", role: "status" },
    html("p", { class: "hint" }, "Choose a format to download it."),
  );
  #sentence = html("input", { type: "checkbox", checked: true });
  #soFar = html("input", { type: "checkbox" });
  #tightened = html("input", { type: "checkbox" });
  #request = new AbortController();
  #bench;
  #run;
  #step;
  #picture;

  /**
   * It keeps this moment, even if a room moves on behind it.
   * @param {Workbench} bench
   */
  constructor(bench) {
    bench.playback.pause();
    this.#bench = bench;
    this.#run = bench.session.run;
    this.#step = bench.frame?.step.number ?? 0;
    this.#picture = pictureOn(bench);
  }

  open() {
    const dialog = openDialog("Export", this.#run ? this.#groups() : noNetwork(), this.#status);
    dialog.classList.add("exporting");
    dialog.addEventListener("close", () => this.#request.abort());
  }

  #groups() {
    const at = `step ${figure(this.#step)}`;
    const { misfit, algorithm } = this.#run?.opened ?? {};
    const stale = "The text has a mistake, so these are made from the last version that worked.";
    const network = this.#group(
      "Network",
      "For Arcwise, or another tool.",
      { csp: ".csp", aispace: "AIspace XML", xcsp3: "XCSP3" },
      !misfit && option(this.#tightened, `As tightened by ${at}`),
    );
    const pictures = { svg: "SVG", png: "PNG", tikz: "TikZ" };
    const ofRun = misfit
      ? [
          this.#group(
            "Picture",
            `${algorithm?.title} does not fit this network, so there is no run.`,
            pictures,
            false,
          ),
        ]
      : [
          this.#group(
            "Picture",
            `As it is at ${at}, for slides.`,
            pictures,
            option(this.#sentence, "With the sentence"),
          ),
          this.#group(
            "Trace",
            "The table to hand in, or every step as data.",
            { markdown: "Markdown", latex: "LaTeX", csv: "CSV", jsonl: "JSON Lines" },
            this.#step > 0 && option(this.#soFar, `Only up to ${at}`),
          ),
          this.#group(
            "Replay",
            "One file that plays this run, with no server or network.",
            { html: "HTML" },
            false,
          ),
        ];
    return [
      this.#bench.writing.mistakes > 0 && html("p", { class: "notice" }, stale),
      ...ofRun,
      network,
    ];
  }

  /**
   * @param {string} title
   * @param {string} purpose
   * @param {Record<string, string>} formats the label of each
   * @param {HTMLElement | false} choice
   */
  #group(title, purpose, formats, choice) {
    const buttons = Object.entries(formats).map(([format, label]) =>
      button(label, () => this.#save(format)),
    );
    return html(
      "section",
      { role: "group", "aria-label": title },
      html("h3", {}, title),
      html("p", { class: "hint" }, purpose),
      html("div", { class: "formats" }, buttons),
      choice,
    );
  }

  /** @param {string} format */
  async #save(format) {
    this.#request.abort();
    this.#request = new AbortController();
    const { signal } = this.#request;
    show(this.#status, html("p", { class: "hint" }, "Making the file…"));
    try {
      const made = await make(this.#order(format === "png" ? "svg" : format), signal);
      const file = format === "png" ? await rasterised(made) : made;
      if (signal.aborted) return;
      download(file.content, file.name);
      show(
        this.#status,
        html("p", {}, "Downloaded ", html("strong", {}, file.name)),
        COPIED_FORMATS.includes(format) && copier(file),
      );
    } catch (error) {
      if (signal.aborted) return;
      const message = error instanceof Error ? error.message : String(error);
      show(this.#status, html("p", { class: "notice fault" }, message));
    }
    this.#status.scrollIntoView({ block: "nearest" });
  }

  /** @param {string} format */
  #order(format) {
    const { options, misfit } = this.#run?.opened ?? {};
    const order = { format, text: this.#run?.text, options };
    const step = this.#step;
    if (format === "html") {
      const query = new URLSearchParams(this.#bench.address.route.match(/\?([^#]*)/)?.[1]);
      const view = [...query].filter(([name]) => ["by", "view", "show"].includes(name));
      return { ...order, query: String(new URLSearchParams(view)) };
    }
    if (format === "svg" || format === "tikz") {
      // A network that the algorithm cannot take is drawn from step 0 of one that takes any.
      const standIn = { algorithm: "node", pairs: options?.pairs, normalise: options?.normalise };
      const sentence = !misfit && this.#sentence.checked;
      return { ...order, ...this.#picture, options: misfit ? standIn : options, step, sentence };
    }
    const ofNetwork = ["csp", "aispace", "xcsp3"].includes(format);
    return (ofNetwork ? this.#tightened : this.#soFar).checked ? { ...order, step } : order;
  }
}

function noNetwork() {
  return html(
    "p",
    {},
    "There is nothing to export yet. Type or open a network that has no mistakes.",
  );
}

/**
 * @param {HTMLInputElement} box
 * @param {string} text
 */
function option(box, text) {
  return html("label", {}, box, text);
}

/**
 * Pages served over plain HTTP have no clipboard, and so no such button.
 * @param {Made} file
 */
function copier({ content }) {
  const onclick = async () => {
    const copied = await navigator.clipboard.writeText(await content.text()).then(
      () => true,
      () => false,
    );
    copy.textContent = copied ? "Copied" : "The browser would not copy it";
  };
  const copy = button("Copy its text", onclick, "small");
  return isSecureContext && copy;
}
