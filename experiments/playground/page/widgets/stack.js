import { css } from "../colours.js";
import { element } from "../controls.js";
import { groupsOf, OBJECT, Picture, SITE } from "../picture.js";
import { Stepper } from "../stepper.js";
import { Widget } from "../widget.js";

/** @import { Pixel } from "../picture.js" */

/** In the order of StackEvent. */
const EVENTS = ["push", "pop", "discard", "fill"];
const LENGTH = 15;
/** The picture's last row, which is the line. The board has one more, for the positions. */
const LINE = 7;

/** PBEDT on one line: candidates are pushed and popped until the stack says who owns each pixel. */
export class Stack extends Widget {
  chips = element("div", { class: "play-chips" });

  /** @param {import("../engine.js").Engine} engine */
  constructor(engine) {
    super(engine);
    const heights = { 2: 2, 4: 5, 6: 4, 7: 6, 9: 1, 12: 5, 13: 3, 15: 7 };
    const sites = Object.entries(heights).map(([position, height]) => [LINE - height, Number(position) - 1]);
    this.picture = new Picture(LINE + 1, LENGTH, OBJECT).withSites(sites);
    this.probe = { row: 2, col: 3 };
    this.stepper = new Stepper({ step: 4, pace: 0.6 }, this.update);
    this.listen({ tap: (pixel) => this.hang(pixel) });
    this.layOut({
      title: "Candidates above a line of pixels",
      instructions:
        "Press Next to take the candidates from left to right. " +
        "Click above the line to hang a candidate at that height, or click a candidate to remove it.",
      keys: "Arrow keys move. Space hangs or removes a candidate.",
      main: [this.stepper, this.chips],
      others: [],
    });
  }

  /** @param {Pixel} pixel Each position has at most one candidate. */
  hang(pixel) {
    const wasSite = pixel.row > LINE || this.picture.get(pixel) === SITE;
    this.picture.box(OBJECT, [0, pixel.col, LINE, pixel.col]);
    if (!wasSite) this.picture.set(pixel, SITE);
  }

  /** @param {number} position */
  candidateAt(position) {
    return { row: LINE - Math.sqrt(this.lists.heights[position - 1]), col: position - 1 };
  }

  /** The stack from the bottom, with the first and last position that each candidate owns. */
  get segments() {
    const { series } = this.palette;
    return groupsOf(this.lists.stack, 2).map(([site, after], depth, stack) => ({
      site,
      first: Math.max(after + 1, 1),
      last: stack[depth + 1]?.[1] ?? LENGTH,
      colour: series[depth % series.length],
    }));
  }

  get event() {
    const [kind, newcomer = 0, rival = 0, crossing, rivalAfter] = this.lists.event;
    return { kind: EVENTS[kind], newcomer, rival, crossing, rivalAfter };
  }

  compute() {
    const { palette } = this;
    this.stepper.show(this.ask("stack", { step: this.stepper.step }).steps[0]);
    const { segments } = this;
    this.board.ruled = false;
    this.board.fill({ rows: LINE + 2, cols: LENGTH }, (place) => {
      const position = place - LINE * LENGTH + 1;
      if (position < 1 || position > LENGTH) return palette.paper;
      const owner = segments.find(({ first, last }) => first <= position && position <= last);
      return owner ? palette.tint(owner.colour, 0.4) : palette.wash;
    });
    const chips = segments.map(({ site, first, last, colour }) => {
      const owned = first > last ? "nothing" : first === last ? `${first}` : `${first}–${last}`;
      const style = `--colour: ${css(palette.tint(colour, 0.35))}`;
      return element(
        "span",
        { class: "play-chip", style },
        element("strong", {}, `${site}`),
        ` owns ${owned}`,
      );
    });
    const label = element(
      "span",
      { class: "play-label" },
      chips.length > 0 ? "Stack, bottom first" : "The stack is empty",
    );
    this.chips.replaceChildren(label, ...chips);
  }

