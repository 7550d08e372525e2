// Each page fits a phone, and axe has no serious finding on it in light or dark.

import { test } from "node:test";

import { chosenPages, sourceOf } from "./options.js";
import { axe, desktop, expectNone, phone, visit, widgetsReady } from "./session.js";

/** @import { Page } from "playwright-core" */

/** The only rules whose outcome depends on the theme. They take most of axe's time. */
const colourRules = ["color-contrast", "link-in-text-block"];

/** The source pages are many and all alike, so three stand for them. */
function sampledPages() {
  const sources = chosenPages.filter((page) => page.startsWith("source/"));
  sources.sort((a, b) => sourceOf(a).length - sourceOf(b).length);
  const sample = [0, 0.5, 0.9].map((share) => sources[Math.floor(share * sources.length)]);
  return chosenPages.filter((page) => !sources.includes(page) || sample.includes(page));
}

/** Runs in the browser. Names what sticks out, if the page scrolls sideways. */
function sidewaysFaults() {
  const { scrollWidth, clientWidth } = document.documentElement;
  if (scrollWidth <= clientWidth) return [];
  /** @type {(element: Element | null) => boolean} */
  const clips = (element) =>
    element !== null &&
    element !== document.body &&
    (getComputedStyle(element).overflowX !== "visible" || clips(element.parentElement));
  const culprits = [...document.body.querySelectorAll("*")]
    .filter((element) => element.getBoundingClientRect().right > clientWidth + 0.5)
    .filter((element) => getComputedStyle(element).position !== "fixed" && !clips(element.parentElement))
    .slice(0, 3)
    .map((element) => element.outerHTML.slice(0, 120));
  return [`the page is ${scrollWidth} px wide in a window of ${clientWidth}: ${culprits.join(" | ")}`];
}

/**
 * @param {Page} page
 * @param {string} view What to call this state of the page.
 * @param {import("axe-core").RunOptions} options
 */
async function axeFaults(page, view, options) {
  const violations = await page.evaluate(async (options) => {
    /** @type {typeof axe} */
    const engine = Reflect.get(window, "axe");
    const settings = { ...options, resultTypes: ["violations"], preload: false };
    return (await engine.run(document, /** @type {typeof options} */ (settings))).violations;
  }, options);
  return violations
    .filter(({ impact }) => impact === "serious" || impact === "critical")
    .map(({ id, nodes }) => {
      const examples = nodes
        .slice(0, 3)
        .map((node) => `${node.html.slice(0, 120)} ${node.any[0]?.message ?? ""}`);
      return `${view}: axe's ${id}, ${nodes.length} times:\n    ${examples.join("\n    ")}`;
    });
}

/** @param {string} name */
function checkPage(name) {
  return visit(name, { ...phone, colorScheme: "light" }, async (page) => {
    await widgetsReady(page);
    const faults = await page.evaluate(sidewaysFaults);
    await page.evaluate(() => document.querySelectorAll("details").forEach((fold) => (fold.open = true)));
    faults.push(...(await page.evaluate(sidewaysFaults)));
    // The single file repeats the chapters, and axe would take as long over it as over all of them.
    if (name !== "book.html") {
      await page.evaluate(axe.source);
      faults.push(...(await axeFaults(page, "light, 390 px", {})));
      await page.emulateMedia({ colorScheme: "dark" });
      await page.setViewportSize(desktop.viewport);
      await page.waitForFunction(() => document.getAnimations().length === 0);
      faults.push(...(await axeFaults(page, "dark, wide", { runOnly: colourRules })));
    }
    expectNone(faults);
  });
}

export function checkPages() {
  test("pages fit a phone and pass axe", { concurrency: 2 }, async (context) => {
    await Promise.all(sampledPages().map((name) => context.test(name, () => checkPage(name))));
  });
}
