// The captions and sliders of the three panes: A, what lies between, and B.

/** @import { Pair, Span } from "./types.js" */
import { leftOut, offWarp, report, stretchOfPair } from "./data.js";
import { assign, byId, find, inputById } from "./dom.js";
import { clamp } from "./interpolate.js";
import { setUpMarks, showKeyToMarks, showMark } from "./marks.js";

const SIDES = /** @type {const} */ (["a", "b"]);

/** @type {HTMLInputElement | null} The field whose own input is being shown, and must stay as typed. */
let typed = null;

/** @type {Pair} */
let shown = { a: 0, b: 0 };

/**
 * @param {(frames: Partial<Pair>) => void} onScrub hears of one input at a time
 * @param {(weight: number) => void} onWeight
 */
export function setUpPanes(onScrub, onWeight) {
  for (const side of SIDES) {
    const { name, from, to } = report[side];
    assign(byId(`name-${side}`), { title: name }).textContent = name;
    byId(`frame-${side}`).style.setProperty("--digits", `${`${to}`.length}`);
    if (report.partial) markLeftOut(inputById(`scrub-${side}`), leftOut(side), from, to);
    setUpMarks(side, (frame) => onScrub({ [side]: frame }));
    for (const field of fieldsOf(side)) {
      assign(field, { min: from, max: to }).addEventListener("input", () => {
        typed = field;
        if (field.value !== "") onScrub({ [side]: clamp(field.valueAsNumber, from, to) });
        typed = null;
      });
      field.addEventListener("change", () => showFrame(field, shown[side]));
    }
  }
  showKeyToMarks();
  const slider = inputById("weight");
  slider.addEventListener("input", () => onWeight(slider.valueAsNumber));
}

/**
 * @param {Pair} frames
 * @param {number} weight
 * @param {boolean} aligned whether the frames are meant to follow the warp
 */
export function showPanes(frames, weight, aligned) {
  shown = frames;
  for (const side of SIDES) {
    showMark(side, frames[side]);
    for (const field of fieldsOf(side)) {
      if (field !== typed) showFrame(field, frames[side]);
    }
  }
  const percent = Math.round(100 * weight);
  inputById("weight").value = `${weight}`;
  byId("weight-value").textContent = weight.toFixed(2);
  const shared = !report.partial || stretchOfPair(frames) >= 0;
  find(".pane.middle", HTMLElement).classList.toggle("left-out", !shared);
  byId("shares").textContent = shared ? `${100 - percent}% A, ${percent}% B` : "not shared";
  const off = aligned && shared ? offWarp(frames) : 0;
  const distance = Math.abs(off) === 1 ? "1 frame" : `${Math.abs(off)} frames`;
  byId("apart").textContent = off === 0 ? "" : `${distance} ${off > 0 ? "ahead" : "behind"}`;
}

/**
 * A box with the focus keeps its number selected, so that typing replaces it even while it plays.
 * @param {HTMLInputElement} field
 * @param {number} frame
 */
function showFrame(field, frame) {
  if (field.value === `${Math.round(frame)}`) return;
  field.value = `${Math.round(frame)}`;
  if (field === document.activeElement) field.select();
}

/**
 * Colours a slider's track where it is shared, and leaves it grey elsewhere.
 * @param {HTMLElement} slider
 * @param {Span[]} spans left out, in the slider's own unit
 * @param {number} from
 * @param {number} to
 */
export function markLeftOut(slider, spans, from, to) {
  const stops = spans.flatMap((span) => {
    const [start, end] = span.map((value) => `${(100 * (value - from)) / (to - from)}%`);
    return [`var(--blue) ${start}`, `var(--line) ${start} ${end}`, `var(--blue) ${end}`];
  });
  const track = ["to right", "var(--blue) 0", ...stops, "var(--blue) 100%"];
  slider.style.setProperty("--track", `linear-gradient(${track.join(", ")})`);
}

/** @param {"a" | "b"} side */
const fieldsOf = (side) => [inputById(`scrub-${side}`), inputById(`frame-${side}`)];
