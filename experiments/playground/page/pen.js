import { css } from "./colours.js";

/** @import { Colour } from "./colours.js" */
/** @import { Pixel } from "./picture.js" */
/** @typedef {{ width?: number, dashed?: boolean, halo?: boolean }} Style The width is in CSS pixels. */

/** Draws over a board. Points are (row, column), with whole numbers at the centres of the picture's pixels. */
export class Pen {
  #context;
  #paper;

  /**
   * @param {CanvasRenderingContext2D} context Scaled to CSS pixels.
   * @param {number} cell The side of one of the picture's pixels, in CSS pixels.
   * @param {Colour} paper The colour of the halo that sets a line off from what lies under it.
   */
  constructor(context, cell, paper) {
    this.#context = context;
    this.#paper = paper;
    this.cell = cell;
  }

  /** @type {(points: Pixel[], colour: Colour, style?: Style) => void} */
  line(points, colour, style) {
    this.#context.beginPath();
    for (const point of points) this.#context.lineTo(...this.#at(point));
    this.#stroke(colour, style);
  }

  /** @type {(from: Pixel, to: Pixel, colour: Colour, style?: Style & { gap?: number }) => void} */
  arrow(from, to, colour, style = {}) {
    const [[x0, y0], [x1, y1]] = [this.#at(from), this.#at(to)];
    const gap = (style.gap ?? 0) * this.cell;
    const length = Math.hypot(x1 - x0, y1 - y0) - 2 * gap;
    if (length <= 0) return;
    const head = Math.min(4 + 2 * (style.width ?? 2), 0.6 * length);
    const context = this.#context;
    context.save();
    context.translate(x0, y0);
    context.rotate(Math.atan2(y1 - y0, x1 - x0));
    context.beginPath();
    context.moveTo(gap, 0);
    context.lineTo(gap + length, 0);
    context.moveTo(gap + length - head, -0.55 * head);
    context.lineTo(gap + length, 0);
    context.lineTo(gap + length - head, 0.55 * head);
    this.#stroke(colour, style);
    context.restore();
  }

  /** @type {(centre: Pixel, radius: number, colour: Colour, style?: Style) => void} */
  circle(centre, radius, colour, style) {
    this.#context.beginPath();
    this.#context.arc(...this.#at(centre), radius * this.cell, 0, 2 * Math.PI);
    this.#stroke(colour, style);
  }

  /** @type {(centre: Pixel, radius: number, colour: Colour) => void} */
  dot(centre, radius, colour) {
    this.#context.beginPath();
    this.#context.arc(...this.#at(centre), radius * this.cell, 0, 2 * Math.PI);
    this.#context.fillStyle = css(colour);
    this.#context.fill();
  }

  /** @type {(pixels: Pixel[], colour: Colour, style?: Style) => void} Draws round a set of pixels. */
  outline(pixels, colour, style) {
    const inside = new Set(pixels.map(({ row, col }) => `${row} ${col}`));
    this.#context.beginPath();
    for (const { row, col } of pixels) {
      for (let side = 0, down = 0, across = 1; side < 4; ++side, [down, across] = [across, -down]) {
        if (inside.has(`${row + down} ${col + across}`)) continue;
        this.#context.moveTo(...this.#at({ row: row + (down + across) / 2, col: col + (across + down) / 2 }));
        this.#context.lineTo(...this.#at({ row: row + (down - across) / 2, col: col + (across - down) / 2 }));
      }
    }
    this.#stroke(colour, style);
  }

  /** @type {(centre: Pixel, text: string, colour: Colour, share?: number) => void} `share` of a cell high. */
  text(centre, text, colour, share = 0.45) {
    const context = this.#context;
    context.font = `${Math.min(share * this.cell, 17)}px system-ui, sans-serif`;
    context.textAlign = "center";
    context.textBaseline = "middle";
    context.fillStyle = css(colour);
    const [x, y] = this.#at(centre);
    context.fillText(text, x, y + 1);
  }

  /**
   * @param {Pixel} point
   * @returns {[number, number]}
   */
  #at({ row, col }) {
    return [(col + 0.5) * this.cell, (row + 0.5) * this.cell];
  }

  /** @type {(colour: Colour, style?: Style) => void} */
  #stroke(colour, { width = 2, dashed = false, halo = false } = {}) {
    const context = this.#context;
    context.lineCap = context.lineJoin = "round";
    context.setLineDash(dashed ? [5, 5] : []);
    if (halo) {
      context.lineWidth = width + 2.5;
      context.strokeStyle = css(this.#paper);
      context.stroke();
    }
    context.lineWidth = width;
    context.strokeStyle = css(colour);
    context.stroke();
  }
}
