// What the reader has chosen, a channel and perhaps one input, and how the plots show that choice.

/** @import { Input } from "./data.js" */
import { svg } from "../dom.js";
import { colours } from "../theme.js";
import { group, OUTLINE } from "./data.js";

/** @type {{view: number, input: Input | null}} */
export const choice = { view: group.planar ? OUTLINE : group.busiest, input: null };

/** @type {(() => void)[]} */
const listeners = [];

/** @param {() => void} listener */
export const onChoice = (listener) => listeners.push(listener);

/** @param {Partial<typeof choice>} change */
export function choose(change) {
  Object.assign(choice, change);
  listeners.forEach((listener) => listener());
}

/**
 * Chooses an input, or lets go of it.
 * @param {Input} input
 */
export const toggle = (input) => choose({ input: choice.input === input ? null : input });

/** The inputs in the order of drawing: those that stand out come last. */
export function layered() {
  const rank = (/** @type {Input} */ input) => (input === choice.input ? 2 : input.outlier ? 1 : 0);
  return group.inputs.toSorted((one, other) => rank(one) - rank(other));
}

/** @param {Input} input */
export function colourOf(input) {
  if (input === choice.input) return colours.mark;
  if (group.comparison) return groupColours()[input.group] ?? colours.muted;
  return input.outlier ? colours.orange : colours.muted;
}

export const groupColours = () => [colours.blue, colours.orange];

/** The colour of what all inputs have in common, which must not be one group's. */
export const commonColour = () => (group.comparison ? colours.trunk : colours.blue);

/**
 * Lets a drawn thing name its input, and choose it when clicked.
 * @param {SVGElement} element
 * @param {Input} input
 */
export function standFor(element, input) {
  element.append(svg("title", {}, input.name));
  element.classList.add("input");
  element.addEventListener("click", () => toggle(input));
}

/** The axes of the chosen view. */
export const axesOfView = () =>
  choice.view === OUTLINE
    ? { x: group.channels[0], y: group.channels[1], toScale: true }
    : axesOf(choice.view);

/** @param {number} channel */
export const axesOf = (channel) => ({
  x: `Percent of the ${group.whole}`,
  y: group.channels[channel],
  aside: group.asides[channel],
  tight: true,
});
