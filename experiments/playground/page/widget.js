import { Board } from "./board.js";
import { css, paletteOf } from "./colours.js";
import { element } from "./controls.js";
import { followGestures } from "./gestures.js";
import { OBJECT, Picture } from "./picture.js";

/** @import { Colour } from "./colours.js" */
/** @import { Engine, Lists, Settings } from "./engine.js" */
/** @import { Pen } from "./pen.js" */
/** @import { Pixel } from "./picture.js" */
/** @typedef {{ element: Element } | Element} Control */
/** @typedef {[mark: "fill" | "ring" | "dot" | "frame" | "line" | "dashes", colour: Colour, words: string]} KeyEntry */

/**
 * What all widgets share. From the top: instructions, the board, its key, the main control, a readout, and
 * the other controls. A widget supplies `compute`, `draw`, `describe` and `key`.
 */
export class Widget {
  element = element("div", { class: "play-widget" });
  board = new Board();
  palette = paletteOf(document.body);
  picture = new Picture(1, 1, OBJECT);
  /** The pixel that the reader points at. */
  probe = { row: 0, col: 0 };
  /** @type {Lists} The last answer. */
  lists = {};
  /** @type {{ playing: boolean } | undefined} */
  stepper;

  #key = element("ul", { class: "play-key", "aria-label": "Key" });
  #readout = element("div", { class: "play-readout", role: "status" });
  #message = element("div", { class: "play-message", role: "alert" });
  #failed = false;

  /** @param {Engine} engine */
  constructor(engine) {
    this.engine = engine;
  }

  /** Asks the engine, and fills the board. */
  compute() {}

  /** @type {(pen: Pen) => void} Draws over the board. It runs whenever the probe moves. */
  draw() {}

  /** @returns {string[]} The paragraphs of the readout. Words between two stars are bold. */
  describe() {
    return [];
  }

  /** @returns {KeyEntry[]} */
  key() {
    return [];
  }

  /**
   * @param {object} parts
   * @param {string} parts.title What the board shows, for those who cannot see it.
   * @param {string} parts.instructions
   * @param {string} parts.keys What the keyboard does on the board. It shows when that has the focus.
   * @param {Control[]} parts.main These stand above the readout, which may grow, so they never move.
   * @param {Control[]} parts.others
   */
  layOut({ title, instructions, keys, main, others }) {
    /** @type {(controls: Control[]) => Element} */
    const row = (controls) =>
      element("div", { class: "play-row" }, ...controls.map((one) => ("element" in one ? one.element : one)));
    this.board.canvas.setAttribute("aria-label", `${title}. ${keys}`);
    this.board.element.append(element("div", { class: "play-keys", "aria-hidden": "true" }, keys));
    this.element.append(
      element("div", { class: "play-instructions" }, ...emphasised(`*Try it.* ${instructions}`)),
      this.board.element,
      row(main),
      this.#readout,
      this.#key,
      row(others),
      this.#message,
    );
  }

  /**
   * Lets the probe follow the reader. Each of the actions is followed by an update.
   *
   * @param {{ stroke?: (from: Pixel, to: Pixel) => void, tap?: (pixel: Pixel) => void }} actions
   */
  listen({ stroke, tap } = {}) {
    followGestures(this.board, {
      probe: () => this.probe,
      point: (pixel) => this.point(pixel),
      stroke:
        stroke &&
        ((from, to) => {
          this.probe = to;
          stroke(from, to);
          this.update();
        }),
      tap:
        tap &&
        ((pixel) => {
          tap(pixel);
          this.update();
        }),
    });
  }

  /** @param {Pixel} pixel */
  point(pixel) {
    this.probe = pixel;
    this.redraw();
  }

  /** @type {(operation: string, settings: Settings) => Lists} */
  ask(operation, settings) {
    this.lists = this.engine.ask(operation, settings, this.picture).lists;
    return this.lists;
  }

  /** The place of the probe in the picture. */
  get probed() {
    return this.picture.placeOf(this.probe);
  }

  /**
   * Takes the place of the exhibit's still. Throws, and leaves the still, if the first picture fails.
   *
   * @param {Element} exhibit
   */
  mount(exhibit) {
    this.compute();
    exhibit.insertBefore(this.element, exhibit.querySelector(".caption"));
    exhibit.classList.add("live");
    this.#showKey();
    this.redraw();

    new ResizeObserver(() => {
      this.#readout.style.minHeight = "";
      this.redraw();
    }).observe(this.board.canvas);
    const followTheme = () => {
      this.palette = paletteOf(document.body);
      this.update();
    };
    new MutationObserver(followTheme).observe(document.body, { attributeFilter: ["data-theme"] });
    matchMedia("screen and (prefers-color-scheme: dark)").addEventListener("change", followTheme);
  }

  /** To be called when the picture or a setting has changed. */
  update = () => {
    try {
      this.compute();
    } catch (error) {
      this.#setFailed(true);
      const cause = error instanceof Error ? error.message : error;
      this.say(
        `The library stopped: ${cause}. It has been started afresh, so change something to go on.`,
        true,
      );
      return;
    }
    if (this.#failed) this.say("");
    this.#setFailed(false);
    this.#showKey();
    this.redraw();
  };

  redraw() {
    if (this.#failed) return;
    this.draw(this.board.begin(this.palette));
    const readout = this.#readout;
    // A screen reader would otherwise try to speak every frame.
    readout.setAttribute("aria-busy", `${this.stepper?.playing ?? false}`);
    const paragraphs = this.describe().map((words) => element("div", {}, ...emphasised(words)));
    if (paragraphs.map((one) => one.textContent).join("") === readout.textContent) return;
    readout.replaceChildren(...paragraphs);
    // It never shrinks, so that the page below does not jump as the probe moves.
    readout.style.minHeight = `${readout.getBoundingClientRect().height}px`;
  }

  /** @type {(words: string, isTrouble?: boolean) => void} */
  say(words, isTrouble = false) {
    this.#message.textContent = words;
    this.#message.classList.toggle("play-trouble", isTrouble);
  }

  /** @type {(pen: Pen) => void} */
  drawProbe(pen) {
    const style = { width: 1.5, halo: true };
    if (pen.cell >= 9) pen.outline([this.probe], this.palette.ink, style);
    else pen.circle(this.probe, 4 / pen.cell, this.palette.ink, style);
  }

  /** @param {boolean} failed The board and the readout then show an older state, so they are veiled. */
  #setFailed(failed) {
    this.#failed = failed;
    this.element.classList.toggle("play-failed", failed);
  }

  #showKey() {
    const entries = this.key().map(([mark, colour, words]) =>
      element("li", {}, element("span", { class: `play-${mark}`, style: `--colour: ${css(colour)}` }), words),
    );
    this.#key.replaceChildren(...entries);
  }
}

/** @param {string} words */
function emphasised(words) {
  return words.split("*").map((piece, index) => (index % 2 === 1 ? element("strong", {}, piece) : piece));
}
