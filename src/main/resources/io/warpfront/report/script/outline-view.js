// One pane of a page of curves.

/** @import { Axes } from "./axes.js" */
/** @import { Outline } from "./outline.js" */
import { report, stretchAt, warp } from "./data.js";
import { byId, svg } from "./dom.js";
import { spread } from "./interpolate.js";
import { axesAround, colourAt } from "./outline.js";
import { dot, label, line, newPicture } from "./picture.js";
import { colours, keepDrawn } from "./theme.js";

const PARTS = 48;
const PARTS_TO_A_BEAD = 4;
const MARGIN = 16;

/**
 * @typedef {object} Subject what a pane shows at the moment
 * @property {Outline} outline
 * @property {(a: number) => number} frameOf the outline's frame that a frame of A corresponds to
 * @property {number} cursor
 * @property {number[]} landmarks
 */

export class OutlineView {
  #holder;
  #subject;
  #size;
  #stretch;
  /** @type {Axes | undefined} */
  #axes;

  /**
   * @param {string} id
   * @param {() => Subject} subject
   * @param {number[]} size of the largest shape in any pane, so that all have one scale
   * @param {boolean} stretch whether x and y may have different scales
   */
  constructor(id, subject, size, stretch) {
    this.#holder = byId(id);
    this.#subject = subject;
    this.#size = size;
    this.#stretch = stretch;
    keepDrawn(this.#holder, () => this.draw());
  }

  /** @param {(frame: number) => void} onPick hears the whole frame nearest to a click */
  listen(onPick) {
    this.#holder.addEventListener("click", ({ clientX, clientY }) => {
      if (!this.#axes) return;
      const { left, top } = this.#holder.getBoundingClientRect();
      const frame = this.#subject().outline.nearest(this.#axes, [clientX - left, clientY - top]);
      onPick(Math.round(frame));
    });
  }

  draw() {
    const { outline, frameOf, cursor, landmarks } = this.#subject();
    const { clientWidth: width, clientHeight: height } = this.#holder;
    const box = { x: MARGIN, y: MARGIN, width: width - 2 * MARGIN, height: height - 2 * MARGIN };
    const axes = axesAround(box, [outline.points], this.#size, this.#stretch);
    /** @param {number} frame */
    const pixel = (frame) => axes.pixel(...outline.at(frame));
    const ofA = spread(warp.a[0], warp.a[warp.a.length - 1], PARTS);
    const frames = ofA.map(frameOf);
    const bead = { stroke: colours.card, "stroke-width": 1.5 };
    const radius = width < 200 ? 3 : 4.5;
    this.#axes = axes;
    newPicture(this.#holder, "A curve, coloured by correspondence").append(
      ...(report.partial ? [line(axes.pixels(outline.points), colours.muted, 1)] : []),
      ...ofA.slice(1).flatMap((to, k) =>
        sharedWithin(ofA[k], to)
          .flatMap((span) => piecesOf(outline, frameOf(span[0]), frameOf(span[1])))
          .map((piece) => line(axes.pixels(piece), colourAt(k / PARTS), 0.6 * radius)),
      ),
      ...frames.flatMap((frame, k) =>
        k % PARTS_TO_A_BEAD || stretchAt("a", ofA[k]) < 0
          ? []
          : dot(pixel(frame), radius, colourAt(k / PARTS), bead),
      ),
      ...landmarks.map((frame, k) => numbered(pixel(frame), k + 1)),
      dot(pixel(cursor), 10, "none", { stroke: colours.ink, "stroke-width": 2, class: "cursor" }),
    );
  }
}

/**
 * The parts of some frames of A that lie in a stretch.
 * @param {number} from
 * @param {number} to
 */
const sharedWithin = (from, to) =>
  report.stretches
    .map(({ a }) => [Math.max(from, a[0]), Math.min(to, a[1])])
    .filter(([start, end]) => start < end);

/**
 * A stretch of a closed curve may run over its end.
 * @param {Outline} outline
 * @param {number} from
 * @param {number} to
 */
function piecesOf(outline, from, to) {
  return from <= to
    ? [outline.between(from, to)]
    : [outline.between(from, Infinity), outline.between(-Infinity, to)];
}

/**
 * @param {number[]} pixel
 * @param {number} number
 */
function numbered([x, y], number) {
  const style = {
    fill: colours.card,
    "font-size": 10,
    "font-weight": 700,
    "text-anchor": "middle",
  };
  return svg("g", {}, dot([x, y], 8, colours.mark), label(`${number}`, x, y + 3.5, style));
}
