// What the command line asks for. See doc/playground.md.

import fs from "node:fs";
import path from "node:path";
import { parseArgs } from "node:util";

const { values } = parseArgs({
  options: {
    site: { type: "string" },
    build: { type: "string" },
    part: { type: "string" },
    page: { type: "string" },
  },
});

export const site = path.resolve(values.site || "doc/report");
export const build = path.resolve(values.build || "build");
export const parts = values.part ? values.part.split(",") : undefined;

/** Every page of the site, as a path within it. */
export const allPages = pagesUnder("");

/** Those that `--page` leaves. */
export const chosenPages = allPages.filter((page) => page.startsWith(values.page ?? ""));
export const wholeSite = !values.page;

if (allPages.length === 0) stop(`there is no book in ${site}; run make reproduce first`);
if (chosenPages.length === 0) stop(`no page's name begins with ${values.page}`);

/** @param {string} page */
export function sourceOf(page) {
  return fs.readFileSync(path.join(site, page), "utf8");
}

/**
 * @param {string} message
 * @returns {never}
 */
export function stop(message) {
  console.error(`check-book: ${message}`);
  process.exit(2);
}

/**
 * @param {string} folder
 * @returns {string[]}
 */
function pagesUnder(folder) {
  if (!fs.existsSync(path.join(site, folder))) return [];
  return fs.readdirSync(path.join(site, folder), { withFileTypes: true }).flatMap((entry) => {
    const name = path.join(folder, entry.name);
    if (entry.name.startsWith(".")) return [];
    if (entry.isDirectory()) return pagesUnder(name);
    return name.endsWith(".html") ? [name] : [];
  });
}
