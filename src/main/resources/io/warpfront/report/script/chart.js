// A plot that stands by itself, with its title, its axes' names and a button that saves it.

/** @import { Attributes } from "./dom.js" */
/** @import { Span } from "./types.js" */
import { Axes, extent, marginFor } from "./axes.js";
import { download, html, svg } from "./dom.js";
import { addLegend, label, line, newPicture, savePicture, uprightLabel } from "./picture.js";
import { colours, keepDrawn, onPaper } from "./theme.js";

/**
 * @typedef {object} Frame
 * @property {string} title
 * @property {string} x the name of the axis
 * @property {string} y
 * @property {string} [aside] a second line for the name of y
 * @property {number} [margin] the least room for the axis y, to line plots up
 * @property {number[][][]} shown lists of points that must fit
 * @property {boolean} [toScale] whether x and y have one unit
 * @property {boolean} [tight] whether x has no margin
 * @property {[SVGElement, string][]} [legend]
 */

export class Chart {
  #holder = html("div", { class: "plot" });
  #draw;

  /**
   * @param {HTMLElement} parent
   * @param {(chart: Chart) => void} draw starts with {@link frame}
   */
  constructor(parent, draw) {
    this.#draw = draw;
    this.title = "";
    this.picture = svg("svg");
    this.axes = new Axes({ x: 0, y: 0, width: 1, height: 1 }, [0, 1], [0, 1]);
    const save = html("button", { type: "button" }, "Save SVG");
    save.addEventListener("click", () => this.#save());
    parent.append(html("figure", { class: "chart" }, this.#holder, save));
    keepDrawn(this.#holder, () => this.draw());
  }

  draw() {
    this.#draw(this);
  }

  /**
   * Empties the plot, and draws all but its data.
   * @param {Frame} frame
   */
  frame({
    title,
    x,
    y,
    aside = "",
    margin = 0,
    shown,
    toScale = false,
    tight = false,
    legend = [],
  }) {
    const { clientWidth: width, clientHeight: height } = this.#holder;
    const known = shown.map((points) => points.filter(isKnown).flat());
    const any = known.some((points) => points.length > 0) ? known : [[0, 0]];
    let [xs, ys] = [extent(any, 0, tight ? 0 : 0.06), extent(any, 1, 0.06)];
    const left = Math.max(margin, marginFor(ys) + (toScale ? 8 : 0) + (aside ? 14 : 0));
    const top = legend.length > 0 ? 52 : 34;
    const box = { x: left, y: top, width: width - left - 14, height: height - top - 40 };
    if (toScale) {
      const unit = Math.max((xs[1] - xs[0]) / box.width, (ys[1] - ys[0]) / box.height);
      [xs, ys] = [resized(xs, unit * box.width), resized(ys, unit * box.height)];
    }
    this.title = title;
    this.axes = new Axes(box, xs, ys);
    this.picture = newPicture(this.#holder, title);
    this.picture.append(
      heading(title, left),
      this.axes.draw(),
      label(x, left + box.width / 2, height - 8, { "text-anchor": "middle" }),
      uprightLabel(y, 12, top + box.height / 2),
    );
    if (aside) this.picture.append(uprightLabel(aside, 26, top + box.height / 2));
    addLegend(this.picture, legend, left, 39);
  }

  /**
   * Empties the plot, and says why.
   * @param {string} title
   * @param {string} reason
   */
  blank(title, reason) {
    this.title = title;
    this.picture = newPicture(this.#holder, title);
    this.picture.append(heading(title, 40), label(reason, 40, 44));
  }

  /**
   * A curve, broken at its gaps.
   * @param {number[][]} points
   * @param {string} stroke
   * @param {number} width
   * @param {Attributes} style
   */
  curve(points, stroke, width, style = {}) {
    const pieces = runs(points).map((run) => line(this.pixels(run), stroke, width));
    return this.picture.appendChild(svg("g", style, ...pieces));
  }

  /**
   * The area between two curves that have the same gaps.
   * @param {number[][]} lower
   * @param {number[][]} upper
   * @param {string} fill
   */
  band(lower, upper, fill) {
    const above = runs(upper);
    runs(lower).forEach((run, k) => {
      const outline = this.pixels([...run, ...above[k].reverse()]);
      this.picture.append(line(outline, "none", 0, { fill, "fill-opacity": 0.25 }));
    });
  }

  /**
   * Marks a range of x from top to bottom.
   * @param {number} from
   * @param {number} to
   */
  shade(from, to) {
    const { y, height } = this.axes.box;
    const [[left], [right]] = this.pixels([from, to].map((x) => [x, 0]));
    const box = { x: left - 1, y, width: right - left + 2, height };
    this.picture.append(svg("rect", { ...box, ...shading(), class: "shade" }));
  }

  /** @param {number[][]} points */
  pixels(points) {
    return points.map(([x, y]) => this.axes.pixel(x, y));
  }

  #save() {
    onPaper(() => {
      this.draw();
      savePicture(this.#holder, fileName(this.title));
    });
    this.draw();
  }
}

/**
 * @param {string} title
 * @param {number} x
 */
const heading = (title, x) =>
  label(title, x, 20, { fill: colours.ink, "font-size": 13, "font-weight": 600 });

const shading = () => ({ fill: colours.muted, "fill-opacity": 0.16 });

/** What stands for {@link Chart.shade} in a legend. */
export const shadeSwatch = () => svg("path", { d: "M-8-5H8V5H-8z", ...shading() });

/** @param {string} title */
const fileName = (title) =>
  `${title
    .toLowerCase()
    .replace(/[^\p{L}\p{N}]+/gu, "-")
    .replace(/^-|-$/g, "")}.svg`;

/**
 * Saves plots of one size as the lettered panels of one figure, two to a row.
 * @param {Chart[]} charts
 * @param {string} title
 */
export function saveFigure(charts, title) {
  onPaper(() => {
    const panels = charts.map((chart, k) => {
      chart.draw();
      const panel = /** @type {SVGSVGElement} */ (chart.picture.cloneNode(true));
      const { width, height } = panel.viewBox.baseVal;
      const style = { fill: colours.ink, "font-size": 15, "font-weight": 700 };
      panel.append(label(String.fromCharCode(97 + k), 6, 20, style));
      const place = `translate(${(k % 2) * width} ${Math.floor(k / 2) * height})`;
      return svg("g", { transform: place }, panel);
    });
    const one = charts[0].picture.viewBox.baseVal;
    const [width, height] = [2 * one.width, Math.ceil(charts.length / 2) * one.height];
    const figure = svg("svg", { width, height, viewBox: `0 0 ${width} ${height}` }, ...panels);
    download(fileName(title), "image/svg+xml", new XMLSerializer().serializeToString(figure));
  });
  charts.forEach((chart) => chart.draw());
}

/** @param {number[]} point */
const isKnown = (point) => point.every(Number.isFinite);

/**
 * The stretches between the gaps.
 * @param {number[][]} points
 */
export function runs(points) {
  /** @type {number[][][]} */
  const found = [[]];
  for (const point of points) {
    if (isKnown(point)) found[found.length - 1].push(point);
    else found.push([]);
  }
  return found.filter((run) => run.length > 0);
}

/**
 * @param {Span} span
 * @param {number} length
 * @returns {Span}
 */
const resized = ([low, high], length) => [(low + high - length) / 2, (low + high + length) / 2];
