// A rectangle of a picture that shows a range of x and y.

/** @import { Span } from "./types.js" */
import { svg } from "./dom.js";
import { mix } from "./interpolate.js";
import { label } from "./picture.js";
import { colours } from "./theme.js";

/** @typedef {{x: number, y: number, width: number, height: number}} Box */

export class Axes {
  /**
   * @param {Box} box in pixels
   * @param {Span} xs
   * @param {Span} ys
   */
  constructor(box, xs, ys) {
    this.box = box;
    this.xs = widened(xs);
    this.ys = widened(ys);
  }

  /**
   * @param {number} x
   * @param {number} y
   */
  pixel(x, y) {
    const { box, xs, ys } = this;
    return [
      box.x + (box.width * (x - xs[0])) / (xs[1] - xs[0]),
      box.y + (box.height * (ys[1] - y)) / (ys[1] - ys[0]),
    ];
  }

  /** @param {ArrayLike<number>} points x and y in turn */
  pixels(points) {
    return Array.from({ length: points.length / 2 }, (_, k) =>
      this.pixel(points[2 * k], points[2 * k + 1]),
    );
  }

  /** @param {number[]} pixel */
  value([x, y]) {
    const { box, xs, ys } = this;
    return [mix(...xs, (x - box.x) / box.width), mix(ys[1], ys[0], (y - box.y) / box.height)];
  }

  /** The frame, with the values of x below it and those of y to its left, unless left out. */
  draw({ numberX = true, numberY = true, grid = true } = {}) {
    const { x, y, width, height } = this.box;
    const group = svg("g");
    for (const [value, text] of ticks(this.xs, width / 75)) {
      const [at] = this.pixel(value, 0);
      if (grid) group.append(svg("path", { d: `M${at} ${y}v${height}`, stroke: colours.well }));
      if (numberX) group.append(label(text, at, y + height + 14, { "text-anchor": "middle" }));
    }
    for (const [value, text] of ticks(this.ys, height / 45)) {
      const [, at] = this.pixel(0, value);
      if (grid) group.append(svg("path", { d: `M${x} ${at}h${width}`, stroke: colours.well }));
      if (numberY) group.append(label(text, x - 6, at + 4, { "text-anchor": "end" }));
    }
    group.append(svg("rect", { ...this.box, fill: "none", stroke: colours.line }));
    return group;
  }

  /** A group that shows nothing outside the frame. */
  clipped() {
    const { x, y, width, height } = this.box;
    return svg("svg", { ...this.box, viewBox: `${x} ${y} ${width} ${height}` });
  }
}

/**
 * The least and the greatest x, or y, of lists of x and y in turn.
 * @param {ArrayLike<number>[]} lists
 * @param {0 | 1} axis
 * @returns {Span}
 */
export function extent(lists, axis, margin = 0) {
  let [low, high] = [Infinity, -Infinity];
  for (const points of lists) {
    for (let k = axis; k < points.length; k += 2) {
      low = Math.min(low, points[k]);
      high = Math.max(high, points[k]);
    }
  }
  return [mix(low, high, -margin), mix(high, low, -margin)];
}

/**
 * The room that the numbers of an upright axis need, with the axis's name.
 * @param {Span} span
 */
export const marginFor = (span) =>
  26 + 6.6 * Math.max(...ticks(widened(span), 10).map(([, text]) => text.length));

/**
 * @param {Span} span
 * @returns {Span}
 */
function widened([low, high]) {
  const size = Math.abs(low) || 1;
  return high - low > 1e-12 * Math.abs(low) ? [low, high] : [low - size, high + size];
}

/**
 * Round values in a span, about as many as wished, each with its text.
 * @param {Span} span
 * @param {number} wished
 * @returns {[number, string][]}
 */
function ticks([low, high], wished) {
  const rough = (high - low) / Math.max(2, wished);
  const power = 10 ** Math.floor(Math.log10(rough));
  const steps = [10, 5, 2, 1, 0.5, 0.2].map((factor) => factor * power);
  // One number alone gives no scale.
  const enough = steps.filter((size) => Math.floor(high / size) > Math.ceil(low / size));
  const step = enough.findLast((size) => 1.4 * size >= rough) ?? enough[0];
  const first = Math.ceil(low / step);
  return Array.from({ length: Math.floor(high / step) - first + 1 }, (_, k) => {
    const value = Number(((first + k) * step).toPrecision(13));
    const plain = value === 0 || (Math.abs(value) >= 1e-4 && Math.abs(value) < 1e7);
    return [value, plain ? `${value}` : value.toExponential()];
  });
}
