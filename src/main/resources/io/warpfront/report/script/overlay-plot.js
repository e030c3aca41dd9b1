// Both curves on common axes, with lines between the points that the warp pairs.

/** @import { Outline } from "./outline.js" */
/** @import { CurveScene } from "./types.js" */
import { extent, marginFor } from "./axes.js";
import { inB, reached, report, stretchAt } from "./data.js";
import { byId } from "./dom.js";
import { spread } from "./interpolate.js";
import { axesAround } from "./outline.js";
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

const TIES = 72;
const DASHED = { "stroke-dasharray": "6 3", "stroke-linecap": "butt" };

/**
 * @param {CurveScene} scene
 * @param {Outline} a
 * @param {Outline} b
 */
export function showOverlay(scene, a, b) {
  const holder = byId("overlay");
  byId("save-overlay").addEventListener("click", () => savePicture(holder, "correspondences.svg"));
  keepDrawn(holder, () => draw(holder, scene, a, b));
}

/**
 * @param {HTMLElement} holder
 * @param {CurveScene} scene
 * @param {Outline} a
 * @param {Outline} b
 */
function draw(holder, { labels, graph, moved }, a, b) {
  const picture = newPicture(holder, "Both curves, and lines between corresponding points");
  const lists = [a.points, b.points];
  const size = [extent(lists, 0, 0.04), extent(lists, 1, 0.04)].map(([low, high]) => high - low);
  /** @param {number} x */
  const axesFrom = (x) => {
    const box = { x, y: 24, width: holder.clientWidth - x - 14, height: holder.clientHeight - 60 };
    return axesAround(box, lists, size, graph);
  };
  const axes = axesFrom(marginFor(axesFrom(50).ys));
  const { x, y, width, height } = axes.box;
  const tied = spread(report.a.from, report.a.to, TIES).filter((at) => stretchAt("a", at) >= 0);
  const ties = tied.map((frame) =>
    line(axes.pixels([...a.at(frame), ...b.at(inB(reached(frame)))]), colours.muted, 0.6),
  );
  picture.append(
    axes.draw(),
    ...ties,
    line(axes.pixels(a.points), colours.blue, 2),
    line(axes.pixels(b.points), colours.orange, 2, DASHED),
    label(labels[0], x + width / 2, y + height + 31, { "text-anchor": "middle" }),
    uprightLabel(labels[1], 10, y + height / 2),
  );
  /** @type {[SVGElement, string][]} */
  const entries = [
    [swatch(colours.blue), "A"],
    [swatch(colours.orange, DASHED), moved ? "B, moved onto A" : "B"],
    [swatch(colours.muted, { "stroke-width": 0.6 }), "paired"],
  ];
  addLegend(picture, entries, x, 9);
}
