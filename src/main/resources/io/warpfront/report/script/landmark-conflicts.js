// Finds the landmarks that no warp can meet together.

/** @import { Landmark } from "./types.js" */
import { inB, report } from "./data.js";

/**
 * @param {Landmark[]} landmarks
 * @returns {{rows: number[], words: string}[]} for each two neighbours that are at odds
 */
export function conflictsOf(landmarks) {
  const sorted = landmarks
    .map(({ a, b }, row) => ({ a, b: inB(b), row }))
    .sort((one, other) => one.a - other.a || one.b - other.b);
  const pairs = sorted.map((first, k) => [first, sorted[(k + 1) % sorted.length]]);
  if (!report.closed || sorted.length < 3) pairs.pop();
  // Once around a closed curve, B falls back once: where it passes its own start.
  const falls = pairs.filter(([first, next]) => next.b < first.b);
  const lap = report.closed
    ? falls.sort((one, other) => other[0].b - other[1].b - (one[0].b - one[1].b))[0]
    : null;
  return pairs.flatMap((pair) => {
    const fault = pair === lap ? "" : faultOf(pair[0], pair[1]);
    const rows = pair.map(({ row }) => row).sort((one, other) => one - other);
    return fault ? [{ rows, words: `Landmarks ${rows[0] + 1} and ${rows[1] + 1} ${fault}.` }] : [];
  });
}

/**
 * @param {{a: number, b: number}} first
 * @param {{a: number, b: number}} next
 */
function faultOf(first, next) {
  if (first.a === next.a && first.b === next.b) return "are the same";
  if (first.a === next.a) return "repeat a frame of A, so no warp meets both";
  if (first.b === next.b) return "repeat a frame of B, so no warp meets both";
  return next.b < first.b ? "cross, so no warp meets both" : "";
}
