// The data of two synchronised recordings. All times are seconds on A's clock.

import { byId } from "../dom.js";
import { floats } from "../unpack.js";

/**
 * @typedef {object} SyncData
 * @property {string[]} names of A and B
 * @property {{name: string, a: Signal, b: Signal}[]} channels B is scaled to fit A
 * @property {Peak} best
 * @property {Peak | null} runnerUp
 * @property {Peak[]} peaks
 * @property {number[][]} windows the time and the offset of each
 * @property {number[][]} line the fitted offset, as the corners of a line
 */

/** @typedef {{start: number, step: number, values: string}} Signal Base64 floats, NaN in gaps */

/** @typedef {{offset: number, correlation: number}} Peak */

/** @type {SyncData} */
export const sync = JSON.parse(byId("data").textContent);

/** @type {Map<Signal, Float32Array>} */
const unpacked = new Map();

/** @param {Signal} signal */
function valuesOf(signal) {
  const values = unpacked.get(signal) ?? floats(signal.values);
  unpacked.set(signal, values);
  return values;
}

/** @param {Signal} signal */
export const endOf = (signal) => signal.start + signal.step * (valuesOf(signal).length - 1);

/**
 * A signal between two times. Where many samples share a pixel, their least and greatest stand in.
 * @param {Signal} signal
 * @param {number} delay added to its times
 * @param {number[]} span
 */
export function pointsOf(signal, delay, [from, to]) {
  const values = valuesOf(signal);
  const start = signal.start + delay;
  const first = Math.max(0, Math.ceil((from - start) / signal.step));
  const end = Math.min(values.length, Math.floor((to - start) / signal.step) + 1);
  const stride = Math.ceil((to - from) / signal.step / 2000);
  const points = [];
  for (let k = first; k < end; k += stride) {
    const known = values.subarray(k, Math.min(end, k + stride)).filter(Number.isFinite);
    const extremes = [Math.min(...known), Math.max(...known)];
    if (known.indexOf(extremes[0]) > known.indexOf(extremes[1])) extremes.reverse();
    points.push([start + k * signal.step, extremes[0]]);
    if (stride > 1) points.push([start + (k + stride / 2) * signal.step, extremes[1]]);
  }
  return points;
}
