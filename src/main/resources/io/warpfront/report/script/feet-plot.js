// The paths of the ankles in A, B and the four schemes, on common axes.

/** @import { Feet, FootPaths } from "./types.js" */
import { Axes, extent, marginFor } from "./axes.js";
import { report } from "./data.js";
import { byId, choose, chosen } from "./dom.js";
import {
  addLegend,
  label,
  line,
  newPicture,
  savePicture,
  swatch,
  uprightLabel,
} from "./picture.js";
import { colours, keepDrawn } from "./theme.js";
import { floats } from "./unpack.js";

const TITLE = 24;
const TOP = 18;
const BOTTOM = 36;
const GAP = 28;
const DASHED = { "stroke-dasharray": "5 3", "stroke-linecap": "butt" };

/** @typedef {{title: string, paths: FootPaths | undefined, figure?: string}} Panel */

/** @param {Feet} feet */
export function showFeet(feet) {
  const holder = byId("feet");
  const redraw = () => draw(holder, panelsOf(feet), feet.byTime);
  byId("on-the-spot").hidden = !feet.byTime;
  choose("cleanup", feet.cleanup ? "cleaned" : "plain");
  byId("cleanup").addEventListener("change", redraw);
  byId("save-feet").addEventListener("click", () => savePicture(holder, "feet.svg"));
  keepDrawn(holder, redraw);
}

/**
 * @param {Feet} feet
 * @returns {Panel[]}
 */
function panelsOf(feet) {
  const variant = chosen("cleanup") === "plain" ? "plain" : "cleaned";
  const blends = [
    { title: "Linear", paths: feet.linear[variant] },
    { title: "Elastic, unwarped", paths: feet.unwarped[variant] },
    { title: "Elastic, warped", paths: feet.warped[variant] },
    { title: "Warped with landmarks", paths: feet.guided?.[variant] },
  ];
  return [
    { title: "A", paths: feet.a },
    { title: "B", paths: feet.b },
    ...blends.map((blend) => (feet.whole ? blend : { ...blend, figure: "slide here" })),
  ];
}

/**
 * @param {HTMLElement} holder
 * @param {Panel[]} panels
 * @param {boolean} byTime
 */
function draw(holder, panels, byTime) {
  const columns = holder.clientHeight > holder.clientWidth ? 1 : 2;
  const picture = newPicture(holder, "Foot trajectories of A, B and four ways to blend them");
  const lists = panels.flatMap(({ paths }) => (paths ? [paths.left, paths.right].map(floats) : []));
  const [xs, ys] = [extent(lists, 0, 0.01), extent(lists, 1, 0.08)];
  const left = marginFor(ys);
  const width = (holder.clientWidth - left - 10 + GAP) / columns - GAP;
  const bottom = holder.clientHeight - BOTTOM;
  const pitch = (bottom - TOP) / (panels.length / columns);
  panels.forEach((panel, k) => {
    const x = left + (k % columns) * (width + GAP);
    const y = TOP + Math.floor(k / columns) * pitch + TITLE;
    const axes = new Axes({ x, y, width, height: pitch - TITLE }, xs, ys);
    picture.append(axes.draw({ numberX: k >= panels.length - columns, numberY: x === left }));
    picture.append(...contentOf(panel, axes));
  });
  const middle = { "text-anchor": "middle" };
  picture.append(
    uprightLabel("Ankle height, in A’s unit", 10, (TOP + bottom) / 2),
    label(
      byTime ? "Seconds" : "Distance along the way, in A’s unit",
      (left + holder.clientWidth) / 2,
      bottom + 31,
      middle,
    ),
  );
  /** @type {[SVGElement, string][]} */
  const sides = [
    [swatch(colours.blue), "left foot"],
    [swatch(colours.orange, DASHED), "right foot"],
    [swatch("none"), `blends at weight ${Number(report.weight.toFixed(3))}`],
  ];
  addLegend(picture, sides, left, 7);
}

/**
 * @param {Panel} panel
 * @param {Axes} axes
 */
function contentOf({ title, paths, figure = "slide" }, axes) {
  const { x, y, width, height } = axes.box;
  const strong = { fill: colours.ink, "font-size": 12, "font-weight": 600 };
  const heading = label(title, x, y - 6, strong);
  if (!paths) {
    const advice = "No landmarks in these frames yet";
    return [heading, label(advice, x + width / 2, y + height / 2 + 4, { "text-anchor": "middle" })];
  }
  const slide = { ...strong, "font-weight": 400, "text-anchor": "end", class: "slide" };
  return [
    heading,
    label(`${figure} ${paths.slide?.toFixed(3) ?? "–"}`, x + width, y - 6, slide),
    line(axes.pixels(floats(paths.left)), colours.blue, 1.75),
    line(axes.pixels(floats(paths.right)), colours.orange, 1.75, DASHED),
  ];
}
