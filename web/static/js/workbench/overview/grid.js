// Where the overview's bars stand: in rows, as large as the room allows.

const NARROWEST = 3;
const THIN = 6;
const WIDEST = 44;
const LOWEST_ROW = 15;
const TALLEST_ROW = 56;
const TALL_TO_WIDE = 5;
const BAND = 16;

export class Grid {
  /**
   * @param {number} count how many bars
   * @param {number} width
   * @param {number} height
   */
  constructor(count, width, height) {
    this.count = count;
    const mostColumns = Math.max(1, Math.floor(width / NARROWEST));
    const fewestRows = Math.ceil(count / mostColumns);
    const mostRows = Math.max(1, Math.floor(height / LOWEST_ROW));
    /** The height of a band that stands for all the rows, if they do not fit; or else 0. */
    this.band = fewestRows > mostRows ? BAND : 0;
    const shapely = Math.round(Math.sqrt((count * height) / (TALL_TO_WIDE * width)));
    const rows = Math.max(1, fewestRows, Math.min(shapely, mostRows));
    const spacing = Math.min(WIDEST, width / Math.max(1, Math.ceil(count / rows)));
    // Thin bars at uneven distances would make a pattern that means nothing.
    this.pitch = spacing < THIN ? Math.max(1, Math.floor(spacing)) : spacing;
    this.columns = Math.max(1, Math.min(count, Math.floor(width / this.pitch + 1e-9)));
    this.rows = Math.ceil(count / this.columns);
    this.rowsInView = Math.max(
      1,
      Math.min(this.rows, Math.floor((height - this.band) / LOWEST_ROW)),
    );
    this.rowHeight = Math.min(TALLEST_ROW, Math.floor((height - this.band) / this.rowsInView));
    this.left = (width - this.pitch * this.columns) / 2;
  }

  /**
   * The top left corner of a bar's place.
   * @param {number} x
   * @param {number} topRow the first row in view
   */
  corner(x, topRow) {
    return {
      left: this.left + (x % this.columns) * this.pitch,
      top: this.band + (Math.floor(x / this.columns) - topRow) * this.rowHeight,
    };
  }

  /**
   * The bar at a point, or -1.
   * @param {number} left
   * @param {number} top
   * @param {number} topRow
   */
  at(left, top, topRow) {
    const column = Math.floor((left - this.left) / this.pitch);
    const row = Math.floor((top - this.band) / this.rowHeight);
    const inView = column >= 0 && column < this.columns && row >= 0 && row < this.rowsInView;
    const x = (topRow + row) * this.columns + column;
    return inView && x < this.count ? x : -1;
  }

  /**
   * The nearest row that can be the first in view.
   * @param {number} row
   */
  clamp(row) {
    return Math.max(0, Math.min(Math.round(row), this.rows - this.rowsInView));
  }

  /**
   * The first row in view once a bar is, which is the same if it is already.
   * @param {number} x
   * @param {number} topRow
   */
  showing(x, topRow) {
    const row = Math.floor(x / this.columns);
    const seen = row >= topRow && row < topRow + this.rowsInView;
    return this.clamp(seen ? topRow : row - (this.rowsInView >> 1));
  }
}
