// One headless Chromium, and a visit to a page that fails on any console error or network request.

import { createRequire } from "node:module";
import path from "node:path";
import { pathToFileURL } from "node:url";

import { site } from "./options.js";

/** @import { Browser, BrowserContextOptions, Page } from "playwright-core" */

// The packages are under the build folder. Only `require` looks for them along NODE_PATH.
const require = createRequire(import.meta.url);
/** @type {typeof import("playwright-core")} */
const { chromium } = require("playwright-core");
/** @type {typeof import("axe-core")} */
export const axe = require("axe-core");

export const desktop = { viewport: { width: 1280, height: 1000 } };
export const phone = { viewport: { width: 390, height: 844 }, hasTouch: true };

/** @type {Promise<Browser> | undefined} */
let browser;

export async function closeBrowser() {
  await (await browser)?.close();
}

/** @param {string} page */
export function addressOf(page) {
  return pathToFileURL(path.join(site, page)).href;
}

/**
 * Opens a page from file:// in a fresh profile, and hands it to `body` with the files that it has loaded.
 *
 * @param {string} name
 * @param {BrowserContextOptions & { prepare?: () => void }} options `prepare` runs before the page's scripts.
 * @param {(page: Page, loaded: Set<string>) => Promise<void>} body
 */
export async function visit(name, { prepare, ...options }, body) {
  browser ??= chromium.launch({
    executablePath: process.env.CHROMIUM || "/usr/bin/chromium",
    args: ["--disable-gpu", "--in-process-gpu"],
  });
  const context = await (await browser).newContext({ offline: true, reducedMotion: "reduce", ...options });
  try {
    const page = await context.newPage();
    /** @type {string[]} */
    const faults = [];
    /** @type {Set<string>} */
    const loaded = new Set();
    page.on("console", (message) => {
      if (message.type() === "error")
        faults.push(`console error: ${message.text()} ${message.location().url}`);
    });
    page.on("pageerror", (error) => faults.push(`uncaught: ${error.stack}`));
    page.on("dialog", (dialog) => {
      faults.push(`a dialog opened: ${dialog.message()}`);
      dialog.dismiss();
    });
    page.on("request", (request) => {
      if (request.url().startsWith("file:")) loaded.add(request.url());
      else if (!/^(data|blob):/.test(request.url())) faults.push(`network request: ${request.url()}`);
    });
    if (prepare) await page.addInitScript(prepare);
    await page.goto(addressOf(name), { timeout: 120_000 });
    try {
      await body(page, loaded);
    } catch (error) {
      faults.push((error instanceof Error && error.stack) || String(error));
    }
    expectNone(faults);
  } finally {
    await context.close();
  }
}

/**
 * Fails with the first of the faults, one a line.
 *
 * @param {string[]} faults
 */
export function expectNone(faults) {
  const distinct = [...new Set(faults)];
  const more = distinct.length > 30 ? [`and ${distinct.length - 30} more`] : [];
  if (distinct.length === 0) return;
  const message = [...distinct.slice(0, 30), ...more].join("\n");
  // The stack would only lead here.
  throw Object.assign(new Error(message), { stack: message });
}

/**
 * Waits until every widget has come alive, if the page has the playground's script.
 *
 * @param {Page} page
 */
export async function widgetsReady(page) {
  await page.waitForFunction(
    () =>
      !document.querySelector("script[src*='playground.js']") ||
      !document.querySelector("[data-widget]:not(.live)"),
  );
}
