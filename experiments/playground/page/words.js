// Numbers as the readouts print them.

/** @import { Pixel } from "./picture.js" */

/** @param {number} value */
export function count(value) {
  return value === Infinity ? "∞" : value.toLocaleString("en").replace("-", "−");
}

/** @type {(value: number, noun: string) => string} */
export function counted(value, noun) {
  return `${count(value)} ${noun}${value === 1 ? "" : "s"}`;
}

/** @type {(value: number, decimals?: number) => string} */
export function real(value, decimals = 2) {
  return value === Infinity ? "∞" : value.toFixed(decimals).replace("-", "−");
}

/** @param {Pixel} pixel A position or a vector. */
export function pair({ row, col }) {
  // Adding zero turns −0 into 0.
  return `(${count(row + 0)},\u00a0${count(col + 0)})`;
}

/** @param {number} squared */
export function root(squared) {
  return squared === Infinity ? "∞" : `√${squared}\u00a0=\u00a0${real(Math.sqrt(squared))}`;
}
