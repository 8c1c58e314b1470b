import { html, show, update } from "../../dom.js";

/** Browsers cap the height of an element, so a longer list scrolls faster than it should. */
const TALLEST = 8_000_000;

/**
 * @typedef {object} LongList
 * @property {number} count
 * @property {number} rowEms the height of every row
 * @property {number} itemEms the least width of an item; as many as fit share a row
 * @property {(first: number, last: number) => HTMLElement} render lays out some items by the custom properties `--row` and `--columns`
 * @property {number} [wanted] an item to bring into view
 * @property {boolean} [headed] whether a row of headings comes with the items
 */

/** Draws the rows of a long list that are in view in a box, and the others as they scroll in. */
export class Scroller {
  /** @type {LongList | null} */
  #list = null;
  /** Measured only when the box changes, since asking at every step would force a layout. */
  #room = { width: 0, height: 0, em: 16 };
  #scrolled = 0;
  #drawn = "";
  #widest = 0;
  #track = html("div", { class: "scroller" });
  #box;

  /** @param {HTMLElement} box */
  constructor(box) {
    this.#box = box;
    box.addEventListener("scroll", () => {
      this.#scrolled = box.scrollTop;
      this.#render();
    });
    this.observer = new ResizeObserver(() => {
      if (!this.#list) return;
      this.#measure();
      this.#render(this.#list.wanted);
    });
    this.observer.observe(box);
  }

  /** @param {HTMLElement | Element | LongList | undefined} contents a short list is drawn whole */
  draw(contents) {
    const focused = this.#box.contains(document.activeElement);
    if (!contents || contents instanceof Element) {
      if (this.#list) this.#track.remove();
      this.#list = null;
      update(this.#box, contents);
    } else {
      this.#widest = Math.max(this.#widest, contents.itemEms); // so that the columns stay put
      this.#drawn = "";
      if (!this.#list) {
        this.#track.style.height = `${Math.min(contents.count * contents.rowEms, 100)}em`;
        show(this.#box, this.#track);
        this.#measure();
      }
      this.#list = contents;
      this.#render(contents.wanted);
    }
    // The element that had the focus may just have been replaced.
    if (focused && !this.#box.contains(document.activeElement)) this.#box.focus();
  }

  #measure() {
    const em = Number.parseFloat(getComputedStyle(this.#box).fontSize) || 16;
    this.#room = { width: this.#track.clientWidth, height: this.#box.clientHeight, em };
    this.#scrolled = this.#box.scrollTop;
  }

  /** @param {number} wanted */
  #render(wanted = -1) {
    const list = this.#list;
    if (!list) return;
    const { width, height, em } = this.#room;
    const row = Math.round(list.rowEms * em);
    const columns = Math.max(1, Math.floor(width / (this.#widest * em)));
    const heading = list.headed ? row : 0;
    const whole = Math.ceil(list.count / columns) * row + heading;
    const track = Math.min(whole, TALLEST);
    const speed = whole > track ? (whole - height) / (track - height) : 1;
    this.#track.style.height = `${track}px`;
    this.#scrolled = Math.min(this.#scrolled, Math.max(0, track - height + em / 2));
    const wantedTop = Math.floor(wanted / columns) * row;
    const slack = Math.max(0, height - heading - row);
    const from = wantedTop - this.#scrolled * speed;
    if (wanted >= 0 && (from < 0 || from > slack)) {
      this.#box.scrollTop = (wantedTop - Math.floor(slack / row / 2) * row) / speed;
      this.#scrolled = this.#box.scrollTop;
    }
    const top = Math.min(this.#scrolled * speed, Math.max(0, whole - height));
    const firstRow = Math.max(0, Math.floor(top / row) - 1); // one more each way, for Tab to reach
    const first = firstRow * columns;
    const last = Math.min(list.count, (Math.ceil((top + height) / row) + 1) * columns) - 1;
    this.#track.style.setProperty("--row", `${row}px`);
    this.#track.style.setProperty("--columns", String(columns));
    this.#track.style.setProperty("--top", `${firstRow * row - top * (1 - 1 / speed)}px`);
    if (this.#drawn !== `${first} ${last}`) this.#replace(list.render(first, last));
    this.#drawn = `${first} ${last}`;
  }

  /**
   * Keeps the focus on the item that had it, if that is still in view.
   * @param {HTMLElement} items
   */
  #replace(items) {
    const focused = this.#track.contains(document.activeElement);
    const place = document.activeElement?.closest("[aria-posinset]")?.ariaPosInSet;
    update(this.#track, items);
    if (!focused) return;
    const same = this.#track.querySelector(`[aria-posinset="${place}"] :enabled`);
    (same instanceof HTMLElement ? same : this.#box).focus({ preventScroll: true });
  }
}
