// Three ways to work a widget, with the same members, so that one script tries all of them.

/** @import { Locator } from "playwright-core" */
/** @import { Pixel } from "../page/picture.js" */
/** @typedef {{ x: number, y: number }} Point */

/** @param {Locator} widget The board's size in the picture's pixels. */
export function shapeOf(widget) {
  return widget.locator(".play-board").evaluate(({ style }) => ({
    rows: +style.getPropertyValue("--rows"),
    cols: +style.getPropertyValue("--cols"),
  }));
}

/** @param {Locator} target Where it is in the window, once it has been scrolled to. */
function boxOf(target) {
  return target.evaluate((element) => {
    element.scrollIntoView({ block: "center", behavior: "instant" });
    const { x, y, width, height } = element.getBoundingClientRect();
    return { x, y, width, height };
  });
}

export class Mouse {
  /** @param {Locator} widget */
  constructor(widget) {
    this.widget = widget;
    this.page = widget.page();
  }

  /** @param {Point[]} points Goes down at the first and comes up at the last. */
  async trace(points) {
    await this.page.mouse.move(points[0].x, points[0].y);
    await this.page.mouse.down();
    for (const { x, y } of points.slice(1)) await this.page.mouse.move(x, y);
    await this.page.mouse.up();
  }

  /** @param {Pixel[]} pixels */
  async pointsOf(pixels) {
    const { x, y, width, height } = await boxOf(this.widget.locator("canvas"));
    const { rows, cols } = await shapeOf(this.widget);
    return pixels.map(({ row, col }) => ({
      x: x + ((col + 0.5) / cols) * width,
      y: y + ((row + 0.5) / rows) * height,
    }));
  }

  /** @param {Pixel[]} pixels One for a tap, or two for a stroke along a row or a column. */
  async press(...pixels) {
    await this.trace(await this.pointsOf(pixels));
  }

  /** @param {Pixel} pixel */
  async point(pixel) {
    const [{ x, y }] = await this.pointsOf([pixel]);
    await this.page.mouse.move(x, y);
  }

  /** @type {(name: string, from: Pixel, to: Pixel) => Promise<void>} */
  async dragHandle(_name, from, to) {
    await this.press(from, { row: (from.row + to.row) >> 1, col: (from.col + to.col) >> 1 }, to);
  }

  /** @param {Locator} control A button, or one of a few choices. */
  async push(control) {
    const { x, y, width, height } = await boxOf(control);
    await this.trace([{ x: x + width / 2, y: y + height / 2 }]);
  }

  /** @type {(slider: Locator, share: number) => Promise<void>} Moves it to about that share of its range. */
  async slide(slider, share) {
    const { x, y, width, height } = await boxOf(slider);
    await this.trace([0.5, share].map((along) => ({ x: x + along * width, y: y + height / 2 })));
  }
}

export class Finger extends Mouse {
  /** @param {Point[]} points */
  async trace(points) {
    if (points.length === 1) return this.page.touchscreen.tap(points[0].x, points[0].y);
    const session = await this.page.context().newCDPSession(this.page);
    for (const [at, point] of points.entries()) {
      await session.send("Input.dispatchTouchEvent", {
        type: at ? "touchMove" : "touchStart",
        touchPoints: [point],
      });
    }
    await session.send("Input.dispatchTouchEvent", { type: "touchEnd", touchPoints: [] });
    await session.detach();
  }

  /** @param {Pixel} pixel A finger cannot hover, so a board that paints has a tool for pointing. */
  async point(pixel) {
    const tool = this.widget.getByRole("radio", { name: "Point" });
    if (await tool.count()) await this.push(tool);
    await this.press(pixel);
  }
}

export class Keyboard extends Mouse {
  /** @type {Pixel | undefined} Where the probe is, once that is known. */
  #probe;

  /** @type {(from: Pixel, to: Pixel) => Promise<void>} */
  async walk(from, to) {
    const ways = {
      Down: to.row - from.row,
      Right: to.col - from.col,
      Up: from.row - to.row,
      Left: from.col - to.col,
    };
    for (const [way, length] of Object.entries(ways)) {
      for (let left = length; left > 0; left -= left >= 5 ? 5 : 1) {
        await this.page.keyboard.press(`${left >= 5 ? "Shift+" : ""}Arrow${way}`);
      }
    }
  }

  /** @param {Pixel} pixel The first walk begins by going to the corner. */
  async point(pixel) {
    await this.widget.locator("canvas").focus();
    if (!this.#probe) {
      const { rows, cols } = await shapeOf(this.widget);
      this.#probe = { row: 0, col: 0 };
      await this.walk({ row: 5 * Math.ceil(rows / 5), col: 5 * Math.ceil(cols / 5) }, this.#probe);
    }
    await this.walk(this.#probe, pixel);
    this.#probe = pixel;
  }

  /** @param {Pixel[]} pixels */
  async press(...pixels) {
    await this.point(pixels[0]);
    await this.page.keyboard.down("Space");
    for (const pixel of pixels.slice(1)) await this.point(pixel);
    await this.page.keyboard.up("Space");
  }

  /** @type {(name: string, from: Pixel, to: Pixel) => Promise<void>} */
  async dragHandle(name, from, to) {
    await this.widget.getByRole("button", { name: `${name}, at` }).focus();
    await this.walk(from, to);
  }

  /** @param {Locator} control */
  async push(control) {
    await control.press("Space");
  }

  /** @type {(slider: Locator, share: number) => Promise<void>} */
  async slide(slider, share) {
    await slider.press("Home");
    for (let tenth = 0; tenth < Math.round(10 * share); ++tenth) await this.page.keyboard.press("PageUp");
  }
}
