// Controls that change a widget's picture: a brush, ready-made examples, and the reader's own file.

import { button, Choice, element, Menu } from "./controls.js";
import { readPicture } from "./picture-file.js";
import { OBJECT, SITE } from "./picture.js";

/** @import { Picture } from "./picture.js" */
/** @import { Widget } from "./widget.js" */

export const PAINTING_KEYS = "Arrow keys move, faster with Shift. Hold Space to use the tool.";

/**
 * Lets the reader draw on the board, and returns the choice of tool.
 *
 * @param {Widget} widget
 * @param {{ value: number, radius: number }} brush What it paints. A radius of 0 is one pixel.
 */
export function paintingTools(widget, { value, radius }) {
  const tool = new Choice("Tool", { draw: "Draw", erase: "Erase", point: "Point" }, () => {});
  widget.listen({
    stroke: (from, to) => {
      if (tool.value === "point") return;
      const erasing = tool.value === "erase";
      // A finger cannot find a single pixel again, so the eraser is never as fine as that.
      const width = erasing ? Math.max(radius, widget.picture.cols / 40) : radius;
      widget.picture.stroke(
        erasing ? 1 - value : value,
        [from.row, from.col, width],
        [to.row, to.col, width],
      );
    },
  });
  return tool;
}

/**
 * A menu of examples, and buttons to open a file and to swap black and white. A file may also be dropped on
 * the widget. The first example becomes its picture.
 *
 * @param {Widget} widget
 * @param {Record<string, () => Picture>} examples
 * @param {string} zeros What this widget calls the pixels that are zero.
 * @param {() => void} settle Called when the widget has another picture, before it is updated.
 */
export function pictureControls(widget, examples, zeros, settle = () => {}) {
  /** @type {(picture: Picture, note: string) => void} */
  const take = (picture, note) => {
    widget.picture = picture;
    widget.probe = { row: picture.rows >> 1, col: picture.cols >> 1 };
    widget.say(note);
    settle();
    widget.update();
  };
  const names = Object.keys(examples).map((name) => [name, name]);
  const menu = new Menu("Picture", names, () => take(examples[menu.value](), ""));
  // Once the picture is the reader's, any example can be chosen again.
  const own = element("option", { value: "", hidden: "" }, "Your own");
  menu.select.append(own);
  widget.picture = examples[menu.value]();
  let original = widget.picture.pixels.slice();
  menu.select.addEventListener("change", () => (original = widget.picture.pixels.slice()));
  menu.select.addEventListener("focus", () => {
    if (widget.picture.pixels.some((pixel, place) => pixel !== original[place])) own.selected = true;
  });

  /** @type {File | undefined} */
  let latest;
  /** @param {File | undefined} file */
  const open = async (file) => {
    if (!file) return;
    latest = file;
    try {
      const { picture, note } = await readPicture(file);
      if (file !== latest) return;
      own.selected = true;
      take(picture, `${note} Dark pixels are ${zeros}.`);
    } catch (error) {
      if (file === latest) widget.say(error instanceof Error ? error.message : `${error}`, true);
    }
  };
  const input = element("input", { type: "file", accept: "image/*", hidden: "" });
  input.addEventListener("change", () => {
    open(input.files?.[0]);
    input.value = "";
  });
  widget.element.addEventListener("dragover", (event) => event.preventDefault());
  widget.element.addEventListener("drop", (event) => {
    event.preventDefault();
    open(event.dataTransfer?.files[0]);
  });

  const invert = () => {
    widget.picture.pixels = widget.picture.pixels.map((pixel) => (pixel === SITE ? OBJECT : SITE));
    take(widget.picture, "");
  };
  const buttons = [button("Open a picture", () => input.click()), button("Invert", invert)];
  return [menu, element("div", { class: "play-buttons" }, ...buttons, input)];
}
