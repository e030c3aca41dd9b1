// The timelines of A and B, with a ribbon for each stretch that they share, like a diff.

/** @import { Pair, Span } from "./types.js" */
import { leftOut, reached, report, stretchAt, stretchOfPair, warp } from "./data.js";
import { assign, byId, find, svg } from "./dom.js";
import { clamp, locate, sample } from "./interpolate.js";
import { onKeys } from "./keys.js";
import { label, newPicture } from "./picture.js";
import { colours, keepDrawn } from "./theme.js";

const SIDES = /** @type {const} */ (["a", "b"]);
const TOP = { a: 4, b: 70 };
const BAR = 18;
const LEFT = 20;

export class Timelines {
  #holder = byId("timelines");
  #cursors = { a: svg("path"), b: svg("path") };
  /** @type {Pair} */
  #at = { a: warp.a[0], b: warp.b[0] };
  #onJump;

  /** @param {(frames: Partial<Pair>) => void} onJump */
  constructor(onJump) {
    this.#onJump = onJump;
    byId("stretches").hidden = !report.partial;
    if (!report.partial) return;
    const previous = () => this.#jump(this.#previous());
    const next = () => this.#jump(this.#next());
    byId("previous-stretch").addEventListener("click", previous);
    byId("next-stretch").addEventListener("click", next);
    for (const id of ["previous-stretch", "next-stretch"])
      byId(id).hidden = report.stretches.length < 2;
    onKeys({ b: previous, n: next });
    this.#holder.addEventListener("click", (event) => this.#pick(event));
    keepDrawn(this.#holder, () => this.#draw());
  }

  /** @param {Pair} at */
  moveCursor(at) {
    this.#at = at;
    if (!report.partial) return;
    for (const side of SIDES) {
      assign(this.#cursors[side], { d: `M${this.#x(side, at[side])} ${TOP[side] - 3}v${BAR + 6}` });
    }
    const focused = document.activeElement;
    const back = find("#previous-stretch", HTMLButtonElement);
    const on = find("#next-stretch", HTMLButtonElement);
    back.disabled = this.#previous() < 0;
    on.disabled = this.#next() < 0;
    // A disabled button drops the focus.
    if (focused === back && back.disabled) on.focus({ preventScroll: true });
    if (focused === on && on.disabled) back.focus({ preventScroll: true });
    const words = describe(at);
    if (byId("stretch").textContent !== words) byId("stretch").textContent = words;
  }

  /** As on a music player, back leads first to the start of the stretch that is shown. */
  #previous() {
    return report.stretches.findLastIndex(({ a }) => a[0] < this.#at.a - 0.5);
  }

  #next() {
    return report.stretches.findIndex(({ a }) => a[0] > this.#at.a + 0.5);
  }

  /** @param {number} index */
  #jump(index) {
    const stretch = report.stretches[index];
    if (stretch) this.#onJump({ a: stretch.a[0], b: stretch.b[0] });
  }

  /**
   * A shared frame brings its partner along; one that is left out moves alone.
   * @param {MouseEvent} event
   */
  #pick({ clientX, clientY }) {
    const { left, top, height } = this.#holder.getBoundingClientRect();
    const side = clientY - top < height / 2 ? "a" : "b";
    const { from, to } = report[side];
    const frame = clamp(Math.round(from + (clientX - left - LEFT) / this.#scale(side)), from, to);
    if (stretchAt(side, frame) < 0) {
      this.#onJump({ [side]: frame });
    } else {
      const a = side === "a" ? frame : sample(warp.a, locate(warp.b, frame));
      this.#onJump({ a, b: reached(a) });
    }
  }

  /** @param {"a" | "b"} side */
  #scale(side) {
    return (this.#holder.clientWidth - LEFT - 2) / (report[side].to - report[side].from);
  }

  /**
   * @param {"a" | "b"} side
   * @param {number} frame
   */
  #x(side, frame) {
    return LEFT + (frame - report[side].from) * this.#scale(side);
  }

  #draw() {
    const picture = newPicture(this.#holder, "The stretches that A and B share");
    for (const { a, b } of report.stretches) {
      const [[a0, a1], [b0, b1]] = [a.map((f) => this.#x("a", f)), b.map((f) => this.#x("b", f))];
      const d = `M${a0} ${TOP.a + BAR}H${a1}L${b1} ${TOP.b}H${b0}z`;
      picture.append(svg("path", { d, fill: colours.blue, "fill-opacity": 0.16 }));
    }
    for (const side of SIDES) {
      const name = side.toUpperCase();
      picture.append(
        label(name, 2, TOP[side] + 13, { fill: colours.ink, "font-weight": 650 }),
        ...report.stretches.flatMap(({ [side]: span }) =>
          this.#bar(side, span, colours.blue, colours.card, `${span.map(Math.round).join("–")}`),
        ),
        ...leftOut(side).flatMap((span) =>
          this.#bar(side, span, colours.line, colours.ink, `only ${name}`),
        ),
        assign(this.#cursors[side], { class: "cursor", stroke: colours.ink, "stroke-width": 2 }),
      );
    }
    this.moveCursor(this.#at);
  }

  /**
   * @param {"a" | "b"} side
   * @param {Span} span
   * @param {string} fill
   * @param {string} ink
   * @param {string} words shown where they fit
   */
  #bar(side, span, fill, ink, words) {
    const [x, right] = span.map((frame) => this.#x(side, frame));
    const box = { x, y: TOP[side], width: right - x, height: BAR };
    const bar = svg("rect", { ...box, rx: 3, fill, stroke: colours.card }, svg("title", {}, words));
    const style = { fill: ink, "text-anchor": "middle" };
    const fits = box.width > 7 * words.length + 6;
    return fits ? [bar, label(words, (x + right) / 2, TOP[side] + 13, style)] : [bar];
  }
}

/** @param {Pair} at */
function describe(at) {
  const outside = SIDES.filter((side) => stretchAt(side, at[side]) < 0);
  if (outside.length > 1) return "These frames of A and B are left out";
  if (outside.length > 0) return `This frame of ${outside[0].toUpperCase()} is left out`;
  const index = stretchOfPair(at);
  if (index < 0) {
    const [inA, inB] = SIDES.map((side) => stretchAt(side, at[side]) + 1);
    return `Not paired: A is in stretch ${inA}, and B in stretch ${inB}`;
  }
  const { score } = report.stretches[index];
  const count = report.stretches.length;
  return `${count > 1 ? `Stretch ${index + 1} of ${count}` : "One shared stretch"}, score ${score.toFixed(2)}`;
}
