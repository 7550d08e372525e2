import { distanceShades, regionTint } from "../colours.js";
import { Choice, Menu } from "../controls.js";
import { PAINTING_KEYS, paintingTools, pictureControls } from "../painting.js";
import { largestFinite, OBJECT, Picture, SITE, siteOf } from "../picture.js";
import { Widget } from "../widget.js";
import { count, counted, pair, real, root } from "../words.js";

/** @import { KeyEntry } from "../widget.js" */

/** More wrong pixels than this are not ringed, since the rings would hide the map. */
const MOST_RINGS = 150;
const STRIPE = 4;

/** @type {(picture: Picture, sites: number) => Picture} The same sites every time. The seed is one for which 4SSED errs. */
function scattered(picture, sites) {
  for (let seed = 12, left = sites; left > 0; --left) {
    seed = (seed * 48271) % 2147483647;
    picture.pixels[seed % picture.pixels.length] = SITE;
  }
  return picture;
}

const EXAMPLES = {
  "Scattered sites": () => scattered(new Picture(56, 96, OBJECT), 30),
  "One site": () => new Picture(57, 97, OBJECT).withSites([[28, 48]]),
  "Lines and a disk": () =>
    new Picture(112, 192, OBJECT)
      .stroke(SITE, [18, 20, 0], [90, 52, 0], [98, 110, 0])
      .stroke(SITE, [14, 80, 0], [30, 176, 0])
      .stroke(SITE, [68, 140, 14]),
  "Many sites, 256 by 256": () => scattered(new Picture(256, 256, OBJECT), 400),
  Empty: () => new Picture(56, 96, OBJECT),
};

/** Any 2-D method on the reader's sites, against the exact map. */
export class Methods extends Widget {
  /** @type {number[]} The places of the wrong pixels. */
  wrong = [];
  worst = { place: 0, error: 0 };

  /** @param {import("../engine.js").Engine} engine */
  constructor(engine) {
    super(engine);
    const methods = engine.ask("list", {}, this.picture).text.trim().split("\n");
    const choices = methods.map((line) => [line.split("\t")[0], line.replace("\t", ": ")]);
    this.method = new Menu("Method", choices, this.update);
    this.method.value = "4ssed";
    this.view = new Choice(
      "Show",
      { map: "Distance", cells: "Voronoi cells", errors: "Errors" },
      this.update,
    );
    this.layOut({
      title: "A distance map",
      instructions:
        "Draw sites, or drop in a picture, and point at a pixel to see its nearest site. " +
        "Then choose another method, such as city-block, and watch the stripes change shape.",
      keys: PAINTING_KEYS,
      main: [this.method],
      others: [
        this.view,
        paintingTools(this, { value: SITE, radius: 0 }),
        ...pictureControls(this, EXAMPLES, "sites"),
      ],
    });
    this.probe = { row: 29, col: 65 };
  }

  /** @param {number} place */
  distanceAt(place) {
    const { cost, unit } = this.lists;
    return unit[0] === 0 ? Math.sqrt(cost[place]) : cost[place] / unit[0];
  }

  /** @param {number} place Positive if the method's distance is too long. */
  errorAt(place) {
    const [found, exact] = [this.distanceAt(place), Math.sqrt(this.lists.squared[place])];
    return found === exact ? 0 : found - exact;
  }

  compute() {
    const { cost } = this.ask("methods", { method: this.method.value });
    this.wrong = [];
    this.worst = { place: 0, error: 0 };
    for (let place = 0; place < cost.length; ++place) {
      const error = Math.abs(this.errorAt(place));
      if (error > 0) this.wrong.push(place);
      if (error > this.worst.error) this.worst = { place, error };
    }
    const colourOf = this.colouring();
    const { picture, palette } = this;
    this.board.fill(picture, (place) => (picture.pixels[place] === SITE ? palette.ink : colourOf(place)));
  }

  /** @returns {(place: number) => number} */
  colouring() {
    const { palette, picture } = this;
    const { squared, down, across } = this.lists;
    if (this.view.value === "cells") {
      return (place) =>
        squared[place] === Infinity
          ? palette.paper
          : regionTint(palette, place + down[place] * picture.cols + across[place]);
    }
    if (this.view.value === "errors") {
      return (place) => {
        const error = this.errorAt(place);
        const share = Math.abs(error) < this.worst.error ? Math.abs(error) / this.worst.error : 1;
        return error === 0
          ? palette.paper
          : palette.tint(error > 0 ? palette.red : palette.blue, 0.15 + 0.85 * share);
      };
    }
    // One scale for all methods, so that they can be compared.
    const shades = distanceShades(palette, Math.sqrt(largestFinite(squared)), STRIPE);
    return (place) => shades(this.distanceAt(place));
  }

  /** @param {import("../pen.js").Pen} pen */
  draw(pen) {
    const { palette, picture, probe, probed } = this;
    if (this.wrong.length <= MOST_RINGS) {
      const radius = Math.max(0.9, 7.5 / pen.cell);
      for (const place of this.wrong) pen.circle(picture.pixelAt(place), radius, palette.red, { halo: true });
    }
    if (this.lists.squared[probed] < Infinity) {
      const distance = this.distanceAt(probed);
      if (distance < Infinity) pen.circle(probe, distance, palette.ink, { width: 1, dashed: true });
      pen.arrow(probe, siteOf(picture, this.lists, probed), palette.ink, { halo: true, gap: 0.5 });
    }
    this.drawProbe(pen);
  }

  describe() {
    const { picture, probe, probed, wrong, worst } = this;
    const { cost, unit, squared, down, across } = this.lists;
    const method = this.method.value;
    if (squared[0] === Infinity) return ["There is no site, so every distance is infinite. Draw one."];
    const verdict =
      wrong.length === 0
        ? `${method} gets *every pixel right* in this picture.`
        : `${method} gets *${count(wrong.length)} of ${counted(cost.length, "pixel")}* wrong. ` +
          `The worst, ${pair(picture.pixelAt(worst.place))}, is off by *${real(worst.error, 3)}*.`;
    if (squared[probed] === 0) return [verdict, `Pixel ${pair(probe)} is a site, so its distance is 0.`];
    const steps =
      unit[0] === 1 ? count(cost[probed]) : `${cost[probed]}/${unit[0]} = ${real(cost[probed] / unit[0])}`;
    const found = unit[0] === 0 ? root(cost[probed]) : steps;
    return [
      verdict,
      `From ${pair(probe)}, the vector to the nearest site is *${pair({ row: down[probed], col: across[probed] })}*, ` +
        `of length *${root(squared[probed])}*. ` +
        (this.errorAt(probed) === 0 ? "The method agrees." : `The method gives *${found}*.`),
    ];
  }

  /** @returns {KeyEntry[]} */
  key() {
    const { palette } = this;
    /** @type {Record<string, KeyEntry[]>} */
    const views = {
      map: [
        ["fill", palette.tint(palette.blue, 0.5), `the method's distance, a stripe every ${STRIPE} pixels`],
      ],
      cells: [["fill", palette.tint(palette.green, 0.4), "one tint for the pixels nearest to each site"]],
      errors: [
        ["fill", palette.red, "too long"],
        ["fill", palette.blue, "too short"],
      ],
    };
    /** @type {KeyEntry[]} */
    const rings = this.wrong.length <= MOST_RINGS ? [["ring", palette.red, "wrong pixel"]] : [];
    return [
      ["fill", palette.ink, "site"],
      ...views[this.view.value],
      ...rings,
      ["line", palette.ink, "vector to the nearest site"],
      ["dashes", palette.ink, "as far as the method says"],
    ];
  }
}
