import { Choice, Menu } from "../controls.js";
import { PAINTING_KEYS, paintingTools } from "../painting.js";
import { OBJECT, Picture, pixelsOf, SITE } from "../picture.js";
import { Stepper } from "../stepper.js";
import { Widget } from "../widget.js";
import { counted, pair } from "../words.js";

const SEQUENCES = [
  ["1,2", "1, 2: octagons"],
  ["1", "1: diamonds"],
  ["2", "2: squares"],
  ["1,1,2", "1, 1, 2"],
];

/** The streaming transform, a row at a time. */
export class Stream extends Widget {
  /** @param {import("../engine.js").Engine} engine */
  constructor(engine) {
    super(engine);
    this.picture = new Picture(17, 25, SITE)
      .stroke(OBJECT, [7, 7, 6.3])
      .stroke(OBJECT, [9, 10, 2], [12, 19, 3.7])
      .box(OBJECT, [1, 17, 5, 23]);
    this.probe = { row: 10, col: 7 };
    this.stepper = new Stepper({ step: 12, pace: 2 }, this.update);
    this.map = new Choice("Map", { translated: "Translated", centred: "Centred" }, this.update);
    this.sequence = new Menu("Sequence", SEQUENCES, this.update);
    const tools = paintingTools(this, { value: OBJECT, radius: 0 });
    tools.value = "point";
    this.layOut({
      title: "A picture that is read and written row by row",
      instructions:
        "Feed the picture in row by row, and point at a number to see the disk that it stands for. " +
        "Then switch to the centred map, whose rows must wait for the rows below.",
      keys: PAINTING_KEYS,
      main: [this.stepper],
      others: [this.map, this.sequence, tools],
    });
  }

  get rowsRead() {
    return Math.min(this.stepper.step, this.picture.rows);
  }

  get rowsWritten() {
    return this.lists.written.length / this.picture.cols;
  }

  /** @param {import("../picture.js").Pixel} pixel The probe's disk comes from the library. */
  point(pixel) {
    this.probe = pixel;
    this.update();
  }

  compute() {
    const { picture, palette, probe } = this;
    const { written, steps } = this.ask("stream", {
      sequence: this.sequence.value,
      map: this.map.value,
      step: this.stepper.step,
      probe_row: probe.row,
      probe_col: probe.col,
    });
    this.stepper.show(steps[0]);
    this.board.fill(picture, (place) => {
      const isObject = picture.pixels[place] === OBJECT;
      if (place >= this.rowsRead * picture.cols) return isObject ? palette.lightGrey : palette.wash;
      if (place >= written.length) return palette.tint(palette.orange, isObject ? 0.6 : 0.12);
      return isObject
        ? palette.tint(palette.blue, Math.min(0.08 + 0.08 * written[place], 0.62))
        : palette.paper;
    });
  }

  /** @param {import("../pen.js").Pen} pen */
  draw(pen) {
    const { palette, picture } = this;
    this.lists.written.forEach((value, place) => {
      if (value > 0) pen.text(picture.pixelAt(place), `${value}`, palette.ink, 0.7);
    });
    pen.line(
      [-1, picture.cols].map((col) => ({ row: this.rowsRead - 0.5, col })),
      palette.ink,
      { width: 2.5 },
    );
    pen.outline(pixelsOf(this.lists.disk), palette.red, { width: 2.5 });
    this.drawProbe(pen);
  }

  describe() {
    const { rowsRead, rowsWritten } = this;
    const value = this.lists.written[this.probed];
    const waiting = rowsRead - rowsWritten;
    const state = this.stepper.atEnd
      ? "*The picture has ended*, and every row is written."
      : `*${counted(rowsRead, "row")} read, ${rowsWritten} written.* ` +
        (waiting === 0
          ? "Nothing waits."
          : `A disk may yet grow downwards, which holds back ${counted(waiting, "row")}.`);
    const placed = this.map.value === "centred" ? "centred on it" : "that ends at it";
    let here = `holds *${value}*: the largest disk ${placed} that fits in the object has radius ${value - 1}`;
    if (value === undefined) here = "is not written yet";
    if (value === 0) here = "is background";
    return [state, `Pixel ${pair(this.probe)} ${here}.`];
  }

  /** @returns {import("../widget.js").KeyEntry[]} */
  key() {
    const { palette } = this;
    return [
      ["fill", palette.tint(palette.blue), "written"],
      ["fill", palette.tint(palette.orange, 0.6), "read, and waiting"],
      ["fill", palette.lightGrey, "not read yet"],
      ["line", palette.ink, "read up to here"],
      ["frame", palette.red, "the pointer's disk"],
    ];
  }
}
