// Which moment of A, of B and of the blend is shown.

/** @import { ClipScene, Pair, Span } from "./types.js" */
import { report, warp } from "./data.js";
import { around, clamp, locate, mix, mixAll, sample } from "./interpolate.js";
import { Take, mixPoses } from "./take.js";
import { doubles } from "./unpack.js";

export class Playback {
  /** Whether A and B keep step with the blend, or each plays in its own timing. */
  aligned = true;
  weight = report.weight;
  /** On the blend's clock. */
  seconds = 0;
  /** @type {Pair} */
  frames = { a: warp.a[0], b: warp.b[0] };
  #blends;
  #clocks;
  #clock;

  /** @param {ClipScene} scene */
  constructor(scene) {
    this.a = new Take(scene.a, warp.a[0]);
    this.b = new Take(scene.b, warp.b[0]);
    const blends = scene.blends.map((blend) => ({
      weight: blend.weight,
      take: new Take(blend, 0),
    }));
    this.#blends = [{ weight: 0, take: this.a }, ...blends];
    this.#clocks = scene.clocks.map(doubles);
    this.#clock = mixAll(this.#clocks[0], this.#clocks[1], this.weight);
  }

  get duration() {
    const ends = (this.aligned ? [this.#clock] : this.#clocks).map(
      (clock) => clock[clock.length - 1],
    );
    return Math.max(...ends);
  }

  /**
   * The seconds between the stretches, on the blend's clock.
   * @returns {Span[]}
   */
  get gaps() {
    /** @param {number} frame */
    const when = (frame) => sample(this.#clock, locate(warp.a, frame));
    const later = this.aligned ? report.stretches.slice(1) : [];
    return later.map(({ a }, k) => [when(report.stretches[k].a[1]), when(a[0])]);
  }

  /** @param {number} seconds */
  seek(seconds) {
    this.seconds = clamp(seconds, 0, this.duration);
    const node = locate(this.#clock, this.seconds);
    this.frames = this.aligned
      ? { a: sample(warp.a, node), b: sample(warp.b, node) }
      : { a: this.a.frameAt(this.seconds), b: this.b.frameAt(this.seconds) };
  }

  /** @param {number} count frames of A, from the nearest whole one */
  step(count) {
    const from = this.aligned ? this.frames.a : warp.a[0] + this.seconds * this.a.rate;
    this.#seekFrameOfA(Math.round(from) + count);
  }

  /**
   * Moves A or B alone, until the next seek brings them back in step. The blend follows A.
   * @param {Partial<Pair>} frames
   */
  moveApart({ a, b }) {
    const before = this.frames;
    if (a !== undefined) this.#seekFrameOfA(a);
    this.frames = { a: a ?? before.a, b: b ?? before.b };
  }

  /** @param {boolean} aligned */
  setAligned(aligned) {
    this.aligned = aligned;
    this.#seekFrameOfA(this.frames.a);
  }

  /** @param {number} weight */
  setWeight(weight) {
    this.weight = clamp(weight, 0, 1);
    this.#clock = mixAll(this.#clocks[0], this.#clocks[1], this.weight);
    if (this.aligned) this.moveApart(this.frames);
  }

  /**
   * Between the two given blends that are nearest in weight, each at the same point of the warp.
   * @param {number} ago in seconds
   */
  blendPose(ago) {
    const now = Math.min(this.seconds, this.#clock[this.#clock.length - 1]);
    const node = locate(this.#clock, now - ago);
    const [inA, inB] = this.#clocks.map((clock) => sample(clock, node));
    const weights = this.#blends.map(({ weight }) => weight);
    const [lighter, heavier, share] = around(this.#blends, locate(weights, this.weight));
    const [from, to] = [lighter, heavier].map(({ take, weight }) =>
      take.pose(take.frameAt(mix(inA, inB, weight))),
    );
    return mixPoses(from, to, share);
  }

  /** @param {number} frame */
  #seekFrameOfA(frame) {
    this.seek(this.aligned ? sample(this.#clock, locate(warp.a, frame)) : this.a.secondsAt(frame));
  }
}
