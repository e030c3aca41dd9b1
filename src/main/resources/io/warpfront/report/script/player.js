// The page of a clip that was made from several: plays it beside its inputs, in step.

/** @import { Figure, TakeData } from "./types.js" */
import { Orbit } from "./camera.js";
import { byId, find, html, inputById, svg } from "./dom.js";
import { clamp, locate, sample } from "./interpolate.js";
import { onKeys } from "./keys.js";
import { startPlaying } from "./playing.js";
import { Take } from "./take.js";
import { doubles } from "./unpack.js";
import { Viewport } from "./viewport.js";

/**
 * @typedef {object} PlayedInput
 * @property {string} name
 * @property {Figure} figure
 * @property {TakeData} take
 * @property {string} times the result's frames in which it plays
 * @property {string} frames its own at those
 * @property {[frame: number, share: number][]} shares how much it counts, by the result's frames
 */

/** @type {{figure: Figure, take: TakeData, last: number, inputs: PlayedInput[]}} */
const played = JSON.parse(byId("data").textContent);
const result = new Take(played.take, 0);
const orbit = new Orbit();

/** The frame of the result that is shown. */
let shown = 0;

const viewports = [
  new Viewport("view-result", played.figure, orbit, (ago) => result.pose(frameAgo(ago))),
];

/** @param {number} seconds */
function frameAgo(seconds) {
  return shown - seconds * result.rate;
}

/**
 * Adds an input's pane and its lane on the timeline.
 * @param {PlayedInput} input
 * @param {number} index
 * @returns {() => void} brings the pane's caption up to date
 */
function addInput({ name, figure, take, times, frames, shares }, index) {
  const [when, own, poses] = [doubles(times), doubles(frames), new Take(take, 0)];
  const frameAt = (/** @type {number} */ frame) => sample(own, locate(when, frame));
  const corners = shares.map(([frame]) => frame);
  const heights = shares.map(([, share]) => share);
  const badge = () => html("b", { class: "badge" }, `${index + 1}`);
  const state = html("p", { class: "hint state" });
  const pane = html(
    "figure",
    { class: "view" },
    html("figcaption", {}, badge(), html("span", { title: name }, name)),
    html("canvas", { id: `view-${index}`, role: "img", "aria-label": `${name} as a stick figure` }),
    state,
  );
  byId("inputs").append(pane);
  const outline = [[corners[0], 0], ...shares, [corners[corners.length - 1], 0]];
  const lane = svg(
    "svg",
    { viewBox: `0 0 ${played.last} 1`, preserveAspectRatio: "none" },
    svg("polygon", { points: outline.map(([frame, share]) => `${frame},${1 - share}`).join(" ") }),
  );
  byId("lanes").append(html("div", { class: "lane" }, badge(), lane));
  viewports.push(
    new Viewport(`view-${index}`, figure, orbit, (ago) => poses.pose(frameAt(frameAgo(ago)))),
  );
  return () => {
    const share = sample(heights, locate(corners, shown));
    pane.classList.toggle("silent", share === 0);
    state.textContent = `Frame ${Math.round(frameAt(shown))} · ${Math.round(100 * share)}%`;
  };
}

const captions = played.inputs.map(addInput);

/** @param {number} frame */
function show(frame = shown) {
  shown = clamp(frame, 0, played.last);
  viewports.forEach((viewport) => viewport.draw());
  captions.forEach((update) => update());
  inputById("time").value = `${shown / played.last}`;
  byId("lanes").style.setProperty("--at", `${shown / played.last}`);
  byId("state").textContent = `Frame ${Math.round(shown)} · ${(shown / result.rate).toFixed(2)} s`;
}

/** @param {number} frame */
function stopAt(frame) {
  play(false);
  show(frame);
}

viewports.forEach((viewport) => viewport.listen(() => show()));
byId("time").addEventListener("input", () => stopAt(inputById("time").valueAsNumber * played.last));
onKeys({
  " ": () => play(),
  arrowleft: ({ shiftKey }) => stopAt(Math.round(shown) - (shiftKey ? 10 : 1)),
  arrowright: ({ shiftKey }) => stopAt(Math.round(shown) + (shiftKey ? 10 : 1)),
  home: () => stopAt(0),
  end: () => stopAt(played.last),
});
show();
const play = startPlaying((seconds) => {
  show(frameAgo(-Number(find("#speed", HTMLSelectElement).value) * seconds) % played.last);
});
