// Reads the page's data.

/** @import { ReportData } from "./types.js" */
import { byId } from "./dom.js";
import { locate, sample } from "./interpolate.js";

/** @type {ReportData<unknown>} */
export const report = JSON.parse(byId("data").textContent);

/** @param {string} base64 */
export function bytes(base64) {
  const text = atob(base64);
  const unpacked = new Uint8Array(text.length);
  for (let k = 0; k < text.length; k++) unpacked[k] = text.charCodeAt(k);
  return unpacked;
}

/** @param {string} base64 */
export const shorts = (base64) => new Int16Array(bytes(base64).buffer);

/** @param {string} base64 */
export const floats = (base64) => new Float32Array(bytes(base64).buffer);

/** @param {string} base64 */
export const doubles = (base64) => new Float64Array(bytes(base64).buffer);

export const warp = { a: doubles(report.warpA), b: doubles(report.warpB) };

/**
 * The frame of B that a frame of A meets. For closed curves it may lie past B's end.
 * @param {number} a
 */
export const reached = (a) => sample(warp.b, locate(warp.a, a));

/**
 * A frame of B, brought back by whole laps if B is closed.
 * @param {number} b
 */
export function inB(b) {
  const { from, to } = report.b;
  return report.closed ? b - Math.floor((b - from) / (to - from)) * (to - from) : b;
}
