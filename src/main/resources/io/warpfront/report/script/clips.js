// The page of two clips: connects the player's controls, the figures, the plots and the landmarks.

/** @import { ClipScene, Pair } from "./types.js" */
import { Orbit } from "./camera.js";
import { ChannelPlot } from "./channel-plot.js";
import { report } from "./data.js";
import { byId, choose, chosen, find, inputById } from "./dom.js";
import { showFeet } from "./feet-plot.js";
import { onKeys } from "./keys.js";
import { LandmarkList } from "./landmark-list.js";
import { markLeftOut, setUpPanes, showPanes } from "./panes.js";
import { Playback } from "./playback.js";
import { startPlaying } from "./playing.js";
import { Timelines } from "./timelines.js";
import { Viewport } from "./viewport.js";
import { WarpPlot } from "./warp-plot.js";

const scene = /** @type {ClipScene} */ (report.scene);
const playback = new Playback(scene);
const orbit = new Orbit();

/** @param {"a" | "b"} side */
const posesOf = (side) => (/** @type {number} */ ago) =>
  playback[side].pose(playback.frames[side] - ago * playback[side].rate);

const viewports = [
  new Viewport("view-a", scene.figureA, orbit, posesOf("a"), () => playback.frames.a),
  new Viewport("view-blend", scene.figureA, orbit, (ago) => playback.blendPose(ago)),
  new Viewport("view-b", scene.figureB, orbit, posesOf("b"), () => playback.frames.b),
];
const timelines = new Timelines(move);
const warpPlot = new WarpPlot(move);
const channelPlot = new ChannelPlot();
const landmarks = new LandmarkList(
  "Move A to a pose, then B to its partner, and pair them.",
  (all) => warpPlot.showLandmarks(all),
  move,
);

function show() {
  const { frames, weight, seconds, duration, aligned } = playback;
  const total = duration.toFixed(2);
  viewports.forEach((viewport) => viewport.draw());
  warpPlot.moveCursor(frames);
  timelines.moveCursor(frames);
  channelPlot.moveCursor(frames.a);
  showPanes(frames, weight, aligned);
  if (report.partial) markLeftOut(byId("time"), playback.gaps, 0, duration);
  choose("timing", playback.apart ? null : aligned ? "aligned" : "original");
  inputById("time").value = `${seconds / duration}`;
  // Figure spaces keep the text's width, and so the slider's, from changing as it plays.
  byId("seconds").textContent =
    `${seconds.toFixed(2).padStart(total.length, "\u2007")} / ${total} s`;
}

/** @param {() => void} change */
function paused(change) {
  play(false);
  change();
  show();
}

/** @param {Partial<Pair>} frames */
function move(frames) {
  paused(() => playback.move(frames));
}

/** @param {number} frames */
const step = (frames) => paused(() => playback.step(frames));

/** @param {number} share */
const seek = (share) => paused(() => playback.seek(share * playback.duration));

const pair = () => paused(() => landmarks.add(playback.frames));

/**
 * A handler that makes a change and shows it, playing or not.
 * @template {unknown[]} Values
 * @param {(...values: Values) => void} change
 */
function showing(change) {
  return (/** @type {Values} */ ...values) => {
    change(...values);
    show();
  };
}

setUpPanes(
  move,
  showing((weight) => playback.setWeight(weight)),
);
viewports.forEach((viewport) => viewport.listen(show));
byId("back").addEventListener("click", () => step(-1));
byId("forward").addEventListener("click", () => step(1));
byId("pair").addEventListener("click", pair);
byId("time").addEventListener("input", () => seek(inputById("time").valueAsNumber));
byId("timing").addEventListener(
  "change",
  showing(() => playback.setAligned(chosen("timing") === "aligned")),
);
byId("names").addEventListener(
  "change",
  showing(() => viewports.forEach((viewport) => (viewport.named = inputById("names").checked))),
);
onKeys({
  " ": () => play(),
  arrowleft: ({ shiftKey }) => step(shiftKey ? -10 : -1),
  arrowright: ({ shiftKey }) => step(shiftKey ? 10 : 1),
  home: () => seek(0),
  end: () => seek(1),
  p: pair,
  t: showing(() => playback.setAligned(playback.apart ? playback.aligned : !playback.aligned)),
  "[": showing(() => playback.setWeight(playback.weight - 0.05)),
  "]": showing(() => playback.setWeight(playback.weight + 0.05)),
  a: showing(() => orbit.turn(-0.15, 0)),
  d: showing(() => orbit.turn(0.15, 0)),
  w: showing(() => orbit.turn(0, 0.1)),
  s: showing(() => orbit.turn(0, -0.1)),
  "+": showing(() => orbit.magnify(1.15)),
  "=": showing(() => orbit.magnify(1.15)),
  "-": showing(() => orbit.magnify(1 / 1.15)),
  0: showing(() => orbit.reset()),
});

byId("sides").hidden = scene.figureA.points.every(({ side }) => side === "middle");
byId("naming").hidden = !scene.figureA.points[0].name;
byId("feet-card").hidden = scene.feet === null;
if (scene.feet) showFeet(scene.feet);
show();
const play = startPlaying((seconds) => {
  playback.advance(Number(find("#speed", HTMLSelectElement).value) * seconds);
  show();
});
