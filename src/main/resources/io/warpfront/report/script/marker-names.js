// Writes the names of a figure's markers beside them.

/** @import { Lens } from "./camera.js" */
/** @import { Figure } from "./types.js" */
import { colours } from "./theme.js";

const LINE = 12;
const ASIDE = 7;

/** The pointer names a marker that is within this many pixels. */
const REACH = 14;

/**
 * A name goes on the side away from the body's middle, and is left out where it would cover another.
 * @param {CanvasRenderingContext2D} context
 * @param {Lens} lens
 * @param {Figure} figure
 * @param {Float64Array} points
 * @param {{all: boolean, pointer: number[] | null}} wanted all that fit, or only the one pointed at
 */
export function drawNames(context, lens, figure, points, { all, pointer }) {
  const [x, y] = pointer ?? [Infinity, Infinity];
  const markers = figure.points
    .flatMap(({ name }, k) => {
      const spot = lens(points[3 * k], points[3 * k + 1], points[3 * k + 2]);
      return name ? [{ name, ...spot, gap: Math.hypot(spot.x - x, spot.y - y) }] : [];
    })
    .sort((one, other) => one.gap - other.gap || 0);
  const pointed = markers.find(({ gap }) => gap < REACH);
  const middle = markers.reduce((sum, marker) => sum + marker.x, 0) / markers.length;
  /** @type {{left: number, right: number, y: number}[]} */
  const taken = [];
  Object.assign(context, { textBaseline: "middle", lineJoin: "round", lineWidth: 3 });
  context.strokeStyle = colours.card;
  for (const marker of markers.filter((one) => all || one === pointed)) {
    context.font = `${marker === pointed ? "650 12px" : "10px"} Inter, system-ui, sans-serif`;
    const { width } = context.measureText(marker.name);
    const sides = [marker.x + ASIDE, marker.x - ASIDE - width];
    const left = (marker.x < middle ? sides.reverse() : sides).find((at) =>
      taken.every(
        (box) => Math.abs(box.y - marker.y) >= LINE || at > box.right || at + width < box.left,
      ),
    );
    if (left === undefined) continue;
    taken.push({ left: left - 2, right: left + width + 2, y: marker.y });
    context.fillStyle = colours.ink;
    context.strokeText(marker.name, left, marker.y);
    context.fillText(marker.name, left, marker.y);
  }
}
