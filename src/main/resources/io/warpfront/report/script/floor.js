// The chequered floor, and what falls on it.

/** @import { Lens } from "./camera.js" */
import { colours } from "./theme.js";

const TILE = 0.2;
const TILES_AROUND = 10;

/**
 * Draws on an empty canvas, and fades it towards the edges.
 * @param {CanvasRenderingContext2D} context
 * @param {Lens} lens
 * @param {Float64Array} camera
 */
export function drawFloor(context, lens, [x, , z]) {
  const [column, row] = [Math.round(x / TILE), Math.round(z / TILE)];
  const tiles = [new Path2D(), new Path2D()];
  for (let i = column - TILES_AROUND; i < column + TILES_AROUND; i++) {
    for (let k = row - TILES_AROUND; k < row + TILES_AROUND; k++) {
      addTile(tiles[(i + k) & 1], lens, i * TILE, k * TILE);
    }
  }
  context.fillStyle = colours.trunk;
  [0.08, 0.2].forEach((opacity, shade) => {
    context.globalAlpha = opacity;
    context.fill(tiles[shade]);
  });
  context.globalAlpha = 1;
  fade(context, lens(x, 0, z).y);
}

/**
 * @param {Path2D} path
 * @param {Lens} lens
 * @param {number} x
 * @param {number} z
 */
function addTile(path, lens, x, z) {
  const corners = [lens(x, 0, z), lens(x + TILE, 0, z), lens(x + TILE, 0, z + TILE)];
  const last = lens(x, 0, z + TILE);
  path.moveTo(last.x, last.y);
  corners.forEach((corner) => path.lineTo(corner.x, corner.y));
}

/**
 * Keeps an ellipse that is as wide as the canvas.
 * @param {CanvasRenderingContext2D} context
 * @param {number} y of its centre
 */
function fade(context, y) {
  const { clientWidth: width, clientHeight: height } = context.canvas;
  const mask = context.createRadialGradient(0, 0, 0.45, 0, 0, 1);
  mask.addColorStop(0, "black");
  mask.addColorStop(1, "transparent");
  context.save();
  context.translate(width / 2, y);
  context.scale(width / 2, Math.max(0.12 * height, Math.min(width / 2, height - y)));
  context.globalCompositeOperation = "destination-in";
  context.fillStyle = mask;
  context.fillRect(-1, -20, 2, 40);
  context.restore();
}
