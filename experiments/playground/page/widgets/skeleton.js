import { mix } from "../colours.js";
import { Choice, Slider } from "../controls.js";
import { PAINTING_KEYS, paintingTools, pictureControls } from "../painting.js";
import { largestFinite, OBJECT, Picture, SITE } from "../picture.js";
import { Widget } from "../widget.js";
import { counted, pair, real } from "../words.js";

const EXAMPLES = {
  Lizard: () =>
    new Picture(104, 180, SITE)
      .stroke(OBJECT, [50, 14, 4], [48, 28, 11], [50, 44, 7], [54, 66, 14], [52, 92, 15], [48, 114, 9])
      .stroke(OBJECT, [48, 114, 9], [48, 138, 6], [60, 160, 4], [80, 166, 3], [92, 154, 2])
      .stroke(OBJECT, [48, 60, 7], [24, 62, 4], [12, 48, 4])
      .stroke(OBJECT, [60, 60, 7], [82, 64, 4], [92, 48, 4])
      .stroke(OBJECT, [44, 104, 7], [22, 102, 5], [12, 120, 4])
      .stroke(OBJECT, [58, 104, 7], [80, 104, 5], [90, 122, 4])
      .stroke(OBJECT, [42, 76, 4], [31, 80, 0.5])
      .stroke(OBJECT, [40, 88, 4], [33, 91, 0.5])
      .stroke(OBJECT, [44, 128, 3], [37, 132, 0.5])
      .stroke(OBJECT, [13, 50, 2], [4, 52, 1])
      .stroke(OBJECT, [13, 49, 2], [14, 37, 1])
      .stroke(OBJECT, [91, 50, 2], [100, 52, 1])
      .stroke(OBJECT, [91, 49, 2], [89, 37, 1]),
  "Box and ring": () =>
    new Picture(104, 180, SITE)
      .box(OBJECT, [28, 10, 76, 86])
      .stroke(OBJECT, [52, 134, 37])
      .stroke(SITE, [48, 138, 15]),
  Empty: () => new Picture(104, 180, SITE),
};

/** The skeleton of a shape that the reader draws, with sliders that drop branches. */
export class Skeleton extends Widget {
  /** @type {number[]} The places of the skeleton's pixels. */
  places = [];

  /** @param {import("../engine.js").Engine} engine */
  constructor(engine) {
    super(engine);
    this.prune = new Slider("Prune", { min: 0, max: 60, value: 0 }, this.update);
    this.tolerance = new Slider("Tolerance", { min: 0, max: 15, step: 0.5, value: 1 }, this.update);
    this.method = new Choice("Anchors", { anchor: "Disks", alpha: "Alpha", ridge: "Ridges" }, this.update);
    this.layOut({
      title: "A shape and its skeleton",
      instructions:
        "Point along the skeleton to see the disks that it stands for. Draw a small bump on the edge, " +
        "and a branch grows to meet it. " +
        "Tolerance drops the branches that add little to the shape, and pruning drops the short ones.",
      keys: PAINTING_KEYS,
      main: [this.tolerance, this.prune],
      others: [
        this.method,
        paintingTools(this, { value: OBJECT, radius: 3.5 }),
        ...pictureControls(this, EXAMPLES, "background"),
      ],
    });
    this.probe = { row: 53, col: 82 };
  }

  compute() {
    const { picture, palette } = this;
    const { skeleton, distance } = this.ask("skeleton", {
      method: this.method.value,
      prune: this.prune.value,
      tolerance: this.tolerance.value,
    });
    this.tolerance.show(`${real(this.tolerance.value, 1)} pixels`);
    this.prune.show(counted(this.prune.value, "pixel"));
    const deepest = largestFinite(distance);
    this.places = [];
    this.board.fill(picture, (place) => {
      if (skeleton[place] === 0) {
        return distance[place]
          ? mix(palette.paper, palette.blue, 0.2 + (0.4 * distance[place]) / deepest)
          : palette.paper;
      }
      this.places.push(place);
      return palette.ink;
    });
  }

  /** The place of the skeleton's pixel that is nearest to the probe. */
  nearest() {
    let best = { place: -1, gap: Infinity };
    for (const place of this.places) {
      const { row, col } = this.picture.pixelAt(place);
      const gap = (row - this.probe.row) ** 2 + (col - this.probe.col) ** 2;
      if (gap < best.gap) best = { place, gap };
    }
    return best.place;
  }

  /** @param {import("../pen.js").Pen} pen */
  draw(pen) {
    const place = this.nearest();
    this.drawProbe(pen);
    if (place < 0) return;
    const centre = this.picture.pixelAt(place);
    pen.circle(centre, this.lists.distance[place], this.palette.red, { halo: true });
    pen.dot(centre, 3 / pen.cell, this.palette.red);
  }

  describe() {
    const place = this.nearest();
    if (place < 0) return ["There is no object, so there is no skeleton. Draw one."];
    const area = this.picture.pixels.filter(Boolean).length;
    return [
      `The skeleton keeps *${counted(this.places.length, "pixel")}* of the object's ${counted(area, "pixel")}.`,
      `Its pixel ${pair(this.picture.pixelAt(place))} is *${real(this.lists.distance[place])}* from the background, ` +
        "so the largest disk about it that fits has that radius.",
    ];
  }

  /** @returns {import("../widget.js").KeyEntry[]} */
  key() {
    const { palette } = this;
    return [
      ["fill", palette.tint(palette.blue, 0.4), "object, stronger further in"],
      ["fill", palette.ink, "skeleton"],
      ["ring", palette.red, "the disk of the skeleton's pixel nearest to the pointer"],
    ];
  }
}
