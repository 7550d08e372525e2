// Every link, anchor and picture of every page leads somewhere.

import fs from "node:fs";
import { test } from "node:test";
import { fileURLToPath } from "node:url";

import { addressOf, expectNone, visit } from "./session.js";
import { allPages, chosenPages, sourceOf } from "./options.js";

/**
 * Runs in the browser, whose parser is the one that counts. The page is not laid out, so this is quick.
 *
 * @param {string} html
 */
function readPage(html) {
  const page = new DOMParser().parseFromString(html, "text/html");
  /** @type {(selector: string, name: string) => string[]} */
  const values = (selector, name) =>
    [...page.querySelectorAll(selector)]
      .map((element) => element.getAttribute(name) ?? "")
      .filter((value) => !value.startsWith("data:"));
  return {
    anchors: [...values("[id]", "id"), ...values("a[name]", "name")],
    links: [...values("a[href], use[href]", "href"), ...values("form[action]", "action")],
    resources: [...values("[src]", "src"), ...values("link[href]", "href")],
  };
}

/**
 * @param {URL} target
 * @param {Map<string, Set<string>>} anchors Those of each page of the site, by its file.
 * @returns {string | undefined} What is wrong with it.
 */
function faultOf(target, anchors) {
  const file = fileURLToPath(target);
  if (!anchors.has(file)) {
    return fs.statSync(file, { throwIfNoEntry: false })?.isFile() ? undefined : "there is no such file";
  }
  const anchor = decodeURIComponent(target.hash.slice(1));
  return anchor === "" || anchors.get(file)?.has(anchor) ? undefined : "there is no such anchor";
}

export function checkLinks() {
  test("every link and anchor leads somewhere", (context) =>
    visit("index.html", {}, async (browserPage) => {
      const pages = new Map();
      const anchors = new Map();
      for (const page of allPages) {
        pages.set(page, await browserPage.evaluate(readPage, sourceOf(page)));
        anchors.set(fileURLToPath(addressOf(page)), new Set(pages.get(page).anchors));
      }
      const faults = [];
      let followed = 0;
      for (const page of chosenPages) {
        const { links, resources } = pages.get(page);
        for (const link of new Set([...links, ...resources])) {
          const target = new URL(link, addressOf(page));
          if (target.protocol === "file:") {
            const fault = faultOf(target, anchors);
            if (fault) faults.push(`${page}: ${link}: ${fault}`);
            ++followed;
          } else if (resources.includes(link) || !/^(https?|mailto):$/.test(target.protocol)) {
            faults.push(`${page}: ${link}: it is not in the book`);
          }
        }
      }
      context.diagnostic(`${followed} links on ${chosenPages.length} pages`);
      expectNone(followed === 0 ? ["no page has a link"] : faults);
    }));
}