  /** @param {import("../pen.js").Pen} pen */
  draw(pen) {
    const { palette, segments, event } = this;
    const { heights, squared } = this.lists;
    for (let col = 0; col < LENGTH; ++col) {
      for (let row = 0; row < LINE; ++row) pen.dot({ row, col }, 1 / pen.cell, palette.lightGrey);
      pen.outline([{ row: LINE, col }], palette.grey, { width: 1 });
      pen.text({ row: LINE + 0.95, col }, `${col + 1}`, palette.ink);
    }
    segments
      .slice(1)
      .forEach(({ site }, below) => this.drawBisector(pen, segments[below].site, site, palette.grey));
    if (event.rival) this.drawBisector(pen, event.rival, event.newcomer, palette.red);
    heights.forEach((height, col) => {
      if (height === Infinity) return;
      const at = this.candidateAt(col + 1);
      const segment = segments.find(({ site }) => site === col + 1);
      const waiting = event.kind !== "fill" && col + 1 >= event.newcomer + (event.kind === "pop" ? 0 : 1);
      if (at.row < LINE)
        pen.line([at, { row: LINE - 0.5, col }], segment?.colour ?? palette.lightGrey, { width: 1 });
      pen.dot(at, 0.24, segment?.colour ?? (waiting ? palette.grey : palette.paper));
      if (!segment && !waiting) pen.circle(at, 0.22, palette.grey, { width: 1.5 });
      if (col + 1 === event.newcomer) pen.circle(at, 0.38, palette.red);
    });
    squared.forEach((value, col) => pen.text({ row: LINE, col }, `${value}`, palette.ink));
    pen.outline([this.probe], palette.lightGrey, { width: 1.5 });
  }

  /** @type {(pen: import("../pen.js").Pen, left: number, right: number, colour: number) => void} */
  drawBisector(pen, left, right, colour) {
    const [a, b] = [this.candidateAt(left), this.candidateAt(right)];
    /** @type {(row: number) => Pixel} */
    const at = (row) => ({
      row,
      col: (a.col + b.col) / 2 - ((row - (a.row + b.row) / 2) * (b.row - a.row)) / (b.col - a.col),
    });
    const isTested = colour === this.palette.red;
    if (isTested) pen.line([a, b], colour, { width: 1 });
    pen.line([at(-1), at(LINE)], colour, { width: isTested ? 2 : 1, dashed: true });
    if (isTested) pen.dot(at(LINE), 0.11, colour);
  }

  describe() {
    const { kind, newcomer, rival, crossing, rivalAfter } = this.event;
    if (this.lists.heights.every((height) => height === Infinity))
      return ["There is no candidate. Hang one."];
    if (kind === undefined)
      return ["Each candidate hangs as high as the nearest site in its column is far away."];
    if (kind === "fill") {
      return [
        "*No candidate is left.* The stack says who owns each pixel, so one pass writes the squared distances.",
      ];
    }
    if (!rival) return [`The stack is empty, so *${newcomer} is pushed*. For now it owns the whole line.`];
    let where = `from position ${crossing + 1} on`;
    if (crossing < 1) where = "all along the line";
    if (crossing >= LENGTH) where = "only past the end of the line";
    const test = `Candidate ${newcomer} is nearer than ${rival} ${where}.`;
    if (kind === "discard") return [`${test} It would own nothing, so *${newcomer} is dropped*.`];
    const begins = `The segment of ${rival} begins at ${Math.max(rivalAfter + 1, 1)}`;
    if (kind === "pop") return [`${test} ${begins}, so none of it is left, and *${rival} is popped*.`];
    if (crossing < 1 || crossing >= LENGTH) {
      return [
        `${test} The test looks one position beyond each end, so ${rival} stays and *${newcomer} is pushed*.`,
      ];
    }
    return [`${test} ${begins}, so it keeps a part, and *${newcomer} is pushed*.`];
  }

  /** @returns {import("../widget.js").KeyEntry[]} */
  key() {
    const { palette } = this;
    return [
      ["dot", palette.blue, "on the stack, in the colour of its pixels"],
      ["dot", palette.grey, "yet to come"],
      ["ring", palette.grey, "owns nothing"],
      ["ring", palette.red, "the newcomer"],
      ["dashes", palette.red, "its bisector with the top of the stack"],
    ];
  }
}
