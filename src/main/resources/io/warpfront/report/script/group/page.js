// The page of an aligned group: lays out the plots, the channels to choose from and the inputs.

/** @import { Measure } from "./modes.js" */
import { Axes, extent } from "../axes.js";
import { byId, html, inputById, svg } from "../dom.js";
import { line } from "../picture.js";
import { Chart, runs } from "../chart.js";
import { choice, choose, onChoice, toggle } from "./choice.js";
import { differs, showComparison } from "./comparison.js";
import { drawCurves, drawEvents, drawWarps, edges } from "./curves.js";
import { group, OUTLINE, percent, trace } from "./data.js";
import { drawScatter, drawShapeMode, drawTimingMode } from "./modes.js";
import { playModes } from "./player.js";

/**
 * @param {string} id
 * @param {(chart: Chart) => void} draw
 */
function addChart(id, draw) {
  const chart = new Chart(byId(id), draw);
  onChoice(() => chart.draw());
}

/**
 * A view's aligned mean over its band, as a button.
 * @param {number} view
 */
function addThumbnail(view) {
  const mean = runs(trace(group.bands.after.mean, view));
  const [lower, upper] = view === OUTLINE ? [[], []] : edges(group.bands.after, view).map(runs);
  const bands = lower.map((run, k) => [...run, ...upper[k].reverse()]);
  const all = [...mean, ...bands].map((points) => points.flat());
  const width = view === OUTLINE ? 30 : 96;
  const box = { x: 50 - width / 2, y: 2, width, height: 30 };
  const axes = new Axes(box, extent(all, 0), extent(all, 1));
  const shade = { fill: "currentColor", opacity: 0.25 };
  const picture = svg(
    "svg",
    { viewBox: "0 0 100 34", "aria-hidden": "true" },
    ...bands.map((points) => line(axes.pixels(points.flat()), "none", 0, shade)),
    ...mean.map((points) => line(axes.pixels(points.flat()), "currentColor", 1.2)),
  );
  const name = group.channels[view] ?? (group.planar ? "Outline" : "Both");
  const button = html("button", { type: "button", title: name }, picture, html("span", {}, name));
  button.classList.toggle("differs", differs(view));
  button.addEventListener("click", () => choose({ view }));
  const mark = () => button.setAttribute("aria-pressed", `${choice.view === view}`);
  onChoice(mark);
  mark();
  byId("channels").append(button);
}

/** The outliers come first. */
function fillTable() {
  const headings = ["Input", "Outlier in", "Shape distance", "Timing distance"];
  headings.push(...group.modes.map((_, k) => `Mode ${k + 1}`));
  byId("headings").append(...headings.map((heading) => html("th", {}, heading)));
  for (const input of group.inputs.toSorted((one, other) => +!one.outlier - +!other.outlier)) {
    const { name, outlier, shape, timing, scores } = input;
    const cells = [outlier ?? "", shape.toPrecision(3), percent(timing)];
    cells.push(...scores.map((score) => `${Number(score.toPrecision(3))}`));
    const button = html("button", { type: "button" }, name);
    const row = html("tr", {}, ...[button, ...cells].map((cell) => html("td", {}, cell)));
    row.classList.toggle("outlier", outlier !== null);
    row.addEventListener("click", () => toggle(input));
    onChoice(() => row.classList.toggle("chosen", choice.input === input));
    byId("inputs").append(row);
  }
}

/**
 * @param {"modes" | "timingModes"} kind
 * @returns {Measure[]}
 */
const scoresOn = (kind) =>
  group[kind].map(({ share }, k) => ({
    name: `${kind === "modes" ? "Shape" : "Timing"} mode ${k + 1} (${percent(share)})`,
    of: (input) => (kind === "modes" ? input.scores[k] : 100 * input.timingScores[k]),
  }));

const axisName = inputById("axis-name");
axisName.addEventListener("input", () => {
  group.channels[choice.view] = axisName.value;
  choose({});
});

function nameChannel() {
  const carried = choice.view >= group.matched ? "carried along the warps" : "";
  const parts = [group.asides[choice.view], carried].filter(Boolean);
  axisName.value = group.channels[choice.view] ?? "";
  axisName.disabled = choice.view === OUTLINE;
  byId("shown").textContent = parts.join(", ");
}

byId("channels").hidden = group.channels.length === 1;
if (group.matched === 2) addThumbnail(OUTLINE);
group.channels.forEach((_, channel) => addThumbnail(channel));
nameChannel();
onChoice(nameChannel);
byId("comparison-card").hidden = group.comparison === null;
if (group.comparison) showComparison(group.comparison);
addChart("curves", (chart) => drawCurves(chart, "before"));
addChart("curves", (chart) => drawCurves(chart, "after"));
addChart("warps", (chart) => drawWarps(chart, false));
addChart("warps", (chart) => drawWarps(chart, true));
if (group.events.length > 0) addChart("warps", drawEvents);

byId("modes-card").hidden = group.modes.length + group.timingModes.length === 0;
group.modes.forEach((_, k) => addChart("modes", (chart) => drawShapeMode(chart, k)));
group.timingModes.forEach((_, k) => addChart("timing-modes", (chart) => drawTimingMode(chart, k)));
byId("player").hidden = group.motion === null;
if (group.motion) playModes(group.motion);

for (const kind of /** @type {const} */ (["modes", "timingModes"])) {
  const [x, y] = scoresOn(kind);
  const title = kind === "modes" ? "Along the shape modes" : "Along the timing modes";
  if (y) addChart("scores", (chart) => drawScatter(chart, title, x, y));
}
addChart("scores", (chart) =>
  drawScatter(
    chart,
    "Distances from the mean",
    { name: "Shape", of: ({ shape }) => shape },
    { name: `Timing (percent of the ${group.whole})`, of: ({ timing }) => 100 * timing },
  ),
);
fillTable();
