// Reads the page's data.

/** @import { ReportData, Span } from "./types.js" */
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
 * The index of the stretch that holds a frame, to half a frame; -1 if it is left out.
 * @param {"a" | "b"} side
 * @param {number} frame
 */
export const stretchAt = (side, frame) =>
  report.stretches.findIndex(({ [side]: [from, to] }) => frame > from - 0.5 && frame < to + 0.5);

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
