// The captions and sliders of the three panes: A, what lies between, and B.

/** @import { Pair, Span } from "./types.js" */
import { leftOut, report, stretchAt } from "./data.js";
import { assign, byId, find, inputById } from "./dom.js";
import { clamp } from "./interpolate.js";
import { setUpMarks, showMark } from "./marks.js";

const SIDES = /** @type {const} */ (["a", "b"]);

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
        if (field.value !== "") onScrub({ [side]: clamp(field.valueAsNumber, from, to) });
      });
    }
  }
  const slider = inputById("weight");
  slider.addEventListener("input", () => onWeight(slider.valueAsNumber));
}

/**
 * @param {Pair} frames
 * @param {number} weight
 */
export function showPanes(frames, weight) {
  for (const side of SIDES) {
    showMark(side, frames[side]);
    for (const field of fieldsOf(side)) {
      const beingTyped = field.type === "number" && field === document.activeElement;
      if (!beingTyped) field.value = `${Math.round(frames[side])}`;
    }
  }
  const percent = Math.round(100 * weight);
  inputById("weight").value = `${weight}`;
  byId("weight-value").textContent = weight.toFixed(2);
  const shared = !report.partial || SIDES.every((side) => stretchAt(side, frames[side]) >= 0);
  find(".pane.middle", HTMLElement).classList.toggle("left-out", !shared);
  byId("shares").textContent = shared ? `${100 - percent}% A, ${percent}% B` : "not shared";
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
