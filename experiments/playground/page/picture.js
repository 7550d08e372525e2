/** @typedef {{ row: number, col: number }} Pixel */

/** The two values of a mask. Sites, walls and background are all zero. */
export const SITE = 0;
export const OBJECT = 1;

/** A binary picture, row by row. A pixel's index in it is called its place. */
export class Picture {
  /**
   * @param {number} rows
   * @param {number} cols
   * @param {number} value
   */
  constructor(rows, cols, value) {
    this.rows = rows;
    this.cols = cols;
    this.pixels = new Uint8Array(rows * cols).fill(value);
  }

  /** @param {Pixel} pixel */
  placeOf({ row, col }) {
    return row * this.cols + col;
  }

  /** @param {number} place */
  pixelAt(place) {
    return { row: Math.floor(place / this.cols), col: place % this.cols };
  }

  /** @param {Pixel} pixel */
  get(pixel) {
    return this.pixels[this.placeOf(pixel)];
  }

  /**
   * @param {Pixel} pixel
   * @param {number} value
   */
  set(pixel, value) {
    this.pixels[this.placeOf(pixel)] = value;
  }

  /** @param {number[][]} sites Each as [row, column]. */
  withSites(sites) {
    for (const [row, col] of sites) this.set({ row, col }, SITE);
    return this;
  }

  /**
   * Fills a rectangle, both corners included.
   *
   * @param {number} value
   * @param {number[]} corners As [top, left, bottom, right].
   */
  box(value, [top, left, bottom, right]) {
    for (let row = top; row <= bottom; ++row) {
      this.pixels.fill(value, row * this.cols + left, row * this.cols + right + 1);
    }
    return this;
  }

  /**
   * Drags a round brush through some points. Its radius changes evenly from one to the next.
   *
   * @param {number} value
   * @param {number[][]} points Each as [row, column, radius].
   */
  stroke(value, ...points) {
    points.forEach((to, index) => {
      const from = points[Math.max(index - 1, 0)];
      const count = Math.max(Math.abs(to[0] - from[0]), Math.abs(to[1] - from[1]), 1);
      for (let step = 0; step <= count; ++step) {
        const [row, col, radius] = from.map((start, axis) => start + ((to[axis] - start) * step) / count);
        this.#dab(value, Math.round(row), Math.round(col), radius);
      }
    });
    return this;
  }

  /** @type {(value: number, row: number, col: number, radius: number) => void} */
  #dab(value, row, col, radius) {
    const reach = Math.floor(radius);
    for (let at = Math.max(row - reach, 0); at <= Math.min(row + reach, this.rows - 1); ++at) {
      const half = Math.floor(Math.sqrt(radius ** 2 - (at - row) ** 2));
      this.box(value, [at, Math.max(col - half, 0), at, Math.min(col + half, this.cols - 1)]);
    }
  }
}

/**
 * Cuts a flat list of numbers into rows of one length.
 *
 * @param {Float64Array} list
 * @param {number} length
 */
export function groupsOf(list, length) {
  return Array.from({ length: list.length / length }, (_, at) => [
    ...list.subarray(at * length, (at + 1) * length),
  ]);
}

/** @param {Float64Array} list Rows and columns in turn. */
export function pixelsOf(list) {
  return groupsOf(list, 2).map(([row, col]) => ({ row, col }));
}

/** @type {(a: Pixel, b: Pixel) => boolean} */
export const same = (a, b) => a.row === b.row && a.col === b.col;

/**
 * The site that a pixel's vector points to.
 *
 * @param {Picture} picture
 * @param {import("./engine.js").Lists} lists
 * @param {number} place
 */
export function siteOf(picture, { down, across }, place) {
  const { row, col } = picture.pixelAt(place);
  return { row: row + down[place], col: col + across[place] };
}

/** @param {Float64Array} list */
export function largestFinite(list) {
  let largest = 0;
  for (const value of list) if (value > largest && value < Infinity) largest = value;
  return largest;
}
