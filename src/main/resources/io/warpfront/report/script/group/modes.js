// Each mode at two standard deviations either way, and the inputs' scores.

/** @import { Chart } from "../chart.js" */
/** @import { Input } from "./data.js" */
import { dot, label, swatch } from "../picture.js";
import { colours } from "../theme.js";
import { axesOfView, choice, colourOf, layered, standFor } from "./choice.js";
import { column, group, OUTLINE, percent, percents, trace } from "./data.js";

/** More names than this would hide the plot. The table has them all. */
const MOST_NAMES = 12;

/**
 * @param {Chart} chart
 * @param {number} index
 */
export function drawShapeMode(chart, index) {
  const { share, less, more } = group.modes[index];
  const title = `Shape mode ${index + 1}: ${percent(share)}`;
  if (choice.view >= group.matched) {
    chart.blank(title, "A carried channel takes no part in the shape modes.");
    return;
  }
  const [low, mean, high] = [less, group.bands.after.mean, more].map((table) =>
    trace(table, choice.view),
  );
  drawMode(chart, { title, ...axesOfView() }, low, mean, high);
}

/**
 * The mean as it plays in the mode's timing. An outline looks the same in any, so it gets the warp.
 * @param {Chart} chart
 * @param {number} index
 */
export function drawTimingMode(chart, index) {
  const { share, less, more } = group.timingModes[index];
  const title = `Timing mode ${index + 1}: ${percent(share)}`;
  const [early, late] = [less, more].map((table) => column(table).map((at) => 100 * at));
  if (choice.view === OUTLINE) {
    const [low, mean, high] = [early, percents, late].map((times) =>
      times.map((at, k) => [percents[k], at - percents[k]]),
    );
    const axes = { x: `Percent of the ${group.whole}`, y: "Later by (percent)", tight: true };
    drawMode(chart, { title, ...axes }, low, mean, high);
  } else {
    const values = column(group.bands.after.mean, choice.view);
    const [low, mean, high] = [early, percents, late].map((times) =>
      times.map((at, k) => [at, values[k]]),
    );
    drawMode(chart, { title, ...axesOfView() }, low, mean, high);
  }
}

/**
 * @param {Chart} chart
 * @param {{title: string, x: string, y: string}} frame
 * @param {number[][]} low
 * @param {number[][]} mean
 * @param {number[][]} high
 */
function drawMode(chart, frame, low, mean, high) {
  const dashed = { "stroke-dasharray": "5 4" };
  chart.frame({
    ...frame,
    shown: [low, mean, high],
    legend: [
      [swatch(colours.blue, dashed), "− 2 SD"],
      [swatch(colours.muted), "Mean"],
      [swatch(colours.orange), "+ 2 SD"],
    ],
  });
  chart.curve(mean, colours.muted, 1.5);
  chart.curve(low, colours.blue, 2, dashed);
  chart.curve(high, colours.orange, 2);
}

/** @typedef {{name: string, of: (input: Input) => number}} Measure */

/**
 * A dot for each input, with the outliers' names.
 * @param {Chart} chart
 * @param {string} title
 * @param {Measure} x
 * @param {Measure} y
 */
export function drawScatter(chart, title, x, y) {
  const place = (/** @type {Input} */ input) => [x.of(input), y.of(input)];
  chart.frame({ title, x: x.name, y: y.name, shown: [group.inputs.map(place)] });
  const inputs = layered();
  const radius = inputs.length > 200 ? 2.2 : 3.8;
  for (const input of inputs) {
    const [centre] = chart.pixels([place(input)]);
    const mark = dot(centre, radius, colourOf(input), { "fill-opacity": 0.8 });
    standFor(chart.picture.appendChild(mark), input);
  }
  /** @type {DOMRect[]} */
  const taken = [];
  const named = inputs.filter((input) => input.outlier || input === choice.input);
  for (const input of named.slice(-MOST_NAMES).reverse()) {
    const [[left, top]] = chart.pixels([place(input)]);
    const before = left > chart.axes.box.x + chart.axes.box.width / 2;
    const style = { fill: colourOf(input), "text-anchor": before ? "end" : "start" };
    const name = label(input.name, left + (before ? -7 : 7), top + 4, style);
    chart.picture.append(name);
    const down = top < chart.axes.box.y + chart.axes.box.height / 2 ? 1 : -1;
    for (let row = 1; taken.some((box) => overlap(box, name.getBBox())); row++) {
      name.setAttribute("y", `${top + 4 + 13 * row * down}`);
    }
    taken.push(name.getBBox());
  }
}

/**
 * @param {DOMRect} one
 * @param {DOMRect} other
 */
const overlap = (one, other) =>
  Math.abs(one.y - other.y) < 12 && one.x < other.x + other.width && other.x < one.x + one.width;
