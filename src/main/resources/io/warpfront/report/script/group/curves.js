// The inputs with their mean and its band, before and after the alignment, and their warps.

/** @import { Chart } from "../chart.js" */
/** @import { Band, Input } from "./data.js" */
import { svg } from "../dom.js";
import { dot, swatch } from "../picture.js";
import { colours } from "../theme.js";
import {
  axesOfView,
  choice,
  colourOf,
  commonColour,
  groupColours,
  layered,
  standFor,
} from "./choice.js";
import { column, group, OUTLINE, percents, trace } from "./data.js";

const STAGES = /** @type {const} */ (["before", "after"]);
const TITLES = { before: "Uniform warp", after: "Aligned" };

/**
 * The mean, one standard deviation to either side.
 * @param {Band} band
 * @param {number} channel
 */
export function edges({ mean, sd }, channel) {
  const spread = column(sd, channel);
  return [-1, 1].map((side) => trace(mean, channel).map(([x, y], k) => [x, y + side * spread[k]]));
}

/**
 * Both stages share their axes, so that they can be compared.
 * @param {Chart} chart
 * @param {"before" | "after"} stage
 */
export function drawCurves(chart, stage) {
  const { view } = choice;
  const shown = STAGES.flatMap((each) => [
    ...group.inputs.flatMap(({ curves }) => (curves ? [trace(curves[each], view)] : [])),
    ...(view === OUTLINE ? [] : edges(group.bands[each], view)),
  ]);
  const patch = svg("path", { d: "M-8-4H8V4H-8z", fill: commonColour(), "fill-opacity": 0.25 });
  /** @type {[SVGElement, string][]} */
  const legend = [[swatch(commonColour()), "Mean"]];
  legend.push([patch, view === OUTLINE ? "1 SD" : "± 1 SD"], ...inputsLegend());
  chart.frame({ title: TITLES[stage], ...axesOfView(), shown, legend });
  drawInputs(chart, (curves) => trace(curves[stage], view));
  if (view === OUTLINE) {
    drawSpread(chart, stage);
  } else {
    const [lower, upper] = edges(group.bands[stage], view);
    chart.band(lower, upper, commonColour());
  }
  chart.curve(trace(group.bands[stage].mean, view), commonColour(), 2.5, { class: "mean" });
}

/**
 * An outline's band: an ellipse at each point, of the deviations in x and y.
 * @param {Chart} chart
 * @param {"before" | "after"} stage
 */
function drawSpread(chart, stage) {
  const { mean, sd } = group.bands[stage];
  const spreads = trace(sd, OUTLINE);
  const ellipses = trace(mean, OUTLINE).flatMap(([x, y], k) => {
    const [[cx, cy], [right, top]] = chart.pixels([
      [x, y],
      [x + spreads[k][0], y + spreads[k][1]],
    ]);
    return Number.isFinite(right + top)
      ? [svg("ellipse", { cx, cy, rx: right - cx, ry: cy - top })]
      : [];
  });
  chart.picture.append(
    svg("g", { fill: commonColour(), opacity: 0.22, class: "mean" }, ...ellipses),
  );
}

/**
 * Each warp, or its lead over the uniform warp.
 * @param {Chart} chart
 * @param {boolean} asLead
 */
export function drawWarps(chart, asLead) {
  const warpOf = (/** @type {{warp: string}} */ { warp }) =>
    column(warp).map((share, k) => [percents[k], 100 * share - (asLead ? percents[k] : 0)]);
  const uniform = [0, 100].map((x) => [x, asLead ? 0 : x]);
  chart.frame({
    title: asLead ? "Earlier or later than the mean" : "Warps",
    x: `Percent of the mean ${group.whole}`,
    y: asLead ? `Later by (percent of the ${group.whole})` : `Percent of its own ${group.whole}`,
    shown: [uniform, ...group.inputs.flatMap(({ curves }) => (curves ? [warpOf(curves)] : []))],
    tight: true,
    legend: [[swatch(commonColour()), "Uniform"], ...inputsLegend()],
  });
  drawInputs(chart, warpOf);
  chart.curve(uniform, commonColour(), 1.5, { class: "mean" });
}

/**
 * Where each event falls in the inputs, before and after.
 * @param {Chart} chart
 */
export function drawEvents(chart) {
  const lists = group.events.flatMap((event) =>
    STAGES.map((stage) => {
      const mean = event[stage].reduce((sum, at) => sum + at) / event[stage].length;
      return { event, stage, points: event[stage].map((at) => [mean, at - mean]) };
    }),
  );
  const paint = { before: colours.muted, after: colours.blue };
  chart.frame({
    title: "Scatter of the events",
    x: `Percent of the ${group.whole}`,
    y: "From the event's mean (percent)",
    shown: [[0, 100].map((x) => [x, 0]), ...lists.map(({ points }) => points)],
    tight: true,
    legend: STAGES.map((stage) => [dot([0, 0], 3.5, paint[stage]), TITLES[stage]]),
  });
  for (const { event, stage, points } of lists) {
    const pixels = chart.pixels(points);
    const aside = stage === "before" ? -5 : 5;
    for (const [x, y] of pixels) {
      chart.picture.append(dot([x + aside, y], 3, paint[stage], { "fill-opacity": 0.7 }));
    }
    if (stage === "before") {
      const place = `translate(${pixels[0][0] - 12} ${chart.axes.box.y + 5}) rotate(-90)`;
      const style = { transform: place, "text-anchor": "end", fill: colours.muted };
      chart.picture.append(svg("text", style, event.name));
    }
  }
}

/**
 * @param {Chart} chart
 * @param {(curves: NonNullable<Input["curves"]>) => number[][]} pointsOf
 */
function drawInputs(chart, pointsOf) {
  const faint = Math.min(0.6, Math.max(0.14, 2.2 / Math.sqrt(group.inputs.length)));
  for (const input of layered()) {
    if (!input.curves) continue;
    const chosen = input === choice.input;
    const style = { opacity: chosen || input.outlier ? 1 : faint };
    standFor(chart.curve(pointsOf(input.curves), colourOf(input), chosen ? 2.5 : 1, style), input);
  }
}

/** @returns {[SVGElement, string][]} */
function inputsLegend() {
  /** @type {[SVGElement, string][]} */
  const entries = (group.comparison?.groups ?? ["Inputs"]).map((name, k) => [
    swatch(group.comparison ? groupColours()[k] : colours.muted, { "stroke-width": 1 }),
    name,
  ]);
  if (!group.comparison && group.inputs.some(({ outlier }) => outlier)) {
    entries.push([swatch(colours.orange, { "stroke-width": 1 }), "Outliers"]);
  }
  if (choice.input?.curves) entries.push([swatch(colours.mark), choice.input.name]);
  return entries;
}
