// What a mouse, a finger and the keyboard do on a board.

import { css } from "./colours.js";
import { element } from "./controls.js";
import { same } from "./picture.js";
import { pair } from "./words.js";

/** @import { Board } from "./board.js" */
/** @import { Pixel } from "./picture.js" */

/** @type {Record<string, number[] | undefined>} */
const ARROWS = { ArrowUp: [-1, 0], ArrowDown: [1, 0], ArrowLeft: [0, -1], ArrowRight: [0, 1] };

/**
 * Where an arrow key leads. With Shift it goes five pixels.
 *
 * @param {KeyboardEvent} event
 * @param {Board} board
 * @param {Pixel} from
 */
function arrowFrom(event, board, { row, col }) {
  const way = ARROWS[event.key];
  if (!way || event.altKey || event.ctrlKey || event.metaKey) return undefined;
  event.preventDefault();
  const stride = event.shiftKey ? 5 : 1;
  return board.nearestPixel({ row: row + stride * way[0], col: col + stride * way[1] });
}

/**
 * Keeps one finger's drag from scrolling the page. CSS can do that too, but Chromium then takes a quick
 * stroke for a fling, and swallows the next tap to stop it.
 *
 * @param {HTMLElement} target
 */
function claimDrags(target) {
  /** @param {TouchEvent} event */
  const claim = (event) => event.touches.length === 1 && event.cancelable && event.preventDefault();
  target.addEventListener("touchmove", claim, { passive: false });
  target.style.touchAction = "pinch-zoom";
}

/**
 * The probe is the pixel that the reader points at. It follows the pointer and the arrow keys.
 *
 * @param {Board} board
 * @param {object} listener
 * @param {() => Pixel} listener.probe
 * @param {(pixel: Pixel) => void} listener.point The probe is to move.
 * @param {(from: Pixel, to: Pixel) => void} [listener.stroke] It moves with a button, a finger or Space held
 *   down. A finger then cannot scroll the page from the board.
 * @param {(pixel: Pixel) => void} [listener.tap] A click, a tap or Space.
 */
export function followGestures(board, { probe, point, stroke, tap }) {
  const { canvas } = board;
  let held = false;
  /** @type {(event: PointerEvent) => Pixel} */
  const pixelOf = (event) => board.nearestPixel(board.pointOf(event));
  /** @param {Pixel | undefined} pixel */
  const moveTo = (pixel) => {
    if (!pixel || same(pixel, probe())) return;
    if (held && stroke) stroke(probe(), pixel);
    else point(pixel);
  };

  if (stroke) claimDrags(canvas);
  canvas.addEventListener("pointerdown", (event) => {
    if (event.button !== 0 || !event.isPrimary) return;
    held = true;
    canvas.setPointerCapture(event.pointerId);
    if (stroke) stroke(pixelOf(event), pixelOf(event));
    else point(pixelOf(event));
  });
  canvas.addEventListener("pointermove", (event) => event.isPrimary && moveTo(pixelOf(event)));
  canvas.addEventListener("pointerup", (event) => {
    if (held) tap?.(pixelOf(event));
    held = false;
  });
  canvas.addEventListener("keydown", (event) => {
    if (event.key !== " " && event.key !== "Enter") return moveTo(arrowFrom(event, board, probe()));
    event.preventDefault();
    if (event.repeat) return;
    held = true;
    stroke?.(probe(), probe());
    tap?.(probe());
  });
  canvas.addEventListener("keyup", (event) => (held &&= event.key !== " " && event.key !== "Enter"));
  for (const type of ["pointercancel", "blur"]) canvas.addEventListener(type, () => (held = false));
}

/** Points on a board that the reader drags, or focuses and moves with the arrow keys. */
export class Handles {
  #names;
  #buttons;

  /**
   * @param {Board} board
   * @param {[label: string, name: string][]} names
   * @param {() => Pixel[]} positions
   * @param {(index: number, to: Pixel) => void} move Also called, without a move, when one is picked up.
   */
  constructor(board, names, positions, move) {
    this.#names = names;
    /** @type {number | undefined} */
    let held;
    this.#buttons = names.map(([label], index) => {
      const button = element("button", { type: "button", class: "play-handle" }, element("span", {}, label));
      claimDrags(button);
      button.addEventListener("pointerdown", (event) => {
        // A handle is wider than a pixel, so it may lie over the one that is meant.
        const { row, col } = board.pointOf(event);
        const gaps = positions().map((pixel) => Math.hypot(pixel.row - row, pixel.col - col));
        held = gaps.indexOf(Math.min(...gaps));
        button.setPointerCapture(event.pointerId);
        event.preventDefault();
        this.#buttons[held].focus({ preventScroll: true });
      });
      button.addEventListener("pointermove", (event) => {
        const pixel = board.nearestPixel(board.pointOf(event));
        if (held !== undefined && !same(pixel, positions()[held])) move(held, pixel);
      });
      button.addEventListener("lostpointercapture", () => (held = undefined));
      button.addEventListener("focus", () => move(index, positions()[index]));
      button.addEventListener("keydown", (event) => {
        const pixel = arrowFrom(event, board, positions()[index]);
        if (pixel) move(index, pixel);
      });
      return button;
    });
    board.element.append(...this.#buttons);
  }

  /**
   * @param {Pixel[]} positions
   * @param {import("./colours.js").Colour[]} colours
   */
  show(positions, colours) {
    this.#buttons.forEach((button, index) => {
      button.style.setProperty("--row", `${positions[index].row}`);
      button.style.setProperty("--col", `${positions[index].col}`);
      button.style.setProperty("--colour", css(colours[index]));
      const name = `${this.#names[index][1]}, at ${pair(positions[index])}. The arrow keys move it.`;
      button.setAttribute("aria-label", name);
    });
  }
}
