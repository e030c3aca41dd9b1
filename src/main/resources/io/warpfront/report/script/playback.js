// Which moment of A, of B and of the blend is shown.

/** @import { ClipScene, Pair, Span } from "./types.js" */
import { inB, offWarp, report, stretchAt, warp } from "./data.js";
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
  frames = { a: warp.a[0], b: inB(warp.b[0]) };
  /** Whether B was put somewhere by hand, and so stays there while A moves. */
  #held = false;
  #blends;
  #clocks;
  #clock;

  /** @param {ClipScene} scene */
  constructor(scene) {
    this.a = new Take(scene.a, warp.a[0]);
    this.b = new Take(scene.b, report.closed ? report.b.from : warp.b[0]);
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
    const later = this.aligned ? report.stretches.slice(1) : [];
    return later.map(({ a }, k) => [
      this.#secondsOf(report.stretches[k].a[1]),
      this.#secondsOf(a[0]),
    ]);
  }

  /** Whether A and B show other frames than the chosen timing pairs. */
  get apart() {
    const inStep = this.#framesAt(this.seconds);
    if (Math.abs(this.frames.a - inStep.a) > 0.5 && this.aligned) return true;
    return this.aligned ? offWarp(this.frames) !== 0 : Math.abs(this.frames.b - inStep.b) > 0.5;
  }

  /**
   * Plays on, past what is not shared and around the end.
   * @param {number} seconds
   */
  advance(seconds) {
    this.seek((this.seconds + seconds) % this.duration);
    this.#leaveGap(true);
  }

  /** @param {number} seconds */
  seek(seconds) {
    this.#held = false;
    this.seconds = clamp(seconds, 0, this.duration);
    this.frames = this.#framesAt(this.seconds);
  }

  /** @param {number} count frames of A, from the nearest whole one */
  step(count) {
    const from = this.aligned ? this.frames.a : warp.a[0] + this.seconds * this.a.rate;
    this.#seekFrameOfA(Math.round(from) + count);
    this.#leaveGap(count > 0);
  }

  /**
   * The blend follows A. So does B, unless that frame of A is left out, or B has been moved alone
   * since the last seek.
   * @param {Partial<Pair>} frames
   */
  move({ a, b }) {
    const [before, held] = [this.frames, this.#held];
    if (a !== undefined) this.#seekFrameOfA(a);
    const follows = a !== undefined && !held && (!this.aligned || stretchAt("a", a) >= 0);
    this.frames = { a: a ?? before.a, b: b ?? (follows ? this.frames.b : before.b) };
    this.#held = b === undefined ? held : this.apart;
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
    if (this.aligned) this.seconds = this.#secondsOf(this.frames.a);
  }

  /**
   * Between the two given blends that are nearest in weight, each at the same point of the warp.
   * @param {number} ago in seconds
   */
  blendPose(ago) {
    const now = Math.min(this.seconds, this.#clock[this.#clock.length - 1]);
    const node = locate(this.#clock, now - ago);
    const [timeA, timeB] = this.#clocks.map((clock) => sample(clock, node));
    const weights = this.#blends.map(({ weight }) => weight);
    const [lighter, heavier, share] = around(this.#blends, locate(weights, this.weight));
    const [from, to] = [lighter, heavier].map(({ take, weight }) =>
      take.pose(take.frameAt(mix(timeA, timeB, weight))),
    );
    return mixPoses(from, to, share);
  }

  /** @param {number} seconds */
  #framesAt(seconds) {
    const node = locate(this.#clock, seconds);
    return this.aligned
      ? { a: sample(warp.a, node), b: inB(sample(warp.b, node)) }
      : { a: this.a.frameAt(seconds), b: this.b.frameAt(seconds) };
  }

  /** @param {number} frame of A */
  #secondsOf(frame) {
    return this.aligned ? sample(this.#clock, locate(warp.a, frame)) : this.a.secondsAt(frame);
  }

  /** @param {number} frame */
  #seekFrameOfA(frame) {
    this.seek(this.#secondsOf(frame));
  }

  /** @param {boolean} forwards */
  #leaveGap(forwards) {
    const gap = this.gaps.find(([from, to]) => this.seconds > from && this.seconds < to);
    if (gap) this.seek(gap[forwards ? 1 : 0]);
  }
}
