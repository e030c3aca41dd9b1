// One canvas with one figure on its floor.

/** @import { Orbit } from "./camera.js" */
/** @import { Pose } from "./take.js" */
/** @import { Figure } from "./types.js" */
import { lensOf } from "./camera.js";
import { contextOf, find } from "./dom.js";
import { drawLimbs, drawShadow, drawTrail, limbsOf } from "./figure.js";
import { drawFloor } from "./floor.js";
import { spread } from "./interpolate.js";
import { drawNames } from "./marker-names.js";
import { colours, keepDrawn } from "./theme.js";

/** The moments of a foot's trail, in seconds ago. */
const TRAIL = spread(0, 1.2, 48);

const RADIANS_PER_PIXEL = 0.01;

export class Viewport {
  /** Whether all markers are named, or only the one under the pointer. */
  named = false;
  /** @type {number[] | null} */
  #pointer = null;
  #canvas;
  #figure;
  #orbit;
  #poseAgo;
  #frame;

  /**
   * @param {string} id
   * @param {Figure} figure
   * @param {Orbit} orbit
   * @param {(seconds: number) => Pose} poseAgo the pose so long before the moment shown
   * @param {() => number} frame the frame of the file that is shown, if there is one
   */
  constructor(id, figure, orbit, poseAgo, frame = () => NaN) {
    this.#canvas = find(`#${id}`, HTMLCanvasElement);
    this.#figure = figure;
    this.#orbit = orbit;
    this.#poseAgo = poseAgo;
    this.#frame = frame;
    keepDrawn(this.#canvas, () => this.draw());
  }

  /**
   * Lets dragging orbit, pinching or Ctrl and the wheel zoom, and a double click undo both.
   * @param {() => void} onMove
   */
  listen(onMove) {
    const canvas = this.#canvas;
    canvas.addEventListener("pointerdown", (event) => canvas.setPointerCapture(event.pointerId));
    canvas.addEventListener(
      "pointermove",
      ({ pointerId, movementX, movementY, offsetX, offsetY }) => {
        this.#pointer = [offsetX, offsetY];
        if (canvas.hasPointerCapture(pointerId)) {
          this.#orbit.turn(-RADIANS_PER_PIXEL * movementX, RADIANS_PER_PIXEL * movementY);
          onMove();
        } else {
          this.draw();
        }
      },
    );
    canvas.addEventListener("pointerleave", () => {
      this.#pointer = null;
      this.draw();
    });
    canvas.addEventListener("wheel", (event) => {
      if (!event.ctrlKey) return;
      event.preventDefault();
      this.#orbit.magnify(event.deltaY < 0 ? 1.06 : 1 / 1.06);
      onMove();
    });
    canvas.addEventListener("dblclick", () => {
      this.#orbit.reset();
      onMove();
    });
  }

  draw() {
    const context = this.#clear();
    const { points, camera } = this.#poseAgo(0);
    const lens = lensOf(this.#orbit, camera, this.#canvas.clientWidth, this.#canvas.clientHeight);
    const limbs = limbsOf(this.#figure, points, this.#frame());
    const past = TRAIL.map((seconds) => this.#poseAgo(seconds).points);
    drawFloor(context, lens, camera);
    drawShadow(context, lens, limbs, camera[3]);
    this.#figure.feet.forEach((foot, side) => {
      const spots = past.map((at) => lens(at[3 * foot], at[3 * foot + 1], at[3 * foot + 2]));
      drawTrail(context, spots, side === 0 ? colours.blue : colours.orange);
    });
    drawLimbs(context, lens, limbs);
    drawNames(context, lens, this.#figure, points, { all: this.named, pointer: this.#pointer });
  }

  /** Setting a canvas's size empties it. It is drawn on in CSS pixels. */
  #clear() {
    const canvas = this.#canvas;
    canvas.width = Math.round(canvas.clientWidth * devicePixelRatio);
    canvas.height = Math.round(canvas.clientHeight * devicePixelRatio);
    const context = contextOf(canvas);
    context.scale(devicePixelRatio, devicePixelRatio);
    return context;
  }
}
