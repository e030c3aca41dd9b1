// The warp and its landmarks over the similarity map, and below them the energy along A.

/** @import { Attributes } from "./dom.js" */
/** @import { Landmark, Pair, Span, View } from "./types.js" */
import { Axes, extent, marginFor } from "./axes.js";
import { inB, leftOut, reached, report, warp } from "./data.js";
import { assign, byId, chosen, contextOf, html, svg } from "./dom.js";
import { clamp, locate, mix, spread } from "./interpolate.js";
import {
  addLegend,
  dot,
  label,
  line,
  newPicture,
  savePicture,
  swatch,
  uprightLabel,
} from "./picture.js";
import { channels, colours, keepDrawn } from "./theme.js";
import { bytes, doubles } from "./unpack.js";

const ENERGY_HEIGHT = 58;
const DASHED = { "stroke-dasharray": "3 4" };

const asked = (at = [0, 0]) =>
  dot(at, 6.5, colours.card, { "fill-opacity": 0.8, stroke: colours.mark, "stroke-width": 2 });
const met = (at = [0, 0]) => dot(at, 3.5, colours.mark, { stroke: colours.card });
const diamond = ([x, y] = [0, 0]) =>
  svg("path", { d: `M${x} ${y - 6}l6 6-6 6-6-6z`, fill: colours.mark, stroke: colours.card });

export class WarpPlot {
  #holder = byId("warp");
  #view = report.views[0];
  #cursor = svg("g");
  /** @type {Axes | undefined} */
  #axes;
  /** @type {Landmark[]} */
  #landmarks = [];
  /** @type {Pair} */
  #at = { a: warp.a[0], b: warp.b[0] };

