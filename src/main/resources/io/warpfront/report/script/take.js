// The poses of one clip, at any frame.

/** @import { TakeData } from "./types.js" */
import { locate, mixAll, sample } from "./interpolate.js";
import { doubles, floats, shorts } from "./unpack.js";

/**
 * @typedef {object} Pose
 * @property {Float64Array} points x, y and z in turn
 * @property {Float64Array} camera x, y, z and heading
 */

export class Take {
  #frames;
  #root;
  #offsets;
  #camera;
  #steps;
  #start;

  /**
   * @param {TakeData} data
   * @param {number} start the frame that plays at 0 seconds
   */
  constructor(data, start) {
    this.#start = start;
    this.rate = data.rate;
    this.#frames = doubles(data.frames);
    this.#root = floats(data.root);
    this.#offsets = shorts(data.offsets);
    this.#camera = floats(data.camera);
    this.#steps = data.steps;
  }

  /** @param {number} seconds from the start; past the end gives the last frame */
  frameAt(seconds) {
    return Math.min(this.#start + seconds * this.rate, this.#frames[this.#frames.length - 1]);
  }

  /** @param {number} frame */
  secondsAt(frame) {
    return (frame - this.#start) / this.rate;
  }

  /**
   * @param {number} frame
   * @returns {Pose}
   */
  pose(frame) {
    const row = locate(this.#frames, frame);
    const columns = this.#offsets.length / this.#frames.length;
    const root = [0, 1, 2].map((axis) => sample(this.#root, row, 3, axis));
    return {
      points: new Float64Array(columns).map(
        (_, k) => root[k % 3] + sample(this.#offsets, row, columns, k) / this.#steps,
      ),
      camera: new Float64Array(4).map((_, k) => sample(this.#camera, row, 4, k)),
    };
  }
}

/**
 * Both are first brought under one camera: poses that face apart would otherwise mix into a flat one.
 * @param {Pose} from
 * @param {Pose} to
 * @param {number} share
 * @returns {Pose}
 */
export function mixPoses(from, to, share) {
  const camera = mixAll(from.camera, to.camera, share);
  return { points: mixAll(turnedTo(camera[3], from), turnedTo(camera[3], to), share), camera };
}

/**
 * A pose's points, turned about the place under it.
 * @param {number} heading
 * @param {Pose} pose
 */
function turnedTo(heading, { points, camera: [atX, , atZ, own] }) {
  const [sin, cos] = [Math.sin(heading - own), Math.cos(heading - own)];
  const turned = points.slice();
  for (let k = 0; k < points.length; k += 3) {
    const [x, z] = [points[k] - atX, points[k + 2] - atZ];
    turned[k] = atX + x * cos + z * sin;
    turned[k + 2] = atZ - x * sin + z * cos;
  }
  return turned;
}
