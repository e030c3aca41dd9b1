// Reads the page's data.

/** @import { Pair, ReportData, Span } from "./types.js" */
import { byId } from "./dom.js";
import { locate, sample } from "./interpolate.js";
import { doubles } from "./unpack.js";

/** @type {ReportData<unknown>} */
export const report = JSON.parse(byId("data").textContent);

export const warp = { a: doubles(report.warpA), b: doubles(report.warpB) };

/**
 * The frame of B that a frame of A meets. For closed curves it may lie past B's end.
 * @param {number} a
 */
export const reached = (a) => sample(warp.b, locate(warp.a, a));

/**
 * To half a frame.
 * @param {Span} span
 * @param {number} frame
 */
const holds = ([from, to], frame) => frame > from - 0.5 && frame < to + 0.5;

/**
 * The index of the stretch that holds a frame; -1 if it is left out.
 * @param {"a" | "b"} side
 * @param {number} frame
 */
export const stretchAt = (side, frame) =>
  report.stretches.findIndex((stretch) => holds(stretch[side], frame));

/**
 * The index of the stretch that holds both frames; -1 if none does.
 * @param {Pair} frames
 */
export const stretchOfPair = ({ a, b }) =>
  report.stretches.findIndex((stretch) => holds(stretch.a, a) && holds(stretch.b, b));

/**
 * By how many frames B is past the one that the warp pairs with A; the shorter way if it is closed.
 * It is 0 if either frame is the whole one nearest to the other's partner.
 * @param {Pair} frames
 */
export function offWarp({ a, b }) {
  const lap = report.b.to - report.b.from;
  const near = report.closed ? b - Math.round((b - reached(a)) / lap) * lap : b;
  const isOn = near >= reached(a - 0.5) && near <= reached(a + 0.5);
  return isOn ? 0 : Math.round(near - reached(a));
}

/**
 * The frames of one input before, between and after the stretches.
 * @param {"a" | "b"} side
 * @returns {Span[]}
 */
export function leftOut(side) {
  if (!report.partial) return [];
  const starts = [report[side].from, ...report.stretches.map((stretch) => stretch[side][1])];
  const ends = [...report.stretches.map((stretch) => stretch[side][0]), report[side].to];
  return starts.flatMap((from, k) => (ends[k] - from > 1 ? [[from, ends[k]]] : []));
}

/**
 * A frame of B, brought back by whole laps if B is closed.
 * @param {number} b
 */
export function inB(b) {
  const { from, to } = report.b;
  return report.closed ? b - Math.floor((b - from) / (to - from)) * (to - from) : b;
}
