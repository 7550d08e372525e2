// A reader's own picture. The browser decodes it, and it never leaves the page.

import { OBJECT, Picture, SITE } from "./picture.js";
import { count } from "./words.js";

const LONGEST_SIDE = 256;
const MOST_BYTES = 32e6;
const MOST_PIXELS = 50e6;

/**
 * Throws, with a sentence for the reader, if the file is too large or is no picture.
 *
 * @param {File} file
 * @returns {Promise<{ picture: Picture, note: string }>}
 */
export async function readPicture(file) {
  if (file.size > MOST_BYTES) {
    const size = Math.ceil(file.size / 1e6);
    throw new Error(
      `${file.name} is too large: it has ${size} MB, and the limit here is ${MOST_BYTES / 1e6}.`,
    );
  }
  const address = URL.createObjectURL(file);
  try {
    // Loading reads the size. The pixels are decoded only when they are drawn.
    const image = await load(address, file.name);
    const [height, width] = [image.naturalHeight, image.naturalWidth];
    const size = `${count(height)} rows by ${count(width)} columns`;
    if (height * width > MOST_PIXELS) {
      throw new Error(
        `${file.name} is too large: ${size}. The limit here is ${MOST_PIXELS / 1e6} million pixels.`,
      );
    }
    const scale = Math.min(1, LONGEST_SIDE / Math.max(height, width));
    const [rows, cols] = [height, width].map((side) => Math.max(1, Math.round(side * scale)));
    const picture = maskOf(await samplesOf(image, rows, cols, file.name));
    const reduced = scale < 1 ? `, reduced to ${rows} by ${cols}` : "";
    const flat =
      picture.pixels.includes(SITE) && picture.pixels.includes(OBJECT) ? "" : " It is all one shade.";
    return { picture, note: `${file.name}: ${size}${reduced}.${flat}` };
  } finally {
    URL.revokeObjectURL(address);
  }
}

/** @param {string} name */
function unreadable(name) {
  return new Error(`${name} cannot be read as a picture. PNG, JPEG, GIF, BMP and WebP files work here.`);
}

/**
 * @param {string} address
 * @param {string} name
 * @returns {Promise<HTMLImageElement>}
 */
function load(address, name) {
  return new Promise((resolve, reject) => {
    const image = new Image();
    image.onload = () => (image.naturalWidth > 0 ? resolve(image) : reject(unreadable(name)));
    image.onerror = () => reject(unreadable(name));
    image.src = address;
  });
}

/** @type {(image: HTMLImageElement, rows: number, cols: number, name: string) => Promise<ImageData>} */
async function samplesOf(image, rows, cols, name) {
  const canvas = Object.assign(document.createElement("canvas"), { width: cols, height: rows });
  const context = /** @type {CanvasRenderingContext2D} */ (canvas.getContext("2d"));
  context.imageSmoothingQuality = "high";
  try {
    // Unlike drawing, this fails on damaged pixels.
    const bitmap = await createImageBitmap(image);
    context.drawImage(bitmap, 0, 0, cols, rows);
    bitmap.close();
    return context.getImageData(0, 0, cols, rows);
  } catch {
    throw unreadable(name);
  }
}

/**
 * Dark pixels are background, as for the distmap command. The cut lies midway between the darkest and the
 * lightest, so that a mask of 0 and 1 works too. Where only the transparency varies, it is the mask.
 *
 * @param {ImageData} samples
 */
function maskOf({ data, height, width }) {
  const picture = new Picture(height, width, OBJECT);
  const places = [...picture.pixels.keys()];
  /** @type {(place: number) => number} */
  const grey = (place) => 0.3 * data[4 * place] + 0.59 * data[4 * place + 1] + 0.11 * data[4 * place + 2];
  /** @type {(place: number) => number} */
  const alpha = (place) => data[4 * place + 3];

  const solid = places.filter((place) => alpha(place) >= 128);
  const [dark, light] = rangeOf(solid.map(grey));
  // A canvas rounds the colours of half-transparent pixels, so a little variation is none.
  const alphaIsMask = solid.length < places.length && light - dark < 8;
  const cut = light > dark ? (dark + light) / 2 : 127;
  for (const place of places) {
    if (alpha(place) < 128 || (!alphaIsMask && grey(place) <= cut)) picture.pixels[place] = SITE;
  }
  return picture;
}

/** @param {number[]} values */
function rangeOf(values) {
  return [values.reduce((a, b) => Math.min(a, b), 255), values.reduce((a, b) => Math.max(a, b), 0)];
}
