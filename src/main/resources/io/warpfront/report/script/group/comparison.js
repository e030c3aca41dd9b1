// Two groups in shape and in timing: their means and spreads, and the test's curve below each.

/** @import { Frame } from "../chart.js" */
/** @import { Comparison, Contrast } from "./data.js" */
import { Chart, saveFigure, shadeSwatch } from "../chart.js";
import { byId } from "../dom.js";
import { swatch } from "../picture.js";
import { colours } from "../theme.js";
import { axesOf, choice, groupColours, onChoice } from "./choice.js";
import { edges } from "./curves.js";
import { group, trace } from "./data.js";

/**
 * The room for the axis y, so that a test lies right below its means.
 * @param {Respect} respect
 */
const marginOf = ({ axes }) => (axes.aside ? 68 : 52);

/** The second group is dashed too, so that the figure reads in grey. */
const LINES = [{ "stroke-dasharray": "none" }, { "stroke-dasharray": "7 5" }];

/** @typedef {{name: string, contrast: Contrast, column: number, axes: Omit<Frame, "title" | "shown">}} Respect */

/**
 * @param {Comparison} comparison
 * @param {number} channel
 * @returns {Respect}
 */
function ofChannel({ shape, carried }, channel) {
  const axes = axesOf(channel);
  return carried && channel >= group.matched
    ? { name: "Carried", contrast: carried, column: channel - group.matched, axes }
    : { name: "Shape", contrast: shape, column: channel, axes };
}

/** @param {Respect} respect */
const effectsIn = ({ contrast, column }) => contrast.effects.filter((it) => it.channel === column);

/** @param {number} view */
export const differs = (view) =>
  group.comparison !== null && view >= 0 && effectsIn(ofChannel(group.comparison, view)).length > 0;

/** @param {Comparison} comparison */
export function showComparison(comparison) {
  const shape = () => ofChannel(comparison, Math.max(0, choice.view));
  const timing = () => ({
    name: "Timing",
    contrast: comparison.timing,
    column: 0,
    axes: {
      x: `Percent of each input's own ${group.whole}`,
      y: `Earlier by (percent of the ${group.whole})`,
      tight: true,
    },
  });
  const holder = byId("comparison");
  const charts = [
    new Chart(holder, (chart) => drawMeans(chart, shape(), comparison.groups)),
    new Chart(holder, (chart) => drawMeans(chart, timing(), comparison.groups)),
    new Chart(holder, (chart) => drawTest(chart, shape())),
    new Chart(holder, (chart) => drawTest(chart, timing())),
  ];
  onChoice(() => charts.forEach((chart) => chart.draw()));
  byId("save-figure").addEventListener("click", () => saveFigure(charts, "Comparison"));
}

/**
 * @param {Chart} chart
 * @param {Respect} respect
 * @param {string[]} names
 */
function drawMeans(chart, respect, names) {
  const { name, contrast, column, axes } = respect;
  const paints = groupColours();
  const means = contrast.bands.map(({ mean }) => trace(mean, column));
  const spreads = contrast.bands.map((band) => edges(band, column));
  chart.frame({
    ...axes,
    title: `${name}: mean ± SD`,
    margin: marginOf(respect),
    shown: [...means, ...spreads.flat()],
    legend: names.map((label, k) => [swatch(paints[k], LINES[k]), label]),
  });
  effectsIn(respect).forEach(({ from, to }) => chart.shade(from, to));
  spreads.forEach(([lower, upper], k) => chart.band(lower, upper, paints[k]));
  means.forEach((mean, k) => chart.curve(mean, paints[k], 2.2, LINES[k]));
}

/**
 * @param {Chart} chart
 * @param {Respect} respect
 */
function drawTest(chart, respect) {
  const { name, contrast, column, axes } = respect;
  const t = trace(contrast.t, column);
  const levels = [-1, 0, 1].map((side) => [0, 100].map((x) => [x, side * contrast.threshold]));
  const dashed = { "stroke-dasharray": "5 4" };
  /** @type {[SVGElement, string][]} */
  const legend = [
    [swatch(colours.ink), "t"],
    [swatch(colours.mark, dashed), `Threshold ± ${contrast.threshold.toFixed(2)}`],
  ];
  if (effectsIn(respect).length > 0) legend.push([shadeSwatch(), "Groups differ"]);
  const several = name !== "Timing" && group.channels.length > 1;
  chart.frame({
    title: `${name}: ${contrast.p}${several ? " over all channels" : ""}`,
    x: axes.x,
    y: "t, second group less first",
    margin: marginOf(respect),
    tight: true,
    shown: [t, ...levels],
    legend,
  });
  effectsIn(respect).forEach(({ from, to }) => chart.shade(from, to));
  chart.curve(levels[1], colours.muted, 0.6);
  [0, 2].forEach((k) => chart.curve(levels[k], colours.mark, 1.2, dashed));
  chart.curve(t, colours.ink, 1.8);
}
