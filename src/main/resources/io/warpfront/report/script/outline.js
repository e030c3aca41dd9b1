// A curve in the plane, coloured by the frames of A that its points correspond to.

/** @import { Box } from "./axes.js" */
/** @import { Span } from "./types.js" */
import { Axes, extent } from "./axes.js";
import { around, clamp, locate, mix, sample } from "./interpolate.js";
import { tint } from "./theme.js";

/** From violet to yellow with rising lightness, and clear on both light and dark. */
const RAMP = ["#7048c6", "#2f7fd6", "#1fa8a0", "#86b93a", "#eab308"];

export class Outline {
  /**
   * @param {Float64Array} frames rising
   * @param {Float64Array} points x and y for each
   */
  constructor(frames, points) {
    this.frames = frames;
    this.points = points;
  }

  /**
   * @param {number} frame
   * @returns {[number, number]}
   */
  at(frame) {
    const row = locate(this.frames, frame);
    return [sample(this.points, row, 2, 0), sample(this.points, row, 2, 1)];
  }

  /**
   * The points from one frame to a later one, x and y in turn.
   * @param {number} from
   * @param {number} to
   */
  between(from, to) {
    const [first, last] = [from, to].map((frame) => Math.floor(locate(this.frames, frame)));
    return [...this.at(from), ...this.points.subarray(2 * first + 2, 2 * last + 2), ...this.at(to)];
  }

  /**
   * The frame that is drawn nearest to a pixel.
   * @param {Axes} axes
   * @param {number[]} pixel
   */
  nearest(axes, [x, y]) {
    const corners = axes.pixels(this.points);
    let best = { gap: Infinity, row: 0 };
    corners.slice(1).forEach(([toX, toY], k) => {
      const [fromX, fromY] = corners[k];
      const [dx, dy] = [toX - fromX, toY - fromY];
      const share = clamp(((x - fromX) * dx + (y - fromY) * dy) / (dx * dx + dy * dy || 1), 0, 1);
      const gap = Math.hypot(mix(fromX, toX, share) - x, mix(fromY, toY, share) - y);
      if (gap < best.gap) best = { gap, row: k + share };
    });
    return sample(this.frames, best.row);
  }
}

/** @param {number} share of the way along A */
export const colourAt = (share) => tint(...around(RAMP, share * (RAMP.length - 1)));

/**
 * The width and height of a list of x and y in turn.
 * @param {Float64Array} points
 */
export const sizeOf = (points) =>
  [extent([points], 0), extent([points], 1)].map(([low, high]) => high - low);

/**
 * Axes with the points in their middle, and room for a shape of a given size.
 * @param {Box} box
 * @param {Float64Array[]} lists
 * @param {number[]} size
 * @param {boolean} stretch whether x and y may have different scales
 */
export function axesAround(box, lists, [width, height], stretch) {
  const [perX, perY] = [width / box.width, height / box.height];
  const common = Math.max(perX, perY);
  /** @type {(axis: 0 | 1, room: number) => Span} */
  const span = (axis, room) => {
    const middle = mix(...extent(lists, axis), 0.5);
    return [middle - room / 2, middle + room / 2];
  };
  return new Axes(
    box,
    span(0, box.width * (stretch ? perX : common)),
    span(1, box.height * (stretch ? perY : common)),
  );
}
