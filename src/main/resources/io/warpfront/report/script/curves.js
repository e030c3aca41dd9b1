// The page of two curves: connects the outlines, the geodesic, the plots and the landmarks.

/** @import { CurveScene, Landmark, Pair } from "./types.js" */
import { ChannelPlot } from "./channel-plot.js";
import { inB, offWarp, reached, report, stretchAt, warp } from "./data.js";
import { byId } from "./dom.js";
import { around, mixAll } from "./interpolate.js";
import { LandmarkList } from "./landmark-list.js";
import { OutlineView } from "./outline-view.js";
import { Outline, sizeOf } from "./outline.js";
import { showOverlay } from "./overlay-plot.js";
import { setUpPanes, showPanes } from "./panes.js";
import { Timelines } from "./timelines.js";
import { WarpPlot } from "./warp-plot.js";
import { doubles } from "./unpack.js";

const scene = /** @type {CurveScene} */ (report.scene);
const [a, b] = [scene.a, scene.b].map(
  ({ frames, points }) => new Outline(doubles(frames), doubles(points)),
);
const shapes = scene.geodesic.shapes.map(doubles);
const shapeFrames = doubles(scene.geodesic.frames);
const sizes = [a.points, b.points, ...shapes].map(sizeOf);
const largest = [0, 1].map((axis) => Math.max(...sizes.map((size) => size[axis])));

/** @param {number} frame of A */
const partner = (frame) => inB(reached(frame));

/** @param {number} frame of A */
const wholePartner = (frame) => inB(Math.round(reached(frame)));

let weight = report.weight;
/** @type {Pair} */
let frames = { a: warp.a[0], b: wholePartner(warp.a[0]) };
/** @type {Landmark[]} */
let marked = [];
/** @type {"a" | "b" | null} The curve that has had the first click of a pair. */
let begun = null;
/** Whether B was put off the warp by hand, and so stays there while A moves. */
let held = false;

/** @param {Outline} outline whose frames are A's */
const byFramesOfA = (outline) => ({
  outline,
  frameOf: (/** @type {number} */ frame) => frame,
  cursor: frames.a,
  landmarks: marked.map((landmark) => landmark.a),
});

const between = () =>
  new Outline(shapeFrames, mixAll(...around(shapes, weight * (shapes.length - 1))));

const subjects = {
  a: () => byFramesOfA(a),
  blend: () => byFramesOfA(between()),
  b: () => ({
    outline: b,
    frameOf: partner,
    cursor: frames.b,
    landmarks: marked.map((landmark) => landmark.b),
  }),
};
const [viewA, viewBetween, viewB] = Object.entries(subjects).map(
  ([pane, subject]) => new OutlineView(`view-${pane}`, subject, largest, scene.graph),
);
const timelines = new Timelines(move);
const warpPlot = new WarpPlot(move);
const channelPlot = new ChannelPlot();
const landmarks = new LandmarkList(
  "Click a point of A, then the point of B that belongs to it.",
  (all) => {
    marked = all;
    begun = null;
    warpPlot.showLandmarks(all);
    show();
  },
  move,
);

function show() {
  [viewA, viewBetween, viewB].forEach((view) => view.draw());
  warpPlot.moveCursor(frames);
  timelines.moveCursor(frames);
  channelPlot.moveCursor(frames.a);
  showPanes(frames, weight, true);
}

/** @param {Partial<Pair>} moved */
function move(moved) {
  const at = moved.a ?? frames.a;
  const follows = !held && stretchAt("a", at) >= 0;
  frames = { a: at, b: moved.b ?? (follows ? wholePartner(at) : frames.b) };
  if (moved.b !== undefined) held = offWarp(frames) !== 0;
  show();
}

/**
 * A first click on A also shows where the warp takes that point. One on the other curve pairs them.
 * @param {"a" | "b"} side
 * @param {number} frame
 */
function pick(side, frame) {
  if (begun && begun !== side) {
    move({ [side]: frame });
    landmarks.add(frames);
  } else {
    begun = side;
    move(side === "a" ? { a: frame, b: wholePartner(frame) } : { b: frame });
    byId("status").textContent = `Now click its partner on ${side === "a" ? "B" : "A"}.`;
  }
}

viewA.listen((frame) => pick("a", frame));
viewB.listen((frame) => pick("b", frame));
byId("pair").addEventListener("click", () => landmarks.add(frames));
setUpPanes(move, (value) => {
  weight = value;
  show();
});
showOverlay(scene, a, b);
show();
