// Each widget is worked by mouse, finger and keyboard. What it asks, answers, says and draws is checked.

import assert from "node:assert/strict";
import { test } from "node:test";

import { askNative, Bench, isChosen } from "./bench.js";
import { Finger, Keyboard, Mouse } from "./hands.js";
import { desktop, phone } from "./session.js";

/** @type {(row: number, col: number) => import("../page/picture.js").Pixel} */
const at = (row, col) => ({ row, col });

/** @type {(list: ArrayLike<number>, passes: (value: number, place: number) => unknown) => number} */
const tally = (list, passes) => Array.from(list).filter(passes).length;

/** @type {(bench: Bench, hand: Mouse, name: string, share: number) => Promise<string>} The value it then has. */
async function slide(bench, hand, name, share) {
  const slider = bench.control("slider", name);
  const before = await slider.inputValue();
  await hand.slide(slider, share);
  assert.notEqual(await slider.inputValue(), before, `${name} did not move`);
  return slider.inputValue();
}

/** @type {Record<string, (bench: Bench, hand: Mouse) => Promise<void>>} */
const scripts = {
  async methods(bench, hand) {
    await hand.press(at(10, 10), at(10, 40));
    await hand.point(at(14, 20));
    const { cost, squared, down, across } = await bench.agrees({ method: "4ssed" });
    bench.holds(0, at(10, 10), at(10, 27), at(10, 40));
    bench.holds(1, at(14, 20));
    const place = bench.placeOf(at(14, 20));
    const wrong = tally(cost, (value, place) => value !== squared[place]);
    await bench.says(
      `gets ${wrong} of ${cost.length}`,
      `From (14, 20)`,
      `is (${down[place]}, ${across[place]})`,
    );
    await bench.says(`√${squared[place]} =`);
    await hand.push(bench.control("radio", "Voronoi cells"));
    await bench.shows("site", (place) => squared[place] === 0);
  },

  async scan(bench, hand) {
    await hand.press(at(4, 9));
    await hand.push(bench.control("button", "Start"));
    await hand.push(bench.control("button", "Next"));
    await bench.agrees({ step: 1 });
    bench.holds(0, at(4, 9));
    const step = await slide(bench, hand, "Step", 0.7);
    const { centre, scan, cost } = await bench.agrees({ step });
    await bench.says(
      `Scan ${scan[0]} of ${scan[1]}. The mask is on (${centre[0]}, ${centre[1]}), which held ${centre[2]}.`,
    );
    assert.equal(cost[bench.placeOf(at(4, 9))], 0);
    await hand.push(bench.control("button", "Play"));
    const slider = await bench.control("slider", "Step").elementHandle();
    await hand.page.waitForFunction(
      ({ slider, step }) => slider instanceof HTMLInputElement && slider.valueAsNumber > +step + 1,
      { slider, step },
    );
    await hand.push(bench.control("button", "End"));
    await bench.control("button", "Play").waitFor();
    await bench.says("The last scan is done");
  },

  async front(bench, hand) {
    await hand.press(at(4, 34));
    await hand.push(bench.control("radio", "Square"));
    const step = await slide(bench, hand, "Step", 0.7);
    const { front, writes, tests } = await bench.agrees({ queue: "two-lists", step });
    bench.holds(0, at(4, 34));
    await bench.says(
      `holds ${tally(front, Boolean)} pixels`,
      `${tests[0]} offers`,
      `once: ${tally(writes, (n) => n > 1)}.`,
    );
    await bench.shows("the front", (place) => front[place]);
  },

  async "three-sites"(bench, hand) {
    await hand.push(bench.control("button", "8SSED's worst"));
    const { cost, squared } = await bench.agrees({ method: "8ssed" });
    const wrong = cost.findIndex((value, place) => value !== squared[place]);
    await bench.says("gets 1 pixel wrong", `at √${cost[wrong]} =`, `is at √${squared[wrong]} =`);
    await bench.shows("wrong pixel", (place) => place === wrong);
    const last = bench.picture.pixels.lastIndexOf(0);
    const from = at(Math.floor(last / bench.picture.cols), last % bench.picture.cols);
    await hand.dragHandle("Site C", from, at(11, 12));
    const { traps } = await bench.agrees({ moved_row: 11, moved_col: 12 });
    bench.holds(1, from);
    await bench.says("every pixel right", `${tally(traps, Boolean)} place`);
  },

  async paths(bench, hand) {
    const before = await bench.agrees();
    const end = at(+bench.settings.end_row, +bench.settings.end_col);
    await hand.dragHandle("End", end, at(25, 67));
    await hand.press(at(12, 22), at(12, 32));
    const { distance, path } = await bench.agrees({ end_row: 25, end_col: 67 });
    bench.holds(0, at(12, 22), at(12, 27), at(12, 32));
    const place = bench.placeOf(at(25, 67));
    assert.ok(distance[place] > before.distance[place], "the wall made the path no longer");
    await bench.says(`is ${distance[place].toFixed(2)} long`, `${path.length / 2 - 2} corners`);
    await bench.shows("wall", (place) => bench.picture.pixels[place] === 0);
    await hand.push(bench.control("radio", "Pixel blocks"));
    await bench.agrees({ method: "blocks" });
  },

  async morphology(bench, hand) {
    await hand.press(at(10, 10), at(10, 30));
    await hand.push(bench.control("radio", "Smooth"));
    const radius = await slide(bench, hand, "Radius", 0.2);
    const { result } = await bench.agrees({ operation: "smooth", radius });
    bench.holds(1, at(10, 10), at(10, 20), at(10, 30));
    const change = result.map((value, place) => value - bench.picture.pixels[place]);
    await bench.says(
      `adds ${tally(change, (n) => n > 0)} pixels and removes ${tally(change, (n) => n < 0)} pixels`,
    );
    await bench.shows("added", (place) => change[place] > 0);
    await bench.shows("removed", (place) => change[place] < 0);
  },

  async skeleton(bench, hand) {
    await hand.press(at(40, 80), at(10, 80));
    await hand.push(bench.control("radio", "Ridges"));
    const tolerance = await slide(bench, hand, "Tolerance", 0.2);
    const prune = await slide(bench, hand, "Prune", 0.2);
    const { skeleton } = await bench.agrees({ method: "ridge", prune, tolerance });
    bench.holds(1, at(10, 80), at(25, 80));
    await bench.says(`keeps ${tally(skeleton, Boolean)} pixels`);
    await bench.shows("skeleton", (place) => skeleton[place]);
  },

  async stack(bench, hand) {
    await hand.press(at(4, 4));
    await hand.push(bench.control("button", "Back"));
    const { event } = await bench.agrees({ step: 3 });
    bench.holds(0, at(4, 4));
    await bench.says(`Candidate ${event[1]} is nearer than ${event[2]}`);
    await hand.push(bench.control("button", "End"));
    const { stack } = await bench.agrees();
    const owners = await bench.widget.locator(".play-chip strong").allInnerTexts();
    assert.deepEqual(
      owners.map(Number),
      stack.filter((_, place) => place % 2 === 0),
    );
  },

  async stream(bench, hand) {
    await hand.push(bench.control("radio", "Centred"));
    const step = await slide(bench, hand, "Step", 0.5);
    await hand.point(at(3, 20));
    const { written } = await bench.agrees({ map: "centred", step, probe_row: 3, probe_col: 20 });
    const { cols, pixels } = bench.picture;
    await bench.says(
      `${step} rows read, ${written.length / cols} written`,
      `holds ${written[bench.placeOf(at(3, 20))]}:`,
    );
    await bench.shows(
      "read, and waiting",
      (place) => place >= written.length && place < +step * cols && pixels[place],
    );
  },

  async sequence(bench, hand) {
    const share = await slide(bench, hand, "Share of 2s", 0.2);
    const { terms } = await bench.agrees({ sequence: `${share}/12` });
    await hand.push(bench.control("button", `Term 3 is ${terms[2]}`));
    const radius = await slide(bench, hand, "Radius", 0.6);
    await hand.point(at(12, 30));
    terms[2] = 3 - terms[2];
    const { distance } = await bench.agrees({ sequence: terms.join(",") });
    await bench.says(
      `has ${tally(distance, (n) => n <= +radius)} pixels`,
      `(12, 30) is ${distance[bench.placeOf(at(12, 30))]} steps`,
    );
  },
};

