// A reader's own files: good ones, huge ones, broken ones, and one whose name is markup.

import assert from "node:assert/strict";
import { test } from "node:test";

import { Bench, isChosen } from "./bench.js";
import { png } from "./png.js";
import { desktop } from "./session.js";

/** @type {(row: number, col: number) => boolean} */
const isObject = (row, col) => (row - 12) ** 2 + (col - 20) ** 2 < 90 || col > 44;

/** @type {(bench: Bench, name: string, buffer: Buffer) => Promise<string>} The message about it. */
export async function openFile(bench, name, buffer) {
  await bench.widget.locator("input[type=file]").setInputFiles({ name, mimeType: "image/png", buffer });
  return messageAbout(bench, name);
}

/** @type {(bench: Bench, name: string, bytes: number[] | number) => Promise<string>} A number means zeros. */
async function dropFile(bench, name, bytes) {
  await bench.widget.locator("canvas").evaluate(
    (canvas, { name, bytes }) => {
      const dataTransfer = new DataTransfer();
      const contents = Array.isArray(bytes) ? Uint8Array.from(bytes) : new Uint8Array(bytes);
      dataTransfer.items.add(new File([contents], name));
      canvas.dispatchEvent(new DragEvent("drop", { dataTransfer, bubbles: true, cancelable: true }));
    },
    { name, bytes },
  );
  return messageAbout(bench, name);
}

/** @type {(bench: Bench, name: string) => Promise<string>} */
function messageAbout(bench, name) {
  return bench.widget.getByRole("alert").filter({ hasText: name }).innerText();
}

/** @param {Bench} bench */
async function hasTheTestPicture(bench) {
  await bench.agrees();
  const { rows, cols, pixels } = bench.picture;
  assert.deepEqual([rows, cols], [30, 50]);
  assert.ok(
    pixels.every((pixel, place) => pixel === Number(isObject(Math.floor(place / cols), place % cols))),
  );
}

/** @param {Bench} bench */
async function readsPictures(bench) {
  /** @type {Record<string, (object: boolean) => number[]>} */
  const kinds = {
    "grey.png": (object) => [object ? 200 : 30],
    "ones.png": (object) => [object ? 1 : 0],
    "alpha.png": (object) => [0, object ? 255 : 0],
  };
  for (const [name, samples] of Object.entries(kinds)) {
    await bench.control("combobox", "Picture").selectOption("Empty");
    await openFile(
      bench,
      name,
      png(30, 50, (row, col) => samples(isObject(row, col))),
    );
    await hasTheTestPicture(bench);
  }
  for (const [rows, cols, shade] of [
    [1, 1, 0],
    [1, 300, 255],
    [600, 3, 0],
  ]) {
    assert.match(
      await openFile(
        bench,
        `${rows}x${cols}.png`,
        png(rows, cols, () => [shade]),
      ),
      /all one shade/,
    );
    await bench.agrees();
    assert.ok(Math.max(bench.picture.rows, bench.picture.cols) <= 256);
  }
}

/** @param {Bench} bench */
async function refusesBadFiles(bench) {
  const good = png(30, 50, (row, col) => [isObject(row, col) ? 255 : 0]);
  const markup = `<img src=x onerror=alert(1)>*b*&amp;.png`;
  assert.ok((await dropFile(bench, markup, [...good])).startsWith(markup));
  await hasTheTestPicture(bench);

  assert.match(await openFile(bench, "huge.png", png(7500, 7500)), /too large: 7,500 rows/);
  assert.match(await dropFile(bench, "heavy.png", 33e6), /too large: it has 33 MB/);
  assert.match(await openFile(bench, "empty.png", Buffer.alloc(0)), /cannot be read/);
  assert.match(await openFile(bench, "cut.png", good.subarray(0, 45)), /cannot be read/);
  assert.match(await openFile(bench, `not ${markup}`, Buffer.from("no picture")), /cannot be read/);
  assert.equal(await bench.widget.getByRole("alert").locator("*").count(), 0, "the name became markup");
  await bench.control("combobox", "Method").selectOption("8ssed");
  await hasTheTestPicture(bench);
}

export function checkPictures() {
  for (const name of ["methods", "morphology", "paths", "skeleton"].filter(isChosen)) {
    test(`${name} reads a reader's pictures`, () => Bench.open(name, desktop, readsPictures));
  }
  if (!isChosen("methods")) return;
  test("a huge or unreadable file gets a message, and its name stays text", () =>
    Bench.open("methods", desktop, refusesBadFiles));
}
