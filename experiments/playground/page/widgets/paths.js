import { distanceShades, regionTint } from "../colours.js";
import { Choice } from "../controls.js";
import { Handles } from "../gestures.js";
import { PAINTING_KEYS, paintingTools, pictureControls } from "../painting.js";
import { largestFinite, OBJECT, Picture, pixelsOf, SITE } from "../picture.js";
import { Widget } from "../widget.js";
import { counted, pair, real } from "../words.js";

/** @import { Pixel } from "../picture.js" */

const STRIPE = 4;

const EXAMPLES = {
  Walls: () =>
    new Picture(42, 72, OBJECT)
      .box(SITE, [8, 17, 41, 18])
      .box(SITE, [0, 33, 26, 34])
      .box(SITE, [25, 35, 26, 44])
      .box(SITE, [9, 54, 10, 71])
      .box(SITE, [9, 53, 20, 54])
      .stroke(SITE, [33, 56, 4.5]),
  Pillars: () => {
    const picture = new Picture(84, 144, OBJECT);
    for (let at = 0; at < 28; ++at) {
      picture.stroke(SITE, [
        10 + 21 * (at % 4) + ((at * 7) % 9) - 4,
        22 + 17 * (at >> 2) + ((at * 5) % 7) - 3,
        3.5 + (at % 3),
      ]);
    }
    return picture;
  },
  Empty: () => new Picture(42, 72, OBJECT),
};

/** Shortest paths round walls that the reader draws. */
export class Paths extends Widget {
  /** @type {Pixel[]} The start and the end. */
  ends = [];

  /** @param {import("../engine.js").Engine} engine */
  constructor(engine) {
    super(engine);
    this.method = new Choice("Method", { exact: "Exact", blocks: "Pixel blocks" }, this.update);
    this.view = new Choice("Show", { map: "Distance", corners: "Last corner" }, this.update);
    /** @type {[string, string][]} */
    const names = [
      ["S", "Start"],
      ["E", "End"],
    ];
    this.handles = new Handles(
      this.board,
      names,
      () => this.ends,
      (index, to) => {
        if (this.picture.get(to) === OBJECT) this.ends[index] = to;
        this.update();
      },
    );
    this.layOut({
      title: "Walls and shortest paths",
      instructions:
        "Draw walls, and drag the start S and the end E. " +
        "Every corner that a path turns round becomes the centre of its own circular stripes.",
      keys: `${PAINTING_KEYS} Tab goes on to S and E.`,
      main: [paintingTools(this, { value: SITE, radius: 0 }), this.view],
      others: [this.method, ...pictureControls(this, EXAMPLES, "walls", () => this.placeEnds())],
    });
    this.placeEnds();
    this.probe = { row: 6, col: 46 };
  }

  /** Puts the ends on free pixels, towards the left and the right. */
  placeEnds() {
    const { picture } = this;
    this.ends = [
      { row: 0.75 * picture.rows, col: 0.1 * picture.cols },
      { row: 0.4 * picture.rows, col: 0.88 * picture.cols },
    ].map((wanted) => {
      let best = { pixel: { row: 0, col: 0 }, gap: Infinity };
      picture.pixels.forEach((value, place) => {
        const pixel = picture.pixelAt(place);
        const gap = Math.hypot(pixel.row - wanted.row, pixel.col - wanted.col);
        if (value === OBJECT && gap < best.gap) best = { pixel, gap };
      });
      return best.pixel;
    });
  }

  compute() {
    const { picture, palette } = this;
    const [start, end] = this.ends;
    // No wall may be drawn over an end.
    for (const pixel of this.ends) picture.set(pixel, OBJECT);
    const { distance, next } = this.ask("paths", {
      method: this.method.value,
      start_row: start.row,
      start_col: start.col,
      end_row: end.row,
      end_col: end.col,
    });
    const shades = distanceShades(palette, largestFinite(distance), STRIPE);
    const byCorner = this.view.value === "corners";
    this.board.fill(picture, (place) => {
      if (picture.pixels[place] === SITE) return palette.ink;
      return byCorner && next[place] >= 0 ? regionTint(palette, next[place]) : shades(distance[place]);
    });
    this.handles.show(this.ends, [palette.green, palette.red]);
  }

  /** @param {import("../pen.js").Pen} pen */
  draw(pen) {
    const { palette, picture } = this;
    const { next, path } = this.lists;
    const way = [this.probed];
    while (next[way[0]] >= 0 && next[way[0]] !== way[0]) way.unshift(next[way[0]]);
    pen.line(
      way.map((place) => picture.pixelAt(place)),
      palette.ink,
      { width: 1.5, dashed: true },
    );
    const vertices = pixelsOf(path);
    pen.line(vertices, palette.red, { width: 2.5, halo: true });
    for (const vertex of vertices) pen.dot(vertex, 3.5 / pen.cell, palette.red);
    this.drawProbe(pen);
  }

  describe() {
    const { picture, probe, probed } = this;
    const { distance, next, path } = this.lists;
    const [start, end] = this.ends;
    const straight = real(Math.hypot(end.row - start.row, end.col - start.col));
    const corners = counted(Math.max(path.length / 2 - 2, 0), "corner");
    const route =
      path.length === 0
        ? "*No path* leads from S to E. Erase some of a wall."
        : `The path from S to E is *${real(distance[picture.placeOf(end)])}* long, and turns at ${corners}. ` +
          `Without walls it would be ${straight}.`;
    let here = "cannot be reached";
    if (picture.pixels[probed] === SITE) here = "is a wall";
    else if (distance[probed] === 0) here = "is the start";
    else if (next[probed] >= 0) {
      const corner = distance[next[probed]] === 0 ? "S" : `the corner ${pair(picture.pixelAt(next[probed]))}`;
      here = `is *${real(distance[probed])}* from S. Its way back heads straight for ${corner}`;
    }
    return [route, `Pixel ${pair(probe)} ${here}.`];
  }

  /** @returns {import("../widget.js").KeyEntry[]} */
  key() {
    const { palette } = this;
    return [
      ["fill", palette.ink, "wall"],
      this.view.value === "map"
        ? ["fill", palette.tint(palette.blue, 0.5), `distance from S, a stripe every ${STRIPE} pixels`]
        : ["fill", palette.tint(palette.green, 0.4), "one tint for the pixels that head for each corner"],
      ["line", palette.red, "path to E, for a mover one pixel wide"],
      ["dashes", palette.ink, "path to the pointer"],
    ];
  }
}