  /** @param {(frames: Pair) => void} onPoint hears of clicks on the map */
  constructor(onPoint) {
    byId("zoom").hidden = report.views.length === 1;
    byId("zoom").addEventListener("change", () => this.moveCursor(this.#at));
    byId("save-warp").addEventListener("click", () => savePicture(this.#holder, "warp.svg"));
    this.#holder.addEventListener("click", (event) => {
      const frames = this.#framesUnder(event);
      if (frames) onPoint(frames);
    });
    keepDrawn(this.#holder, () => this.#draw());
  }

  /** @param {Landmark[]} landmarks */
  showLandmarks(landmarks) {
    this.#landmarks = landmarks;
    this.#draw();
  }

  /** @param {Pair} at */
  moveCursor(at) {
    this.#at = at;
    const closeUp = report.views
      .slice(1)
      .findLast((view) => view.a[0] <= at.a && at.a < view.a[1] + 0.5);
    const view = (chosen("zoom") === "close" && closeUp) || report.views[0];
    if (view !== this.#view) {
      this.#view = view;
      this.#draw();
    }
    const [x, y] = this.#axes?.pixel(at.a, at.b) ?? [0, 0];
    assign(this.#cursor, { transform: `translate(${x} ${y})` });
  }

  /** @param {MouseEvent} event */
  #framesUnder(event) {
    const { left, top } = this.#holder.getBoundingClientRect();
    const [a, b] = this.#axes?.value([event.clientX - left, event.clientY - top]) ?? [NaN, NaN];
    const inside = a === clamp(a, ...this.#view.a) && b === clamp(b, ...this.#view.b);
    return inside ? { a: Math.round(a), b: Math.round(b) } : null;
  }

  #draw() {
    const view = this.#view;
    const picture = newPicture(this.#holder, "The warp, and the energy along A");
    const energy = energySteps(view);
    /** @type {Span} */
    const energies = [0, extent([energy], 1)[1] || 1];
    const x = Math.max(marginFor(view.b), marginFor(energies));
    const width = this.#holder.clientWidth - x - 14;
    const lower = this.#holder.clientHeight - 34 - ENERGY_HEIGHT;
    const map = new Axes({ x, y: 44, width, height: lower - 56 }, view.a, view.b);
    const bars = new Axes({ x, y: lower, width, height: ENERGY_HEIGHT }, view.a, energies);
    this.#axes = map;
    this.#cursor = cursor();
    const lines = map.clipped();
    lines.append(heatMap(view, map), ...veils(map), ...warpLines(view, map), this.#cursor);
    picture.append(
      lines,
      map.draw({ numberX: false, grid: false }),
      ...this.#landmarks.flatMap((landmark, k) => marks(landmark, k + 1, map)),
      bars.draw(),
      line(bars.pixels(energy), "none", 0, { fill: colours.trunk, "fill-opacity": 0.6 }),
      uprightLabel("Frame of B", 10, map.box.y + map.box.height / 2),
      uprightLabel("Energy", 10, lower + ENERGY_HEIGHT / 2),
      label("Frame of A", x + width / 2, lower + ENERGY_HEIGHT + 30, { "text-anchor": "middle" }),
    );
    drawLegend(picture, x);
    this.moveCursor(this.#at);
  }
}

/**
 * @param {SVGElement} picture
 * @param {number} x
 */
function drawLegend(picture, x) {
  const shade = svg("rect", { x: -7, y: -5, width: 14, height: 10, rx: 2, fill: colours.heat });
  /** @type {[SVGElement, string][]} */
  const entries = [
    [swatch(colours.ink), "warp"],
    [swatch(colours.muted, { ...DASHED, "stroke-width": 1 }), "uniform"],
    [shade, "similar"],
    [asked(), "asked for"],
    [met(), "reached"],
    [diamond(), "new"],
  ];
  if (report.partial)
    entries.splice(3, 0, [veil({ x: -7, y: -5, width: 14, height: 10 }), "left out"]);
  addLegend(picture, entries.slice(0, -3), x, 10);
  addLegend(picture, entries.slice(-3), x, 28);
}

/** @param {Attributes} box */
const veil = (box) =>
  svg("rect", { ...box, class: "left-out", fill: colours.muted, "fill-opacity": 0.28 });

/**
 * A grey band across the map for each part of A or of B that is left out.
 * @param {Axes} axes
 */
function veils(axes) {
  const columns = leftOut("a").map((span) => span.map((a) => axes.pixel(a, 0)[0]));
  const rows = leftOut("b").map((span) => span.map((b) => axes.pixel(0, b)[1]));
  return [
    ...columns.map(([x, right]) => veil({ ...axes.box, x, width: right - x })),
    ...rows.map(([bottom, y]) => veil({ ...axes.box, y, height: bottom - y })),
  ];
}

function cursor() {
  const hairs = { d: "M-2000 0H2000M0-2000V2000", stroke: colours.ink, "stroke-opacity": 0.3 };
  const centre = dot([0, 0], 4.5, colours.card, { stroke: colours.ink, "stroke-width": 2 });
  return svg("g", { class: "cursor" }, svg("path", hairs), centre);
}

/**
 * One colour at changing opacity, which reads the same on light and dark.
 * @param {View} view
 * @param {Axes} axes
 */
function heatMap(view, axes) {
  const levels = bytes(view.heat);
  const [width, height] = [view.columns, levels.length / view.columns];
  const image = new ImageData(width, height);
  const colour = channels(colours.heat);
  levels.forEach((level, cell) => {
    const pixel = 4 * ((height - 1 - Math.floor(cell / width)) * width + (cell % width));
    image.data.set(colour, pixel);
    image.data[pixel + 3] = 225 * (level / 255) ** 1.5;
  });
  const canvas = html("canvas", { width, height });
  contextOf(canvas).putImageData(image, 0, 0);
  return svg("image", { ...axes.box, href: canvas.toDataURL(), preserveAspectRatio: "none" });
}

/**
 * A closed warp leaves at the top and comes back in at the bottom, so it is drawn twice.
 * @param {View} view
 * @param {Axes} axes
 */
function warpLines(view, axes) {
  const laps = report.closed ? [0, report.b.to - report.b.from] : [0];
  return report.stretches.flatMap(({ a: ends }) => {
    const [from, to] = [Math.max(ends[0], view.a[0]), Math.min(ends[1], view.a[1])];
    if (from >= to) return [];
    const nodes = warp.a.subarray(locate(warp.a, from), Math.ceil(locate(warp.a, to)) + 1);
    const steps = Math.ceil((2000 * (to - from)) / (view.a[1] - view.a[0]));
    const frames = nodes.length > steps ? spread(from, to, steps) : [...nodes];
    return laps.flatMap((lap) => {
      /** @param {number} a */
      const pixel = (a) => axes.pixel(a, reached(a) - lap);
      return [
        line(ends.map(pixel), colours.muted, 1, DASHED),
        line(frames.map(pixel), colours.card, 4.5, { "stroke-opacity": 0.7 }),
        line(frames.map(pixel), colours.ink, 2, { class: "warp-line" }),
      ];
    });
  });
}

/**
 * @param {Landmark} landmark
 * @param {number} number
 * @param {Axes} axes
 */
function marks({ a, b, miss }, number, axes) {
  if (a !== clamp(a, ...axes.xs)) return [];
  /** @param {number} frame */
  const pixel = (frame) => axes.pixel(a, clamp(frame, ...axes.ys));
  const [x, y] = pixel(b);
  const name = label(
    `${number}`,
    x + (x < axes.box.x + 24 ? 14 : -14),
    Math.max(y - 6, axes.box.y + 12),
    {
      fill: colours.mark,
      stroke: colours.card,
      "stroke-width": 3,
      "paint-order": "stroke",
      "font-weight": 700,
      "text-anchor": "middle",
    },
  );
  if (miss === null) return [diamond([x, y]), name];
  const gap = line([pixel(b), pixel(b + miss)], colours.mark, 1.5);
  return [gap, asked([x, y]), met(pixel(inB(b + miss))), name];
}

/**
 * The outline of the energy's bars, as frame and energy in turn.
 * @param {View} view
 */
function energySteps(view) {
  const bins = doubles(view.energy);
  /** @param {number} k */
  const edge = (k) => mix(...view.a, k / bins.length);
  const tops = [...bins].flatMap((energy, k) => [edge(k), energy, edge(k + 1), energy]);
  return [view.a[0], 0, ...tops, view.a[1], 0];
}
