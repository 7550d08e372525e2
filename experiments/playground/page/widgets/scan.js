import { Choice, Menu } from "../controls.js";
import { groupsOf, OBJECT, Picture, pixelsOf, same, SITE, siteOf } from "../picture.js";
import { Stepper } from "../stepper.js";
import { Widget } from "../widget.js";
import { count, pair } from "../words.js";

/** @import { Pixel } from "../picture.js" */

const METHODS = [
  ["8ssed", "8SSED: two scans, each row both ways"],
  ["4ssed", "4SSED: the same with four neighbours"],
  ["3-scan", "Three scans that never turn back"],
  ["8ssed-simd", "A scan from each corner"],
  ["4h-8ssed-simd", "A scan from each side"],
  ["city-block", "City block: steps of 1"],
  ["chamfer-3-4", "Chamfer: steps of 3 and 4"],
];

/** @type {(from: Pixel, to: Pixel) => string} */
function direction(from, to) {
  const vertical = ["above", "", "below"][Math.sign(to.row - from.row) + 1];
  const horizontal = ["left", "", "right"][Math.sign(to.col - from.col) + 1];
  return `${vertical} ${horizontal}`.trim();
}

/** A raster scan, one placing of the mask at a time. */
export class Scan extends Widget {
  /** @param {import("../engine.js").Engine} engine */
  constructor(engine) {
    super(engine);
    this.picture = new Picture(7, 12, OBJECT).withSites([
      [1, 2],
      [2, 9],
      [5, 5],
    ]);
    this.probe = { row: 2, col: 4 };
    this.stepper = new Stepper({ step: 79, pace: 8 }, this.update);
    this.method = new Menu("Method", METHODS, this.update);
    this.view = new Choice("Show", { numbers: "Numbers", arrows: "Arrows" }, this.update);
    this.listen({ tap: (pixel) => this.picture.set(pixel, 1 - this.picture.get(pixel)) });
    this.layOut({
      title: "A raster scan in progress",
      instructions:
        "Press Next to move the mask on by one pixel, or drag the slider. " +
        "Click a pixel to add or remove a site. Which pixels does the first scan leave wrong?",
      keys: "Arrow keys move. Space adds or removes a site.",
      main: [this.stepper],
      others: [this.method, this.view],
    });
  }

  get hasVectors() {
    return this.lists.unit[0] === 0;
  }

  compute() {
    const { picture, palette } = this;
    const { cost, steps } = this.ask("scan", { method: this.method.value, step: this.stepper.step });
    this.stepper.show(steps[0]);
    this.view.element.style.display = this.hasVectors ? "" : "none";
    const sites = [...picture.pixels.keys()].filter((place) => picture.pixels[place] === SITE);
    this.board.fill(picture, (place) => {
      if (cost[place] === Infinity) return palette.paper;
      const site = this.hasVectors ? sites.indexOf(picture.placeOf(siteOf(picture, this.lists, place))) : 0;
      return palette.tint(palette.series[site % palette.series.length]);
    });
  }

  /** @param {import("../pen.js").Pen} pen */
  draw(pen) {
    const { picture, palette } = this;
    const { cost, down, across, centre, offers, winner } = this.lists;
    cost.forEach((value, place) => {
      const pixel = picture.pixelAt(place);
      if (value === 0) pen.dot(pixel, 0.26, palette.ink);
      else if (value === Infinity) pen.text(pixel, "∞", palette.grey);
      else if (!this.hasVectors || this.view.value === "numbers") pen.text(pixel, `${value}`, palette.ink);
      else {
        const [row, col] = [down[place], across[place]].map((part) => (0.3 * part) / Math.sqrt(value));
        const tail = { row: pixel.row - row, col: pixel.col - col };
        pen.arrow(tail, { row: pixel.row + row, col: pixel.col + col }, palette.ink, { width: 1.3 });
      }
    });
    if (this.hasVectors && cost[this.probed] < Infinity) {
      const site = siteOf(picture, this.lists, this.probed);
      pen.arrow(this.probe, site, palette.grey, { width: 1.5, gap: 0.33 });
    }
    pen.outline([this.probe], palette.grey, { width: 1.5 });
    if (centre.length === 0) return;
    const at = { row: centre[0], col: centre[1] };
    for (const [row, col] of groupsOf(offers, 3)) pen.outline([{ row, col }], palette.blue, { width: 2.5 });
    pen.outline([at], palette.ink, { width: 3.5 });
    for (const from of pixelsOf(winner))
      pen.arrow(from, at, palette.red, { width: 3, gap: 0.28, halo: true });
  }

  describe() {
    const { cost, down, across } = this.lists;
    const { probe, probed } = this;
    const vector = () => pair({ row: down[probed], col: across[probed] });
    let held = `holds ${count(cost[probed])}`;
    if (cost[probed] === Infinity) held = "has not heard of any site";
    else if (cost[probed] === 0) held = "is a site";
    else if (this.hasVectors)
      held = `holds the vector *${vector()}*, whose squared length is *${cost[probed]}*`;
    return [this.describeStep(), `You point at ${pair(probe)}, which ${held}.`];
  }

  describeStep() {
    const { cost, centre, scan, offers, winner } = this.lists;
    if (this.stepper.atEnd) return "*The last scan is done*, and this is the finished map.";
    if (centre.length === 0) return "*Before the first scan*, each site holds 0 and every other pixel ∞.";
    const at = { row: centre[0], col: centre[1] };
    const made = groupsOf(offers, 3)
      .filter(([, , offer]) => offer < Infinity)
      .map(([row, col, offer]) => `${offer} from ${direction(at, { row, col })}`);
    const opening = `*Scan ${scan[0]} of ${scan[1]}.* The mask is on ${pair(at)}, which held ${count(centre[2])}.`;
    if (made.length === 0) return `${opening} No neighbour in the mask has anything to offer.`;
    const from = pixelsOf(winner).find((pixel) => !same(pixel, at));
    const now = cost[this.picture.placeOf(at)];
    let outcome = "*It keeps what it has.*";
    if (from)
      outcome = `*It takes ${now} from ${direction(at, from)}*${now === centre[2] ? ", as a tie goes to the offer" : ""}.`;
    return `${opening} It is offered ${made.join(", ")}. ${outcome}`;
  }

  /** @returns {import("../widget.js").KeyEntry[]} */
  key() {
    const { palette } = this;
    const numbers = this.view.value === "numbers" ? "squared distance to" : "direction of";
    return [
      ["dot", palette.ink, "site"],
      ["frame", palette.ink, "the pixel in hand"],
      ["frame", palette.blue, "neighbours in the mask"],
      ["line", palette.red, "the offer taken"],
      ["frame", palette.grey, "the pixel you point at"],
      [
        "fill",
        palette.tint(palette.blue),
        this.hasVectors ? `${numbers} the site of this tint` : "lightest path so far",
      ],
    ];
  }
}