/** @param {Bench} bench Every entry of every list and every choice gives the native library's answer. */
async function tryEveryChoice(bench) {
  for (const menu of await bench.widget.getByRole("combobox").all()) {
    for (const option of await menu.locator("option:not([hidden])").all()) {
      await menu.selectOption(await option.getAttribute("value"));
      await bench.agrees();
    }
    await menu.selectOption({ index: 0 });
  }
  for (const choice of await bench.widget.locator("input[type=radio]:visible").all()) {
    await choice.dispatchEvent("click");
    await bench.agrees();
  }
  assert.equal(await bench.widget.getByRole("alert").innerText(), "");
}

export function checkWidgets() {
  for (const [name, script] of Object.entries(scripts).filter(([name]) => isChosen(name))) {
    test(`${name} by mouse, and all of its choices`, () =>
      Bench.open(name, desktop, async (bench) => {
        await script(bench, new Mouse(bench.widget));
        await tryEveryChoice(bench);
      }));
    test(`${name} by finger, at 390 px`, () =>
      Bench.open(name, { ...phone, deviceScaleFactor: 2 }, (bench) =>
        script(bench, new Finger(bench.widget)),
      ));
    test(`${name} by keyboard, in the dark`, () =>
      Bench.open(name, { ...desktop, colorScheme: "dark" }, (bench) =>
        script(bench, new Keyboard(bench.widget)),
      ));
  }
  if (!isChosen("methods")) return;

  test("the page offers every 2-D method of the native library", () =>
    Bench.open("methods", desktop, async (bench) => {
      const lines = askNative("list", { rows: 1, cols: 1, pixels: new Uint8Array(1) })
        .trim()
        .split("\n");
      const offered = await bench.control("combobox", "Method").locator("option").allTextContents();
      assert.deepEqual(
        offered,
        lines.map((line) => line.replace("\t", ": ")),
      );
    }));

  test("an exception or a trap becomes a message, and a fresh instance takes over", () =>
    Bench.open("methods", desktop, async (bench) => {
      const page = bench.widget.page();
      const causes = { throw: "there is no operation '?ethods'", trap: "The library stopped" };
      for (const [at, [sabotage, cause]] of Object.entries(causes).entries()) {
        await page.evaluate((kind) => (Reflect.get(window, "overheard").sabotage = kind), sabotage);
        await bench.control("combobox", "Method").selectOption("csed");
        assert.ok((await bench.widget.getByRole("alert").innerText()).includes(cause), cause);
        await page.waitForFunction((count) => Reflect.get(window, "overheard").instances === count, at + 2);
        await bench.control("combobox", "Method").selectOption(at ? "8ssed" : "chessboard");
        await bench.agrees({ method: at ? "8ssed" : "chessboard" });
        assert.equal(await bench.widget.getByRole("alert").innerText(), "");
      }
    }));
}
