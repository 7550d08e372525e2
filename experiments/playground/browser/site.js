// What the site as a whole promises: a light opening, one file that stands alone, search, and stills.

import assert from "node:assert/strict";
import fs from "node:fs";
import { test } from "node:test";
import { fileURLToPath } from "node:url";

import { chosenPages, sourceOf } from "./options.js";
import { addressOf, desktop, expectNone, visit, widgetsReady } from "./session.js";

/** @import { Page } from "playwright-core" */

/**
 * Fetches the pictures that would wait until they are scrolled to.
 *
 * @param {Page} page
 * @returns {Promise<string[]>} Those that cannot be shown.
 */
function loadPictures(page) {
  return page.evaluate(async () => {
    const waits = [...document.images].map((image) => {
      image.loading = "eager";
      return image.decode().then(
        () => [],
        () => [`a picture cannot be shown: ${image.src.slice(0, 100)}`],
      );
    });
    return (await Promise.all(waits)).flat();
  });
}

export function checkWeight() {
  test("the opening is under 1.5 MB, with all that it loads", (context) =>
    visit("index.html", desktop, async (page, loaded) => {
      await widgetsReady(page);
      expectNone(await loadPictures(page));
      const files = new Set([...loaded].map((address) => fileURLToPath(address)));
      const bytes = [...files].reduce((sum, file) => sum + fs.statSync(file).size, 0);
      context.diagnostic(`${bytes} bytes in ${files.size} files`);
      assert.ok(
        files.has(fileURLToPath(addressOf("index.html"))),
        "the page's own file was not seen to load",
      );
      assert.ok(bytes < 1.5e6, `it is ${bytes} bytes`);
    }));

  test("the single file loads no other", () =>
    visit("book.html", desktop, async (page, loaded) => {
      const outside = await page.evaluate(() =>
        [...document.images].map((image) => image.src).filter((address) => !address.startsWith("data:")),
      );
      const others = [...loaded, ...outside].filter((address) => address !== addressOf("book.html"));
      expectNone(others.map((address) => `it loads ${address}`));
    }));
}

export function checkSearch() {
  test("search finds a word, and leads to a page that has it", () =>
    visit("index.html", desktop, async (page) => {
      await page.locator("input[name=q]").first().fill("Euclidean");
      await page.keyboard.press("Enter");
      await page.locator("#search-results li a").first().click();
      await page.waitForURL((address) => !address.pathname.endsWith("search.html"));
      assert.match(await page.locator("article").innerText(), /euclidean/i);
    }));
}

export function checkStills() {
  for (const name of chosenPages.filter((page) => /<div[^>]* data-widget=/.test(sourceOf(page)))) {
    test(`${name} shows stills without JavaScript`, () =>
      visit(name, { ...desktop, javaScriptEnabled: false }, async (page) => {
        for (const exhibit of await page.locator("[data-widget]").all()) {
          const widget = await exhibit.getAttribute("data-widget");
          const still = exhibit.locator(".still img").first();
          assert.ok(await still.isVisible(), `${widget} has no still in sight`);
          assert.ok(await still.getAttribute("alt"), `the still of ${widget} has no text in its place`);
          assert.equal(await exhibit.locator("canvas").count(), 0, `${widget} has a canvas`);
        }
      }));
  }
}
