import { element } from "./controls.js";
import { Pen } from "./pen.js";

/** @import { Colour, Palette } from "./colours.js" */

/** The diagram: a canvas that shows a picture's pixels large, for a Pen to draw over. */
export class Board {
  rows = 1;
  cols = 1;
  /** Whether lines part the pixels, once they are large enough. */
  ruled = true;
  canvas = element("canvas", { tabindex: "0", role: "application" });
  element = element("div", { class: "play-board" }, this.canvas);
  #bitmap = element("canvas");

  /**
   * Gives each pixel its colour. It shows at the next `begin`.
   *
   * @param {{ rows: number, cols: number }} shape
   * @param {(place: number) => Colour} colourOf
   */
  fill({ rows, cols }, colourOf) {
    if (rows !== this.rows || cols !== this.cols) {
      [this.rows, this.cols] = [rows, cols];
      this.element.style.setProperty("--rows", `${rows}`);
      this.element.style.setProperty("--cols", `${cols}`);
      Object.assign(this.#bitmap, { width: cols, height: rows });
    }
    const image = new ImageData(cols, rows);
    const samples = new DataView(image.data.buffer);
    for (let place = 0; place < rows * cols; ++place)
      samples.setUint32(4 * place, (colourOf(place) << 8) | 255);
    this.#bitmap.getContext("2d")?.putImageData(image, 0, 0);
  }

  /**
   * Starts a drawing afresh, from the pixels alone.
   *
   * @param {Palette} palette
   */
  begin(palette) {
    const { canvas, rows, cols } = this;
    const cell = canvas.getBoundingClientRect().width / cols;
    const [width, height] = [cols, rows].map((side) =>
      Math.max(1, Math.round(side * cell * devicePixelRatio)),
    );
    if (canvas.width !== width || canvas.height !== height) Object.assign(canvas, { width, height });
    const context = /** @type {CanvasRenderingContext2D} */ (canvas.getContext("2d"));
    context.resetTransform();
    context.imageSmoothingEnabled = false;
    context.drawImage(this.#bitmap, 0, 0, width, height);
    if (this.ruled && cell >= 11) {
      context.fillStyle = "#80808038";
      for (let row = 1; row < rows; ++row) context.fillRect(0, Math.round((row * height) / rows), width, 1);
      for (let col = 1; col < cols; ++col) context.fillRect(Math.round((col * width) / cols), 0, 1, height);
    }
    context.scale(devicePixelRatio, devicePixelRatio);
    return new Pen(context, cell, palette.paper);
  }

  /**
   * The point under the pointer, in the Pen's terms.
   *
   * @param {PointerEvent} event
   */
  pointOf({ clientX, clientY }) {
    const { left, top, width, height } = this.canvas.getBoundingClientRect();
    return {
      row: ((clientY - top) / height) * this.rows - 0.5,
      col: ((clientX - left) / width) * this.cols - 0.5,
    };
  }

  /** @param {import("./picture.js").Pixel} point */
  nearestPixel({ row, col }) {
    return {
      row: Math.max(0, Math.min(Math.round(row), this.rows - 1)),
      col: Math.max(0, Math.min(Math.round(col), this.cols - 1)),
    };
  }
}
