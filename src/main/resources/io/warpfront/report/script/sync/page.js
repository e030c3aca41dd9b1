// The page of two recordings of one event: both on one clock, and the evidence for the offset.

import { Chart, shadeSwatch } from "../chart.js";
import { byId, find, html, inputById } from "../dom.js";
import { dot, swatch } from "../picture.js";
import { colours } from "../theme.js";
import { endOf, pointsOf, sync } from "./data.js";

const TIME = "Time in A (s)";
const MARGIN = 64;

/**
 * Fills a list to choose from, and hides it if there is no choice.
 * @param {string} id
 * @param {string[]} names
 */
function offer(id, names, first = 0) {
  const list = find(`#${id}`, HTMLSelectElement);
  list.append(...names.map((name) => html("option", {}, name)));
  list.selectedIndex = first;
  list.hidden = names.length < 2;
  return list;
}

const candidates = sync.runnerUp ? [sync.best, sync.runnerUp] : [sync.best];
const RANKS = ["Best", "Runner-up"];
const spans = [1, 2, 5, 10, 30, 120].map((seconds) => seconds * timeScale());
const lists = {
  channel: offer(
    "channel",
    sync.channels.map(({ name }) => name),
  ),
  offset: offer(
    "offset",
    candidates.map(({ offset }, k) => `${RANKS[k]}: ${offset.toFixed(3)} s`),
  ),
  span: offer(
    "span",
    spans.map((seconds) => `${seconds} s`),
    2,
  ),
};
const place = inputById("place");

/** A slow recording needs longer close-ups to show anything. */
function timeScale() {
  const { a, b } = sync.channels[0];
  return 10 ** Math.max(0, Math.ceil(Math.log10(10 * Math.max(a.step, b.step))));
}

/** What the reader has chosen to see. */
function view() {
  const { name, a, b } = sync.channels[lists.channel.selectedIndex];
  const delay = candidates[lists.offset.selectedIndex].offset - sync.best.offset;
  const [starts, ends] = [
    [a.start, b.start + delay],
    [endOf(a), endOf(b) + delay],
  ];
  const [from, to] = [Math.max(...starts), Math.min(...ends)];
  const length = Math.min(spans[lists.span.selectedIndex], to - from);
  const start = from + place.valueAsNumber * (to - from - length);
  const whole = [Math.min(...starts), Math.max(...ends)];
  return { name, a, b, delay, whole, close: [start, start + length] };
}

/**
 * @param {Chart} chart
 * @param {"whole" | "close"} part
 */
function drawOverlay(chart, part) {
  const { name, a, b, delay, [part]: span, close } = view();
  const curves = [pointsOf(a, 0, span), pointsOf(b, delay, span)];
  const paints = [colours.blue, colours.orange];
  /** @type {[SVGElement, string][]} */
  const legend = [
    [swatch(paints[0]), `A: ${sync.names[0]}`],
    [swatch(paints[1]), `B: ${sync.names[1]}, scaled to fit`],
  ];
  if (part === "whole") legend.push([shadeSwatch(), "Close-up"]);
  const title = part === "whole" ? "Both recordings" : "Close-up";
  chart.frame({ title, x: TIME, y: name, margin: MARGIN, tight: true, shown: curves, legend });
  if (part === "whole") chart.shade(close[0], close[1]);
  const widths = part === "whole" ? [2.6, 1] : [3.6, 1.4];
  curves.forEach((points, k) =>
    chart.curve(points, paints[k], widths[k], { class: "signal", opacity: k === 0 ? 0.55 : 1 }),
  );
}

/** @param {Chart} chart */
function drawPeaks(chart) {
  // On the plain scale, every stride of a walk would lie on one line below 1.
  const point = (/** @type {typeof sync.best} */ peak) => [
    peak.offset,
    Math.atanh(Math.min(0.9999, peak.correlation)),
  ];
  const paints = [colours.blue, colours.orange];
  /** @type {[SVGElement, string][]} */
  const legend = candidates.map(({ correlation }, k) => [
    dot([0, 0], 4.5, paints[k]),
    `${RANKS[k]}, r = ${correlation.toFixed(3)}`,
  ]);
  chart.frame({
    title: "Peaks of the correlation",
    x: "Offset (s)",
    y: "Fisher's z of the correlation",
    shown: [[...sync.peaks, ...candidates].map(point), [[sync.best.offset, 0]]],
    legend: [...legend, [dot([0, 0], 2.5, colours.muted), "Others"]],
  });
  chart.picture.append(
    ...chart
      .pixels(sync.peaks.map(point))
      .map((at) => dot(at, 2.5, colours.muted, { opacity: 0.6 })),
    ...chart.pixels(candidates.map(point)).map((at, k) => dot(at, 5, paints[k])),
  );
}

/** @param {Chart} chart */
function drawDrift(chart) {
  const [windows, line] = [sync.windows, sync.line].map((points) =>
    points.map(([time, offset]) => [time, 1000 * (offset - sync.best.offset)]),
  );
  chart.frame({
    title: "The offset in short windows",
    x: TIME,
    y: "Change in the offset (ms)",
    shown: [windows, line, [-5, 5].map((y) => [line[0][0], line[0][1] + y])],
    tight: true,
    legend: [
      [dot([0, 0], 3, colours.muted), "Windows that agree"],
      [swatch(colours.blue), "Fitted clock"],
    ],
  });
  chart.curve(line, colours.blue, 2);
  chart.picture.append(...chart.pixels(windows).map((at) => dot(at, 3, colours.muted)));
}

const overlays = /** @type {const} */ (["whole", "close"]).map(
  (part) => new Chart(byId(part), (chart) => drawOverlay(chart, part)),
);
new Chart(byId("evidence"), drawPeaks);
if (sync.windows.length > 0) new Chart(byId("evidence"), drawDrift);
for (const control of [...Object.values(lists), place]) {
  control.addEventListener("input", () => overlays.forEach((chart) => chart.draw()));
}
