// The book's colours (Okabe and Ito's palette), on the theme's paper.

/** @typedef {number} Colour 0xRRGGBB. */
/** @typedef {ReturnType<typeof paletteOf>} Palette */

/** @param {Element} element */
export function paletteOf(element) {
  const paper = parse(getComputedStyle(element).getPropertyValue("--color-background-primary"));
  const dark = ((paper >> 8) & 255) < 128;
  const ink = dark ? 0xf2f2f2 : 0x1a1a1a;
  const hues = {
    blue: dark ? 0x3d9be0 : 0x0072b2,
    orange: 0xe69f00,
    green: dark ? 0x1fbf92 : 0x009e73,
    red: dark ? 0xff6a3d : 0xd53e00,
    purple: 0xcc79a7,
  };
  return {
    ...hues,
    paper,
    ink,
    grey: mix(paper, ink, 0.45),
    lightGrey: mix(paper, ink, 0.2),
    wash: mix(paper, ink, 0.05),
    /** For things that only need telling apart. Red is kept for errors. */
    series: [hues.blue, hues.orange, hues.green, hues.purple],
    /** @type {(colour: Colour, share?: number) => Colour} A pale version, for the ground under text. */
    tint: (colour, share = 0.3) => mix(paper, colour, share),
  };
}

/** @type {(from: Colour, to: Colour, share: number) => Colour} */
export function mix(from, to, share) {
  let mixed = 0;
  for (let shift = 0; shift <= 16; shift += 8) {
    const start = (from >> shift) & 255;
    mixed |= Math.round(start + (((to >> shift) & 255) - start) * share) << shift;
  }
  return mixed;
}

/** @param {Colour} colour */
export function css(colour) {
  return `#${colour.toString(16).padStart(6, "0")}`;
}

/**
 * Shades a distance map: stronger with distance, in stripes whose edges are contours.
 *
 * @param {Palette} palette
 * @param {number} largest The largest finite distance.
 * @param {number} stripe The width of a stripe, in pixels.
 * @returns {(distance: number) => Colour}
 */
export function distanceShades({ paper, blue }, largest, stripe) {
  return (distance) => {
    if (distance === Infinity) return paper;
    const odd = Math.floor(distance / stripe + 1e-9) % 2;
    return mix(paper, blue, 0.08 + 0.52 * Math.min(distance / (largest || 1), 1.5) + 0.14 * odd);
  };
}

/**
 * A tint for the region that belongs to a place. Neighbours seldom get the same one.
 *
 * @param {Palette} palette
 * @param {number} place
 */
export function regionTint({ paper, series }, place) {
  let hash = Math.imul(place + 1, 0x9e3779b1);
  hash = Math.imul(hash ^ (hash >>> 15), 0x85ebca6b) >>> 8;
  const hue = mix(series[hash & 3], series[(hash + 1) & 3], ((hash >> 2) & 3) / 6);
  return mix(paper, hue, 0.22 + 0.1 * ((hash >> 4) & 3));
}

/** @param {string} text Any CSS colour. White if it is none. */
function parse(text) {
  const canvas = Object.assign(document.createElement("canvas"), { width: 1, height: 1 });
  const context = /** @type {CanvasRenderingContext2D} */ (canvas.getContext("2d"));
  context.fillStyle = "#fff";
  context.fillStyle = text;
  context.fillRect(0, 0, 1, 1);
  const [red, green, blue] = context.getImageData(0, 0, 1, 1).data;
  return (red << 16) | (green << 8) | blue;
}
