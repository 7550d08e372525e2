import { button, element, Slider } from "./controls.js";
import { count } from "./words.js";

/** More steps than any run has. A widget that is at the end stays there when its picture changes. */
const END = 1e9;

/** Steps, plays and scrubs through an algorithm's run. */
export class Stepper {
  #steps = END;
  #frame = 0;
  #change;
  #pace;
  #slider;
  #play = button("Play", () => (this.playing ? this.#goTo(this.step) : this.#start()));

  /**
   * @param {{ step: number, pace: number }} options The pace is in steps a second.
   * @param {() => void} change
   */
  constructor({ step, pace }, change) {
    this.step = step;
    this.#pace = pace;
    this.#change = change;
    this.#slider = new Slider("Step", { min: 0, max: step, value: step }, () =>
      this.#goTo(this.#slider.value),
    );
    this.#play.classList.add("play-main");
    const buttons = element(
      "div",
      { class: "play-buttons" },
      button("Start", () => this.#goTo(0)),
      button("Back", () => this.#goTo(this.#slider.value - 1)),
      this.#play,
      button("Next", () => this.#goTo(this.#slider.value + 1)),
      button("End", () => this.#goTo(END)),
    );
    this.element = element("div", { class: "play-row" }, buttons, this.#slider.element);
  }

  get playing() {
    return this.#frame !== 0;
  }

  get atEnd() {
    return this.step >= this.#steps;
  }

  /** @param {number} steps How many the run has. */
  show(steps) {
    this.#steps = steps;
    this.#slider.input.max = `${steps}`;
    this.#slider.value = Math.min(this.step, steps);
    this.#slider.show(`${count(this.#slider.value)} of ${count(steps)}`);
  }

  /** @param {number} step */
  #goTo(step) {
    cancelAnimationFrame(this.#frame);
    this.#frame = 0;
    this.#play.textContent = "Play";
    this.step = step >= this.#steps ? END : Math.max(step, 0);
    this.#change();
  }

  #start() {
    const first = this.atEnd ? 0 : this.step + 1;
    const began = performance.now();
    const advance = () => {
      const step = first + Math.floor(((performance.now() - began) / 1000) * this.#pace);
      if (step >= this.#steps) return this.#goTo(END);
      this.#frame = requestAnimationFrame(advance);
      if (step === this.step) return;
      this.step = step;
      this.#change();
    };
    this.#play.textContent = "Pause";
    advance();
  }
}
