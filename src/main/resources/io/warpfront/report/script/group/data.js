// The data of an aligned group. Tables are Base64 floats, point after point, with NaN in gaps.

/** @import { Figure } from "../types.js" */
import { byId } from "../dom.js";
import { floats } from "../unpack.js";

/**
 * @typedef {object} GroupData
 * @property {number} points
 * @property {string[]} channels each with its unit
 * @property {number} matched the channels before the carried ones
 * @property {string[]} asides for each channel, what it is measured from, or ""
 * @property {number} busiest the channel to show first
 * @property {boolean} planar whether the two channels are an outline's x and y
 * @property {string} whole what 100% is, such as "cycle"
 * @property {Input[]} inputs
 * @property {{before: Band, after: Band}} bands
 * @property {Mode[]} modes
 * @property {Mode[]} timingModes whose one column is the share of the duration
 * @property {{name: string, before: number[], after: number[]}[]} events in percent
 * @property {Motion | null} motion
 * @property {Comparison | null} comparison
 */

/**
 * @typedef {object} Input
 * @property {string} name
 * @property {number} shape its distance
 * @property {number} timing likewise, as a share of its duration
 * @property {number[]} scores
 * @property {number[]} timingScores
 * @property {string | null} outlier
 * @property {number} group 0 or 1 in a comparison, and else −1
 * @property {{before: string, after: string, warp: string} | null} curves null if thinned out
 */

/** @typedef {{mean: string, sd: string}} Band */

/**
 * @typedef {object} Comparison
 * @property {string[]} groups each label with its count
 * @property {Contrast} shape
 * @property {Contrast} timing
 * @property {Contrast | null} carried
 */

/**
 * @typedef {object} Contrast
 * @property {Band[]} bands of the two groups
 * @property {string} t
 * @property {number} threshold
 * @property {string} p in words, such as "p = 0.012"
 * @property {{channel: number, from: number, to: number}[]} effects
 */

/** @typedef {{share: number, less: string, more: string}} Mode at two standard deviations */

/**
 * @typedef {object} Motion
 * @property {Figure} figure
 * @property {number} seconds
 * @property {string} mean the figure's points in each pose
 * @property {{less: string, more: string}[]} modes
 */

/** @type {GroupData} */
export const group = JSON.parse(byId("data").textContent);

/** @type {Map<string, Float32Array>} */
const unpacked = new Map();

/**
 * One column of a table.
 * @param {string} table
 */
export function column(table, channel = 0) {
  const values = unpacked.get(table) ?? floats(table);
  unpacked.set(table, values);
  const width = values.length / group.points;
  return Array.from({ length: group.points }, (_, point) => values[point * width + channel]);
}

/** Each point's place, from 0 to 100. */
export const percents = Array.from(
  { length: group.points },
  (_, point) => (100 * point) / (group.points - 1),
);

/** The view that shows both channels of an outline, in place of one channel over time. */
export const OUTLINE = -1;

/**
 * The points that a view draws of a table.
 * @param {string} table
 * @param {number} view a channel, or OUTLINE
 */
export function trace(table, view) {
  const xs = view === OUTLINE ? column(table, 0) : percents;
  return column(table, view === OUTLINE ? 1 : view).map((y, point) => [xs[point], y]);
}

/** @param {number} share */
export const percent = (share) => `${(100 * share).toFixed(share < 0.1 ? 1 : 0)}%`;
