import { button, Choice } from "../controls.js";
import { PAINTING_KEYS, paintingTools } from "../painting.js";
import { OBJECT, Picture, pixelsOf, SITE, siteOf } from "../picture.js";
import { Stepper } from "../stepper.js";
import { Widget } from "../widget.js";
import { count, counted, pair, real } from "../words.js";

/** Sites along a slope are the hard case for a square front: each overwrites the work of the one before. */
function example() {
  const slope = [0, 1, 2, 3].map((at) => [10 + 2 * at, 13 + 6 * at]);
  return new Picture(27, 45, OBJECT).withSites(slope);
}

/** Ordered propagation, one pixel's turn at a time. */
export class Front extends Widget {
  /** @param {import("../engine.js").Engine} engine */
  constructor(engine) {
    super(engine);
    this.picture = example();
    this.probe = { row: 7, col: 15 };
    this.stepper = new Stepper({ step: 400, pace: 120 }, this.update);
    const queues = { threshold: "Round", "two-lists": "Square", buckets: "Nearest first" };
    this.queue = new Choice("Front", queues, this.update);
    this.mask = new Choice("Offers to", { directed: "Pixels beyond", full: "All eight" }, this.update);
    const reset = button("Reset the sites", () => {
      this.picture = example();
      this.update();
    });
    this.layOut({
      title: "A propagation front",
      instructions:
        "Press Play to watch the front spread, and draw sites of your own. " +
        "Then go to the end, and count how many pixels a square front writes more than once.",
      keys: PAINTING_KEYS,
      main: [this.stepper],
      others: [this.queue, this.mask, paintingTools(this, { value: SITE, radius: 0 }), reset],
    });
  }

  compute() {
    const { picture, palette } = this;
    const settings = { queue: this.queue.value, mask: this.mask.value, step: this.stepper.step };
    const { writes, front, steps } = this.ask("front", settings);
    this.stepper.show(steps[0]);
    this.board.fill(picture, (place) => {
      if (picture.pixels[place] === SITE) return palette.ink;
      if (front[place]) return palette.blue;
      if (writes[place] > 1) return palette.tint(palette.orange, Math.min(0.25 * writes[place], 1));
      return writes[place] === 1 ? palette.tint(palette.blue, 0.2) : palette.paper;
    });
  }

  /** @param {import("../pen.js").Pen} pen */
  draw(pen) {
    const { palette, picture, probed } = this;
    const { cost, centre, tested } = this.lists;
    if (cost[probed] < Infinity) {
      pen.arrow(this.probe, siteOf(picture, this.lists, probed), palette.ink, { width: 1.5, gap: 0.5 });
    }
    this.drawProbe(pen);
    for (const at of pixelsOf(centre)) {
      pen.outline([at, ...pixelsOf(tested)], palette.red, { halo: true });
      pen.dot(at, 0.32, palette.red);
    }
  }

  describe() {
    const { cost, down, across, writes, front, centre, tested, tests } = this.lists;
    const { probed } = this;
    /** @type {(list: Float64Array, passes: (value: number) => boolean) => number} */
    const tally = (list, passes) => list.filter(passes).length;
    const reached = tally(cost, (value) => value < Infinity);
    if (reached === 0) return ["There is no site, so there is no front. Draw one."];

    let turn = "*The front starts as the sites.*";
    if (this.stepper.atEnd) turn = "*The front is empty*, so the map is finished.";
    else if (centre.length > 0) {
      turn =
        `*${pair(pixelsOf(centre)[0])} has its turn*, and offers its site to ${counted(tested.length / 2, "neighbour")}. ` +
        `The front holds ${counted(tally(front, Boolean), "pixel")}.`;
    }
    const again = tally(writes, (value) => value > 1);
    const work = `${counted(tests[0], "offer")} so far, or *${real(tests[0] / reached)}* for each pixel reached. Pixels written more than once: *${count(again)}*.`;
    let held = `holds the vector ${pair({ row: down[probed], col: across[probed] })} after ${counted(writes[probed], "write")}`;
    if (cost[probed] === Infinity) held = "the front has not reached";
    if (cost[probed] === 0) held = "is a site";
    return [turn, work, `You point at ${pair(this.probe)}, which ${held}.`];
  }

  /** @returns {import("../widget.js").KeyEntry[]} */
  key() {
    const { palette } = this;
    return [
      ["fill", palette.ink, "site"],
      ["fill", palette.blue, "the front"],
      ["fill", palette.tint(palette.blue, 0.2), "written once"],
      ["fill", palette.tint(palette.orange, 0.6), "written again"],
      ["frame", palette.red, "this turn's pixel, and those it makes offers to"],
    ];
  }
}
