// Straight lines between given values: the only maths that the page does on a result.

/**
 * @param {number} value
 * @param {number} low
 * @param {number} high
 */
export const clamp = (value, low, high) => Math.max(low, Math.min(high, value));

/**
 * @param {number} from
 * @param {number} to
 * @param {number} share
 */
export const mix = (from, to, share) => from + share * (to - from);

/**
 * @param {Float64Array} from
 * @param {Float64Array} to
 * @param {number} share
 */
export const mixAll = (from, to, share) => from.map((value, k) => mix(value, to[k], share));

/**
 * The fractional index of a value among rising ones, clamped to their ends.
 * @param {ArrayLike<number>} rising
 * @param {number} value
 */
export function locate(rising, value) {
  let low = 0;
  let high = rising.length - 1;
  while (high - low > 1) {
    const middle = (low + high) >> 1;
    if (rising[middle] <= value) low = middle;
    else high = middle;
  }
  const gap = rising[high] - rising[low];
  return low + (gap > 0 ? clamp((value - rising[low]) / gap, 0, 1) : 0);
}

/**
 * A cell of a table at a fractional row.
 * @param {ArrayLike<number>} values
 * @param {number} row
 */
export function sample(values, row, columns = 1, column = 0) {
  const below = Math.min(Math.floor(row), values.length / columns - 2);
  const cell = below * columns + column;
  return mix(values[cell], values[cell + columns], row - below);
}

/**
 * The two items on either side of a fractional index, and the share of the second.
 * @template T
 * @param {T[]} items
 * @param {number} index
 * @returns {[T, T, number]}
 */
export function around(items, index) {
  const below = Math.min(Math.floor(index), items.length - 2);
  return [items[below], items[below + 1], index - below];
}

/**
 * Evenly spaced values, with both ends.
 * @param {number} from
 * @param {number} to
 * @param {number} steps
 */
export const spread = (from, to, steps) =>
  Array.from({ length: steps + 1 }, (_, k) => mix(from, to, k / steps));

/**
 * Whether a value at this frame would be read from a missing one.
 * @param {number[][]} gaps each from its first missing frame to its last
 * @param {number} frame
 */
export const isInGap = (gaps, frame) =>
  gaps.some(([from, to]) => frame > from - 1 && frame < to + 1);
