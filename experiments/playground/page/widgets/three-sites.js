import searchTable from "../../../../tables/three-point-search/every-placement.csv";
import failureTable from "../../../../tables/three-point-search/failures.csv";
import { button, Choice, element } from "../controls.js";
import { Handles } from "../gestures.js";
import { OBJECT, Picture, same, siteOf } from "../picture.js";
import { Widget } from "../widget.js";
import { counted, pair, real, root } from "../words.js";

/** @import { Pixel } from "../picture.js" */

const NAMES = ["A", "B", "C"];
const METHODS = { "4ssed": "4SSED", "8ssed": "8SSED", csed: "CSED", "csed-exact": "Exact CSED" };

/** @type {(table: string, key: string) => Record<string, string>} The row of a CSV table that begins so. */
function rowOf(table, key) {
  const rows = table.split("\n").map((line) => line.split(/,(?=(?:[^"]*"[^"]*")*[^"]*$)/));
  const row = rows.find(([first]) => first === key) ?? [];
  return Object.fromEntries(rows[0].map((name, at) => [name, row[at].replaceAll('"', "")]));
}

/** @param {string} method The sites of its worst failure in the search, and of its nearest. */
function failuresOf(method) {
  const pictures = rowOf(searchTable, method).pictures.split(", ");
  return pictures.map((picture) =>
    [...rowOf(failureTable, picture).sites.matchAll(/(\d+), (\d+)/g)].map(([, row, col]) => ({
      row: +row,
      col: +col,
    })),
  );
}

/**
 * The part of the bisector of `a` and `b` that is no nearer to `c`. It runs far past the board.
 *
 * @type {(a: Pixel, b: Pixel, c: Pixel) => Pixel[]}
 */
function borderOf(a, b, c) {
  /** @type {(along: number) => Pixel} */
  const at = (along) => ({
    row: (a.row + b.row) / 2 + along * (b.col - a.col),
    col: (a.col + b.col) / 2 - along * (b.row - a.row),
  });
  /** @type {(point: Pixel) => number} How much farther `c` is than `a`, in squared distance. */
  const lead = ({ row, col }) =>
    (row - c.row) ** 2 + (col - c.col) ** 2 - (row - a.row) ** 2 - (col - a.col) ** 2;
  const far = 30;
  const [first, last] = [lead(at(-far)), lead(at(far))];
  if (first < 0 && last < 0) return [];
  const corner = (far * (first + last)) / (first - last);
  return [at(first < 0 ? corner : -far), at(last < 0 ? corner : far)];
}

/** Three sites to drag until a vector transform fails. */
export class ThreeSites extends Widget {
  side = Number(rowOf(searchTable, "4ssed").side);
  sites = failuresOf("4ssed")[0];
  /** The site whose failing places are marked. */
  moved = 1;
  /** @type {number[]} */
  wrong = [];

  /** @param {import("../engine.js").Engine} engine */
  constructor(engine) {
    super(engine);
    this.method = new Choice("Method", METHODS, this.update);
    /** @type {[string, string][]} */
    const names = NAMES.map((name) => [name, `Site ${name}`]);
    this.handles = new Handles(
      this.board,
      names,
      () => this.sites,
      (index, to) => this.move(index, to),
    );
    const cases = [
      button("4SSED's worst", () => this.load("4ssed", 0)),
      button("4SSED's nearest", () => this.load("4ssed", -1)),
      button("8SSED's worst", () => this.load("8ssed", 0)),
    ];
    this.listen();
    this.layOut({
      title: "Three sites and their Voronoi cells",
      instructions:
        "Drag the sites. A pixel goes wrong where the tip of a cell is too thin for the site to be handed " +
        "along it. Drop a site on one of its small dots to make the method fail.",
      keys: "Arrow keys point at a pixel. Tab goes on to the sites, which the arrow keys then move.",
      main: [this.method],
      others: [
        element("span", { class: "play-label" }, "Failures that the search found in this grid"),
        element("div", { class: "play-buttons" }, ...cases),
      ],
    });
    this.compute();
    this.probe = this.picture.pixelAt(this.wrong[0] ?? 0);
  }

  /** @type {(index: number, to: Pixel) => void} */
  move(index, to) {
    this.moved = index;
    if (!this.sites.some((site) => same(site, to))) this.sites[index] = to;
    this.update();
  }

  /** @type {(method: string, which: number) => void} */
  load(method, which) {
    this.method.value = method;
    this.sites = failuresOf(method).at(which) ?? this.sites;
    this.update();
    this.point(this.picture.pixelAt(this.wrong[0] ?? 0));
  }

  /** @param {number} place The index of the site that the method gives to this pixel. */
  ownerOf(place) {
    return this.sites.findIndex((site) => same(site, siteOf(this.picture, this.lists, place)));
  }

  /** @param {number} place The index of a site that is truly nearest. */
  nearestTo(place) {
    const { row, col } = this.picture.pixelAt(place);
    return this.sites.findIndex(
      (site) => (site.row - row) ** 2 + (site.col - col) ** 2 === this.lists.squared[place],
    );
  }

  compute() {
    const { palette, sites } = this;
    this.picture = new Picture(this.side, this.side, OBJECT).withSites(
      sites.map(({ row, col }) => [row, col]),
    );
    const { row, col } = sites[this.moved];
    const { cost, squared } = this.ask("three-sites", {
      method: this.method.value,
      moved_row: row,
      moved_col: col,
    });
    this.wrong = [...cost.keys()].filter((place) => cost[place] !== squared[place]);
    this.board.fill(this.picture, (place) =>
      this.wrong.includes(place) ? palette.red : palette.tint(palette.series[this.ownerOf(place)]),
    );
    this.handles.show(sites, palette.series);
  }

  /** @param {import("../pen.js").Pen} pen */
  draw(pen) {
    const { palette, picture, sites, probed } = this;
    sites.forEach((site, at) => {
      pen.line(borderOf(site, sites[(at + 1) % 3], sites[(at + 2) % 3]), palette.ink, { width: 1 });
    });
    this.lists.traps.forEach((fails, place) => {
      if (fails) pen.dot(picture.pixelAt(place), 0.14, palette.series[this.moved]);
    });
    const style = { halo: true, gap: 0.55 };
    const isWrong = this.wrong.includes(probed);
    if (isWrong)
      pen.arrow(this.probe, sites[this.nearestTo(probed)], palette.ink, { ...style, dashed: true });
    pen.arrow(this.probe, sites[this.ownerOf(probed)], isWrong ? palette.red : palette.ink, style);
    this.drawProbe(pen);
  }

  describe() {
    const { cost, squared, traps } = this.lists;
    const method = METHODS[/** @type {keyof METHODS} */ (this.method.value)];
    /** @type {(place: number) => string} */
    const held = (place) =>
      `${pair(this.picture.pixelAt(place))} is given site ${NAMES[this.ownerOf(place)]}, at ${root(cost[place])}`;
    const shown = this.wrong.includes(this.probed) ? this.probed : this.wrong[0];
    const verdict =
      shown === undefined
        ? `*${method} gets every pixel right.* Pixel ${held(this.probed)}.`
        : `*${method} gets ${counted(this.wrong.length, "pixel")} wrong.* Pixel ${held(shown)}, but site ` +
          `${NAMES[this.nearestTo(shown)]} is at ${root(squared[shown])}. ` +
          `The error is *${real(Math.sqrt(cost[shown]) - Math.sqrt(squared[shown]), 4)}*.`;
    const places = traps.filter(Boolean).length;
    const hint = places === 0 ? "no place" : counted(places, "place");
    return [
      verdict,
      `With the other two where they are, ${hint} for site ${NAMES[this.moved]} would make it fail.`,
    ];
  }

  /** @returns {import("../widget.js").KeyEntry[]} */
  key() {
    const { palette } = this;
    return [
      ["fill", palette.tint(palette.series[0]), "tint: the site that the method found"],
      ["line", palette.ink, "true border of a cell"],
      ["fill", palette.red, "wrong pixel"],
      ["dashes", palette.ink, "the site it missed"],
      ["dot", palette.series[this.moved], `it fails if ${NAMES[this.moved]} stands here`],
    ];
  }
}
