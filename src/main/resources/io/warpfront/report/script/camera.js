// A perspective camera that circles a figure. Lengths are in statures.

import { clamp } from "./interpolate.js";

const DISTANCE = 4;
const AIM_HEIGHT = 0.47;

/** The user's view, from the figure's heading; one for all three figures. */
export class Orbit {
  yaw = 0;
  pitch = 0;
  zoom = 0;

  constructor() {
    this.reset();
  }

  /** From ahead and to the right, and a little above. */
  reset() {
    this.yaw = -1.1;
    this.pitch = 0.22;
    this.zoom = 1;
  }

  /**
   * @param {number} yaw
   * @param {number} pitch
   */
  turn(yaw, pitch) {
    this.yaw += yaw;
    this.pitch = clamp(this.pitch + pitch, 0, 1.45);
  }

  /** @param {number} factor */
  magnify(factor) {
    this.zoom = clamp(this.zoom * factor, 0.3, 3);
  }
}

/**
 * @typedef {object} Spot where a point appears
 * @property {number} x
 * @property {number} y
 * @property {number} scale pixels to a stature there
 * @property {number} depth behind the point aimed at
 */

/** @typedef {(x: number, y: number, z: number) => Spot} Lens */

/**
 * @param {Orbit} orbit
 * @param {Float64Array} camera the place under the figure, and its heading
 * @param {number} width
 * @param {number} height
 * @returns {Lens}
 */
export function lensOf(orbit, [atX, atY, atZ, heading], width, height) {
  const [sinYaw, cosYaw] = [Math.sin(heading + orbit.yaw), Math.cos(heading + orbit.yaw)];
  const [sinPitch, cosPitch] = [Math.sin(orbit.pitch), Math.cos(orbit.pitch)];
  const focal = DISTANCE * orbit.zoom * Math.min(0.74 * height, 1.3 * width);
  return (x, y, z) => {
    const across = (x - atX) * cosYaw - (z - atZ) * sinYaw;
    const towards = (x - atX) * sinYaw + (z - atZ) * cosYaw;
    const above = y - atY - AIM_HEIGHT;
    const depth = -towards * cosPitch - above * sinPitch;
    const scale = focal / Math.max(0.2, DISTANCE + depth);
    const up = above * cosPitch - towards * sinPitch;
    return { x: width / 2 + across * scale, y: 0.46 * height - up * scale, scale, depth };
  };
}
