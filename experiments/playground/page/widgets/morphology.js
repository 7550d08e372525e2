import { Choice, Slider } from "../controls.js";
import { PAINTING_KEYS, paintingTools, pictureControls } from "../painting.js";
import { OBJECT, Picture, SITE } from "../picture.js";
import { Widget } from "../widget.js";
import { counted, pair, real } from "../words.js";

const OPERATIONS = { dilate: "Dilate", erode: "Erode", open: "Open", close: "Close", smooth: "Smooth" };

/** @type {Record<string, string>} */
const RULES = {
  dilate: "Dilation adds every pixel whose disk touches the object.",
  erode: "Erosion keeps only the pixels whose disk lies wholly in the object.",
  open: "Opening removes what the disk cannot reach from inside the object.",
  close: "Closing fills what the disk cannot reach from outside the object.",
  smooth: "Smoothing gives each pixel to the side whose eroded core is nearer.",
};

const EXAMPLES = {
  "Bridge, slit and specks": () =>
    new Picture(112, 192, SITE)
      .stroke(OBJECT, [52, 46, 30])
      .stroke(OBJECT, [52, 70, 2.5], [60, 112, 2.5])
      .box(OBJECT, [28, 108, 88, 168])
      .stroke(OBJECT, [74, 52, 7], [102, 74, 0])
      .stroke(SITE, [44, 38, 3.5])
      .stroke(SITE, [70, 128, 9])
      .stroke(SITE, [26, 150, 2], [62, 150, 2])
      .stroke(OBJECT, [16, 90, 2.5])
      .stroke(OBJECT, [92, 96, 1.5]),
  "One pixel": () => new Picture(49, 85, SITE).stroke(OBJECT, [24, 42, 0]),
  Empty: () => new Picture(112, 192, SITE),
};

/** Morphology with a round disk, whose radius is on a slider. */
export class Morphology extends Widget {
  changes = { added: 0, removed: 0 };

  /** @param {import("../engine.js").Engine} engine */
  constructor(engine) {
    super(engine);
    this.radius = new Slider("Radius", { min: 0, max: 24, step: 0.1, value: 6 }, this.update);
    this.operation = new Choice("Do", OPERATIONS, this.update);
    this.layOut({
      title: "A shape and what an operation changes",
      instructions:
        "Slide the radius, and move the disk over the picture to see why a pixel changes. " +
        "Which radius breaks the bridge, and which fills the slit? You can draw, or drop in a picture.",
      keys: PAINTING_KEYS,
      main: [this.operation, this.radius],
      others: [
        paintingTools(this, { value: OBJECT, radius: 3.5 }),
        ...pictureControls(this, EXAMPLES, "background"),
      ],
    });
    this.probe = { row: 24, col: 124 };
  }

  compute() {
    const { picture, palette } = this;
    const { result } = this.ask("morphology", { operation: this.operation.value, radius: this.radius.value });
    this.radius.show(`${real(this.radius.value, 1)} pixels`);
    const changes = (this.changes = { added: 0, removed: 0 });
    const [added, removed] = [palette.tint(palette.blue, 0.45), palette.tint(palette.orange, 0.8)];
    const kept = palette.tint(palette.ink, 0.55);
    this.board.fill(picture, (place) => {
      if (result[place] === picture.pixels[place]) return result[place] ? kept : palette.paper;
      ++changes[result[place] ? "added" : "removed"];
      return result[place] ? added : removed;
    });
  }

  /** @param {import("../pen.js").Pen} pen */
  draw(pen) {
    pen.circle(this.probe, this.radius.value, this.palette.ink, { width: 1.5, halo: true });
    pen.dot(this.probe, Math.max(0.25, 2 / pen.cell), this.palette.ink);
  }

  describe() {
    const { probed, changes } = this;
    const { result, signed } = this.lists;
    const inside = this.picture.pixels[probed] === OBJECT;
    const kept = inside ? "stays" : "stays background";
    const fate = result[probed] === this.picture.pixels[probed] ? kept : inside ? "is removed" : "is added";
    const distance = real(Math.abs(signed[probed]));
    return [
      `${RULES[this.operation.value]} It adds *${counted(changes.added, "pixel")}* and removes *${counted(changes.removed, "pixel")}*.`,
      `Pixel ${pair(this.probe)} is *${distance}* from the ${inside ? "background" : "object"}, and ${fate}.`,
    ];
  }

  /** @returns {import("../widget.js").KeyEntry[]} */
  key() {
    const { palette } = this;
    return [
      ["fill", palette.tint(palette.ink, 0.55), "object that stays"],
      ["fill", palette.tint(palette.blue, 0.45), "added"],
      ["fill", palette.tint(palette.orange, 0.8), "removed"],
      ["ring", palette.ink, "the disk"],
    ];
  }
}
