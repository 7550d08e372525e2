import { css } from "../colours.js";
import { button, element, Slider } from "../controls.js";
import { OBJECT, Picture } from "../picture.js";
import { Widget } from "../widget.js";
import { counted, pair, real } from "../words.js";

const LARGEST = 20;
const CENTRE = { row: LARGEST + 1, col: LARGEST + 1 };
/** The slider's share of 2s is in these parts. */
const PARTS = 12;

/** The disks of a neighbourhood sequence, beside a true circle. */
export class Sequence extends Widget {
  /** @type {number[] | undefined} The terms, once the reader has changed one by hand. */
  ownTerms;

  /** @param {import("../engine.js").Engine} engine */
  constructor(engine) {
    super(engine);
    const side = 2 * CENTRE.row + 1;
    this.picture = new Picture(side, side, OBJECT).withSites([[CENTRE.row, CENTRE.col]]);
    this.probe = { row: CENTRE.row - 6, col: CENTRE.col + 13 };
    this.board.ruled = false;
    this.share = new Slider("Share of 2s", { min: 0, max: PARTS, value: PARTS / 2 }, () => {
      this.ownTerms = undefined;
      this.update();
    });
    this.radius = new Slider("Radius", { min: 1, max: LARGEST, value: 16 }, this.update);
    this.chips = Array.from({ length: LARGEST }, (_, step) => button("", () => this.flip(step)));
    for (const chip of this.chips) chip.classList.add("play-chip");
    const label = element("span", { class: "play-label" }, "Terms");
    this.listen();
    this.layOut({
      title: "A disk of a neighbourhood sequence",
      instructions:
        "Slide from all 1s to all 2s, and find the share that comes nearest to the circle. " +
        "Click a term to change it. Does the order of the terms change the disk's outline?",
      keys: "Arrow keys point at a pixel.",
      main: [this.share, this.radius, element("div", { class: "play-chips" }, label, ...this.chips)],
      others: [],
    });
  }

  /** @param {number} step */
  flip(step) {
    this.ownTerms = [...this.lists.terms].map((term, at) => (at === step ? 3 - term : term));
    this.update();
  }

  /** @param {number} term */
  hueOf(term) {
    return term === 1 ? this.palette.blue : this.palette.orange;
  }

  compute() {
    const { palette } = this;
    const sequence = this.ownTerms?.join(",") ?? `${this.share.value}/${PARTS}`;
    const { distance, terms } = this.ask("sequence", { sequence, terms: LARGEST });
    const radius = this.radius.value;
    this.share.show(this.ownTerms ? "your own" : `${this.share.value} in ${PARTS}`);
    this.radius.show(counted(radius, "step"));
    this.board.fill(this.picture, (place) => {
      const steps = distance[place];
      if (steps === 0) return palette.ink;
      return steps > radius
        ? palette.paper
        : palette.tint(this.hueOf(terms[steps - 1]), steps % 2 ? 0.32 : 0.46);
    });
    this.chips.forEach((chip, step) => {
      chip.textContent = `${terms[step]}`;
      chip.setAttribute("aria-label", `Term ${step + 1} is ${terms[step]}`);
      chip.style.setProperty("--colour", css(palette.tint(this.hueOf(terms[step]), 0.35)));
      chip.style.display = step < radius ? "" : "none";
    });
  }

  /** @param {import("../pen.js").Pen} pen */
  draw(pen) {
    pen.circle(CENTRE, this.radius.value, this.palette.ink, { width: 1.5, dashed: true });
    this.drawProbe(pen);
  }

  /** @param {import("../picture.js").Pixel} pixel */
  straightTo({ row, col }) {
    return Math.hypot(row - CENTRE.row, col - CENTRE.col);
  }

  describe() {
    const { distance, terms } = this.lists;
    const radius = this.radius.value;
    const twos = terms.subarray(0, radius).filter((term) => term === 2).length;
    const ring = [...distance.keys()].filter((place) => distance[place] === radius);
    const reaches = ring.map((place) => this.straightTo(this.picture.pixelAt(place)));
    const area = distance.filter((steps) => steps <= radius).length;
    return [
      `With ${twos} of its ${counted(radius, "term")} a 2, the disk has *${counted(area, "pixel")}*. ` +
        `Its last ring lies between *${real(Math.min(...reaches))}* and *${real(Math.max(...reaches))}* from the centre.`,
      `Pixel ${pair(this.probe)} is *${counted(distance[this.probed], "step")}* from the centre, ` +
        `and ${real(this.straightTo(this.probe))} in a straight line.`,
    ];
  }

  /** @returns {import("../widget.js").KeyEntry[]} */
  key() {
    const { palette } = this;
    return [
      ["fill", palette.tint(palette.blue, 0.5), "reached by a 1: a step across an edge"],
      ["fill", palette.tint(palette.orange, 0.5), "by a 2: across an edge or a corner"],
      ["dashes", palette.ink, "a true circle of this radius"],
    ];
  }
}
