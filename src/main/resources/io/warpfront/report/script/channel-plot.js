// One channel of two recordings in its own unit, with B along the warp or in its own timing.

/** @import { Channels } from "./types.js" */
import { Axes, extent, marginFor } from "./axes.js";
import { report, stretchAt, warp } from "./data.js";
import { assign, byId, chosen, find, html, svg } from "./dom.js";
import { locate, sample } from "./interpolate.js";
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
import { doubles, floats } from "./unpack.js";

const DASHED = { "stroke-dasharray": "6 3", "stroke-linecap": "butt" };

export class ChannelPlot {
  #holder = byId("channel-plot");
  #menu = find("#channel", HTMLSelectElement);
  #cursor = svg("path");
  #frame = warp.a[0];
  /** @type {Axes | undefined} */
  #axes;

  constructor() {
    const { channels } = /** @type {{channels?: Channels | null}} */ (report.scene);
    byId("channels").hidden = !channels;
    if (!channels) return;
    this.#menu.append(...channels.names.map((name) => html("option", {}, name)));
    byId("channels").addEventListener("change", () => this.#draw(channels));
    byId("save-channel").addEventListener("click", () => savePicture(this.#holder, "channel.svg"));
    keepDrawn(this.#holder, () => this.#draw(channels));
  }

  /** @param {number} a a frame of A */
  moveCursor(a) {
    this.#frame = a;
    if (!this.#axes) return;
    const { y, height } = this.#axes.box;
    assign(this.#cursor, { d: `M${this.#axes.pixel(a, 0)[0]} ${y}v${height}` });
  }

  /** @param {Channels} channels */
  #draw(channels) {
    const index = this.#menu.selectedIndex;
    const aligned = chosen("channel-timing") === "aligned";
    const a = runsOf(channels.a, index, (frame) => frame);
    const b = runsOf(channels.b, index, (frame) => (aligned ? partnerInA(frame) : frame));
    const runs = [...a, ...b];
    const picture = newPicture(this.#holder, `${channels.names[index]} in A and in B`);
    if (runs.length === 0) return;
    const ys = extent(runs, 1, 0.05);
    const x = marginFor(ys);
    const [width, height] = [this.#holder.clientWidth - x - 14, this.#holder.clientHeight - 60];
    const axes = new Axes({ x, y: 24, width, height }, extent(runs, 0), ys);
    this.#axes = axes;
    picture.append(
      axes.draw(),
      ...a.map((run) => line(axes.pixels(run), colours.blue, 2, { class: "of-a" })),
      ...b.map((run) => line(axes.pixels(run), colours.orange, 2, { ...DASHED, class: "of-b" })),
      assign(this.#cursor, { class: "cursor", stroke: colours.ink, "stroke-opacity": 0.4 }),
      label(aligned ? "Frame of A" : "Frame", x + width / 2, height + 55, {
        "text-anchor": "middle",
      }),
      uprightLabel(channels.axes[index], 10, 24 + height / 2),
    );
    /** @type {[SVGElement, string][]} */
    const entries = [
      [swatch(colours.blue), "A"],
      [swatch(colours.orange, DASHED), aligned ? "B, along the warp" : "B"],
      [swatch("none"), channels.names[index]],
    ];
    addLegend(picture, entries, x, 9);
    this.moveCursor(this.#frame);
  }
}

/** @param {number} frame of B */
const partnerInA = (frame) =>
  stretchAt("b", frame) < 0 ? NaN : sample(warp.a, locate(warp.b, frame));

/**
 * A channel as unbroken lines, each with x and y in turn.
 * @param {Channels["a"]} recording
 * @param {number} index
 * @param {(frame: number) => number} place gives x, or NaN for a frame that has none
 */
function runsOf({ frames, values }, index, place) {
  const ys = floats(values[index]);
  /** @type {number[][]} */
  const runs = [[]];
  doubles(frames).forEach((frame, k) => {
    const x = place(frame);
    if (Number.isFinite(x + ys[k])) runs[runs.length - 1].push(x, ys[k]);
    else runs.push([]);
  });
  return runs.filter((run) => run.length > 0);
}
