// A widget in its chapter, with its traffic to the WebAssembly overheard and put to the native library too.

import assert from "node:assert/strict";
import { execFileSync } from "node:child_process";
import path from "node:path";

import { shapeOf } from "./hands.js";
import { allPages, build, chosenPages, sourceOf, wholeSite } from "./options.js";
import { visit } from "./session.js";

/** @import { BrowserContextOptions, Locator } from "playwright-core" */
/** @typedef {{ words: string, rows: number, cols: number, pixels: Uint8Array, lists: Record<string, Float64Array> }} Exchange */
/** @typedef {{ last: Record<string, Exchange>, instances: number, sabotage?: "throw" | "trap" }} Overheard */

/** Runs in the browser, before the page's scripts. It keeps the last exchange of each operation. */
function overhear() {
  /** @type {Overheard} */
  const overheard = { last: {}, instances: 0 };
  Reflect.set(window, "overheard", overheard);
  const instantiate = WebAssembly.instantiate;
  /** @type {(module: WebAssembly.Module, imports: any) => Promise<object>} */
  const listen = async (module, imports) => {
    /** @type {Exchange} */
    let exchange;
    let [room, length] = [0, 0];
    /** @type {(name: number, numbers: number, count: number) => void} */
    const give_list = (name, numbers, count) => {
      const bytes = new Uint8Array(real.memory.buffer, name);
      const key = new TextDecoder().decode(bytes.subarray(0, bytes.indexOf(0)));
      exchange.lists[key] = new Float64Array(real.memory.buffer, numbers, count).slice();
      imports.env.give_list(name, numbers, count);
    };
    /** @type {any} */
    const real = (await instantiate(module, { ...imports, env: { ...imports.env, give_list } })).exports;
    ++overheard.instances;
    /** @type {(rows: number, cols: number) => void} */
    const ask = (rows, cols) => {
      const bytes = new Uint8Array(real.memory.buffer, room, length);
      const { sabotage } = overheard;
      overheard.sabotage = undefined;
      if (sabotage === "throw") bytes[rows * cols] = "?".charCodeAt(0);
      if (sabotage === "trap") real.request_room(2 ** 30);
      const words = new TextDecoder().decode(bytes.subarray(rows * cols));
      exchange = { words, rows, cols, pixels: bytes.slice(0, rows * cols), lists: {} };
      real.ask(rows, cols);
      overheard.last[words.split(" ")[0]] = exchange;
    };
    /** @param {number} bytes */
    const request_room = (bytes) => (room = real.request_room((length = bytes)));
    return { exports: { ...real, ask, request_room } };
  };
  Reflect.set(WebAssembly, "instantiate", listen);
}

/** @type {(words: string, picture: { rows: number, cols: number, pixels: Uint8Array }) => string} */
export function askNative(words, { rows, cols, pixels }) {
  const flags = ["--rows", `${rows}`, "--cols", `${cols}`, words];
  return execFileSync(path.join(build, "bin/playground"), flags, {
    input: pixels,
    encoding: "utf8",
    maxBuffer: 1e8,
  });
}

/** @type {(name: string, pages: string[]) => string | undefined} */
function pageWith(name, pages) {
  return pages.find((page) => page !== "book.html" && sourceOf(page).includes(`data-widget="${name}"`));
}

/** @param {string} name Whether `--page` leaves this widget to be checked. */
export function isChosen(name) {
  return wholeSite || pageWith(name, chosenPages) !== undefined;
}

export class Bench {
  /** @type {Record<string, number[]>} The native library's answer to the widget's last request. */
  native = {};
  /** @type {Record<string, string>} */
  settings = {};
  /** @type {{ rows: number, cols: number, pixels: Uint8Array }} */
  picture = { rows: 0, cols: 0, pixels: new Uint8Array() };

  /**
   * @param {string} name
   * @param {Locator} widget
   */
  constructor(name, widget) {
    this.name = name;
    this.widget = widget;
  }

  /**
   * @param {string} name
   * @param {BrowserContextOptions} options
   * @param {(bench: Bench) => Promise<void>} body
   * @param {boolean} overheard Off for timing.
   */
  static async open(name, options, body, overheard = true) {
    const chapter = pageWith(name, allPages);
    assert.ok(chapter, `no page has the widget ${name}`);
    await visit(chapter, { ...options, prepare: overheard ? overhear : undefined }, async (page) => {
      const script = page.locator("script[src*='playground.js']");
      assert.ok(await script.count(), `${chapter} does not load playground.js; was it built?`);
      const widget = page.locator(`[data-widget="${name}"].live`).first();
      await widget.waitFor();
      assert.ok(await widget.locator(".still").isHidden(), "the still is in sight beside the widget");
      await body(new Bench(name, widget));
    });
  }

