// Draws a pose as a wooden figure: tapered limbs, the far ones paler, over its shadow.
// Markers are balls on thin sticks, and stand out where a gap was bridged.

/** @import { Lens, Spot } from "./camera.js" */
/** @import { Figure } from "./types.js" */
import { clamp, isInGap, mix } from "./interpolate.js";
import { colours, tint } from "./theme.js";

const SKULL = 0.058;
const MARKER = 0.015;
const STICK = 0.003;

/** @typedef {{place: number[], radius: number}} Ball */
/** @typedef {{from: Ball, to: Ball, colour: string}} Limb */

/**
 * @param {Figure} figure
 * @param {Float64Array} points
 * @param {number} frame of the file; NaN for a blend
 * @returns {Limb[]}
 */
export function limbsOf(figure, points, frame) {
  const paint = { left: colours.blue, right: colours.orange, middle: colours.trunk };
  const balls = figure.points.map(({ reach, gaps }, k) => ({
    place: [...points.subarray(3 * k, 3 * k + 3)],
    radius: gaps ? STICK : 0.007 + 0.036 * Math.min(reach, 0.6) ** 0.75,
  }));
  const limbs = figure.points.map(({ parent }, k) => ({
    from: balls[Math.max(0, parent)],
    to: balls[k],
    colour: paint[figure.points[Math.max(0, parent)].side],
  }));
  figure.points.forEach(({ side, gaps }, k) => {
    if (!gaps) return;
    const ball = { place: balls[k].place, radius: MARKER };
    limbs[k].colour = colours.muted;
    limbs.push({ from: ball, to: ball, colour: isInGap(gaps, frame) ? colours.mark : paint[side] });
  });
  if (figure.head.length > 0) {
    const [base, top] = figure.head.map((k) => balls[k].place);
    const [from, to] = [0.35, 0.6].map((share, k) => ({
      place: base.map((value, axis) => mix(value, top[axis], share)),
      radius: k === 0 ? 0.85 * SKULL : SKULL,
    }));
    limbs.push({ from, to, colour: colours.trunk });
  }
  return limbs;
}

/**
 * As cast by a high sun.
 * @param {CanvasRenderingContext2D} context
 * @param {Lens} lens
 * @param {Limb[]} limbs
 * @param {number} heading which the sun keeps its place to
 */
export function drawShadow(context, lens, limbs, heading) {
  const [towardsX, towardsZ] = [0.5 * Math.sin(heading + 2.2), 0.5 * Math.cos(heading + 2.2)];
  /** @param {Ball} ball */
  const cast = ({ place: [x, y, z] }) => lens(x + towardsX * y, 0, z + towardsZ * y);
  const shadow = new Path2D();
  for (const { from, to } of limbs) {
    addCapsule(shadow, cast(from), 0.6 * from.radius, cast(to), 0.6 * to.radius);
  }
  context.fillStyle = colours.shadow;
  context.fill(shadow);
}

/**
 * @param {CanvasRenderingContext2D} context
 * @param {Lens} lens
 * @param {Limb[]} limbs
 */
export function drawLimbs(context, lens, limbs) {
  const seen = limbs.map((limb) => {
    const [from, to] = [limb.from, limb.to].map(({ place: [x, y, z] }) => lens(x, y, z));
    return { limb, from, to, depth: (from.depth + to.depth) / 2 };
  });
  for (const { limb, from, to } of seen.sort((one, other) => other.depth - one.depth)) {
    const shape = new Path2D();
    addCapsule(shape, from, limb.from.radius, to, limb.to.radius);
    const paint = context.createLinearGradient(from.x, from.y, to.x + 0.01, to.y);
    paint.addColorStop(0, hazed(limb.colour, from));
    paint.addColorStop(1, hazed(limb.colour, to));
    context.fillStyle = paint;
    context.fill(shape);
  }
}

/**
 * The path of an ankle, fading with age.
 * @param {CanvasRenderingContext2D} context
 * @param {Spot[]} spots the newest first
 * @param {string} colour
 */
export function drawTrail(context, spots, colour) {
  context.strokeStyle = colour;
  context.lineWidth = 1.5;
  spots.slice(1).forEach((spot, k) => {
    const fromEdge = Math.min(spot.x, context.canvas.clientWidth - spot.x);
    context.globalAlpha = 0.7 * (1 - k / spots.length) * clamp(fromEdge / 50, 0, 1);
    context.beginPath();
    context.moveTo(spots[k].x, spots[k].y);
    context.lineTo(spot.x, spot.y);
    context.stroke();
  });
  context.globalAlpha = 1;
}

/**
 * @param {string} colour
 * @param {Spot} spot
 */
const hazed = (colour, spot) => tint(colour, colours.card, clamp(0.1 + 1.2 * spot.depth, 0, 0.38));

/**
 * Two discs and the band between them.
 * @param {Path2D} path
 * @param {Spot} from
 * @param {number} fromRadius
 * @param {Spot} to
 * @param {number} toRadius
 */
function addCapsule(path, from, fromRadius, to, toRadius) {
  const [wide, narrow] = [fromRadius * from.scale, toRadius * to.scale];
  const along = Math.atan2(to.y - from.y, to.x - from.x);
  const length = Math.hypot(to.x - from.x, to.y - from.y);
  const flare = Math.acos(clamp((wide - narrow) / (length || 1e-9), -1, 1));
  path.moveTo(from.x + wide * Math.cos(along + flare), from.y + wide * Math.sin(along + flare));
  path.arc(from.x, from.y, wide, along + flare, along - flare + 2 * Math.PI);
  path.arc(to.x, to.y, narrow, along - flare, along + flare);
  path.closePath();
}
