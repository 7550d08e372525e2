// make check-book: the book in a real browser. See doc/playground.md.

import { after, describe } from "node:test";

import { checkLinks } from "./links.js";
import { parts, stop, wholeSite } from "./options.js";
import { checkPages } from "./pages.js";
import { checkPictures } from "./pictures.js";
import { closeBrowser } from "./session.js";
import { checkSearch, checkStills, checkWeight } from "./site.js";
import { checkWidgets } from "./widgets.js";

/** @type {Record<string, () => void>} */
const checks = {
  links: checkLinks,
  weight: checkWeight,
  search: checkSearch,
  stills: checkStills,
  widgets: checkWidgets,
  pictures: checkPictures,
  pages: checkPages,
};
const ofTheWholeSite = ["weight", "search"];

const chosen = parts ?? Object.keys(checks).filter((part) => wholeSite || !ofTheWholeSite.includes(part));
for (const part of chosen) {
  if (!Object.hasOwn(checks, part)) stop(`there is no part ${part}; the parts are ${Object.keys(checks)}`);
}
describe("the book", () => {
  for (const part of chosen) checks[part]();
  after(closeBrowser);
});
