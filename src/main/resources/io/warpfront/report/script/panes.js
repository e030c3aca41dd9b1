// The captions and sliders of the three panes: A, what lies between, and B.

/** @import { Pair } from "./types.js" */
import { report } from "./data.js";
import { assign, byId, inputById } from "./dom.js";
import { clamp } from "./interpolate.js";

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
    for (const field of fieldsOf(side)) {
      const beingTyped = field.type === "number" && field === document.activeElement;
      if (!beingTyped) field.value = `${Math.round(frames[side])}`;
    }
  }
  const percent = Math.round(100 * weight);
  inputById("weight").value = `${weight}`;
  byId("weight-value").textContent = weight.toFixed(2);
  byId("shares").textContent = `${100 - percent}% A, ${percent}% B`;
}

/** @param {"a" | "b"} side */
const fieldsOf = (side) => [inputById(`scrub-${side}`), inputById(`frame-${side}`)];
