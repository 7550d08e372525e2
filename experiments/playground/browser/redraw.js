// make bench-book: how long each widget takes to answer a change, from the event to the finished canvas.

import { Bench } from "./bench.js";
import { openFile } from "./pictures.js";
import { png } from "./png.js";
import { closeBrowser, desktop } from "./session.js";

const TARGET = 50;
const TURNS = 9;

/** Bright blobs with holes, and dark channels between them. */
const blobs = png(256, 256, (row, col) => {
  const height = Math.sin(row / 17) * Math.sin(col / 23) + 0.5 * Math.sin((row + 2 * col) / 13);
  return [height > -0.45 ? 255 : 0];
});

/**
 * Runs in the browser. Reading a pixel back makes it finish the drawing.
 *
 * @param {Element} widget
 * @param {number} turns
 */
async function medianTime(widget, turns) {
  const settings = "[role=radiogroup]:not([aria-label=Tool]), input[type=range]";
  const control = /** @type {Element} */ (widget.querySelector(settings));
  const canvas = /** @type {HTMLCanvasElement} */ (widget.querySelector("canvas"));
  const times = [];
  for (let turn = 0; turn < turns; ++turn) {
    await new Promise(requestAnimationFrame);
    const start = performance.now();
    control.dispatchEvent(new Event(control instanceof HTMLInputElement ? "input" : "change"));
    canvas.getContext("2d")?.getImageData(0, 0, 1, 1);
    times.push(performance.now() - start);
  }
  return times.sort((a, b) => a - b)[turns >> 1];
}

/** @type {(bench: Bench, choice: string) => Promise<void>} */
async function report(bench, choice) {
  const session = await bench.widget.page().context().newCDPSession(bench.widget.page());
  await session.send("Performance.enable", { timeDomain: "threadTicks" });
  const elapsed = await bench.widget.evaluate(medianTime, TURNS);
  const { metrics } = await session.send("Performance.getMetrics");
  await session.detach();
  const processor = (1000 * (metrics.find(({ name }) => name === "TaskDuration")?.value ?? NaN)) / TURNS;
  const times = [elapsed, processor].map((time) => time.toFixed(1).padStart(10)).join("");
  console.log(
    `${bench.name.padEnd(12)} ${choice.padEnd(32)}${times}${elapsed > TARGET ? `  over ${TARGET}` : ""}`,
  );
}

/** @type {(bench: Bench, group: string) => Promise<void>} */
async function reportEach(bench, group) {
  for (const choice of await bench.widget.getByRole("radiogroup", { name: group }).locator("label").all()) {
    await choice.click();
    await report(bench, `256 x 256, ${await choice.innerText()}`);
  }
}

/** @param {Bench} bench */
async function measure(bench) {
  const group = { methods: "Show", morphology: "Do", paths: "Method", skeleton: "Anchors" }[bench.name];
  if (!group) return report(bench, "its own picture");
  await openFile(bench, "blobs.png", blobs);
  await reportEach(bench, group);
  if (bench.name !== "methods") return;
  await bench.control("radio", "Distance").click();
  const menu = bench.control("combobox", "Method");
  for (const option of await menu.locator("option").all()) {
    const [method] = await menu.selectOption(await option.getAttribute("value"));
    await report(bench, `256 x 256, ${method}`);
  }
}

const names = [
  "methods",
  "morphology",
  "paths",
  "skeleton",
  "scan",
  "front",
  "three-sites",
  "stack",
  "stream",
  "sequence",
];
// On a busy machine, the processor time of the page's thread says more than the elapsed time.
console.log(`${"milliseconds a redraw".padEnd(45)}   elapsed processor`);
try {
  for (const name of names) await Bench.open(name, desktop, measure, false);
} finally {
  await closeBrowser();
}