  /** @type {(role: "button" | "radio" | "slider" | "combobox", name: string) => Locator} */
  control(role, name) {
    return this.widget.getByRole(role, { name, exact: true });
  }

  /**
   * Fails unless the last request had these settings, and the native library gives the very same answer.
   *
   * @param {Record<string, string | number>} expected
   */
  async agrees(expected = {}) {
    /** @type {Exchange} */
    const exchange = await this.widget.evaluate(
      (_, name) => Reflect.get(window, "overheard").last[name],
      this.name,
    );
    const pairs = exchange.words.split(" ").slice(1);
    this.settings = Object.fromEntries(pairs.map((pair) => pair.split("=")));
    for (const [name, value] of Object.entries(expected)) assert.equal(this.settings[name], `${value}`, name);
    this.picture = exchange;
    this.native = JSON.parse(askNative(exchange.words, exchange));
    assert.deepEqual(Object.keys(exchange.lists).sort(), Object.keys(this.native).sort());
    for (const [name, list] of Object.entries(this.native)) {
      assert.equal(exchange.lists[name].length, list.length, `${exchange.words}: the length of ${name}`);
      const at = list.findIndex((value, place) => value !== exchange.lists[name][place]);
      assert.ok(
        at < 0,
        `${exchange.words}: ${name}[${at}] is ${exchange.lists[name][at]}, and natively ${list[at]}`,
      );
    }
    return this.native;
  }

  /** @param {import("../page/picture.js").Pixel} pixel */
  placeOf({ row, col }) {
    return row * this.picture.cols + col;
  }

  /** @type {(value: number, ...pixels: import("../page/picture.js").Pixel[]) => void} */
  holds(value, ...pixels) {
    for (const pixel of pixels)
      assert.equal(this.picture.pixels[this.placeOf(pixel)], value, JSON.stringify(pixel));
  }

  /** @param {string[]} phrases Each must be in the readout, which is read without its thousands' commas. */
  async says(...phrases) {
    const text = await this.widget.getByRole("status").innerText();
    const plain = text
      .replaceAll("−", "-")
      .replaceAll("\u00a0", " ")
      .replace(/(?<=\d),(?=\d{3})/g, "");
    for (const phrase of phrases) assert.ok(plain.includes(phrase), `"${phrase}" is not in "${plain}"`);
  }

  /**
   * Fails unless the board has a key entry's colour at these pixels and no others. Lines drawn over the
   * board may hide a tenth of them, and add a hundredth of the rest.
   *
   * @param {string} entry
   * @param {(place: number) => unknown} expected
   */
  async shows(entry, expected) {
    const swatch = this.widget.locator(".play-key li", { hasText: new RegExp(`^${entry}`) }).locator("span");
    const colour = await swatch.evaluate(({ style }) =>
      parseInt(style.getPropertyValue("--colour").trim().slice(1), 16),
    );
    const board = await this.widget.locator("canvas").evaluate(commonestColours, await shapeOf(this.widget));
    const wanted = board.filter((_, place) => expected(place));
    const missing = wanted.filter((found) => found !== colour).length;
    const extra = board.filter((found, place) => found === colour && !expected(place)).length;
    assert.ok(wanted.length > 0, `no pixel should be "${entry}", so this shows nothing`);
    assert.ok(
      missing <= 0.1 * wanted.length,
      `${missing} of ${wanted.length} pixels are not drawn as "${entry}"`,
    );
    assert.ok(extra <= 0.01 * board.length, `${extra} other pixels are drawn as "${entry}"`);
  }
}

/**
 * Runs in the browser. The colour that most of each of the picture's pixels has on the canvas.
 *
 * @param {HTMLCanvasElement} canvas
 * @param {{ rows: number, cols: number }} shape
 */
function commonestColours(canvas, { rows, cols }) {
  const { width, height } = canvas;
  const context = /** @type {CanvasRenderingContext2D} */ (canvas.getContext("2d"));
  const samples = new DataView(context.getImageData(0, 0, width, height).data.buffer);
  /** @type {Map<number, number>[]} */
  const tallies = Array.from({ length: rows * cols }, () => new Map());
  for (let y = 0; y < height; ++y) {
    for (let x = 0; x < width; ++x) {
      const tally =
        tallies[Math.floor(((y + 0.5) * rows) / height) * cols + Math.floor(((x + 0.5) * cols) / width)];
      const colour = samples.getUint32(4 * (y * width + x)) >>> 8;
      tally.set(colour, (tally.get(colour) ?? 0) + 1);
    }
  }
  return tallies.map((tally) => [...tally].reduce((a, b) => (b[1] > a[1] ? b : a))[0]);
}
