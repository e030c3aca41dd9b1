// The style sheet's colours as plain values, which canvases and saved pictures need.

import { mix } from "./interpolate.js";

function read() {
  const style = getComputedStyle(document.documentElement);
  /** @param {string} name */
  const value = (name) => style.getPropertyValue(`--${name}`).trim();
  return {
    card: value("card"),
    well: value("well"),
    line: value("line"),
    ink: value("ink"),
    muted: value("muted"),
    blue: value("blue"),
    orange: value("orange"),
    mark: value("mark"),
    heat: value("heat"),
    trunk: value("trunk"),
    shadow: value("shadow"),
  };
}

export const colours = read();

const darkness = matchMedia("(prefers-color-scheme: dark)");
darkness.addEventListener("change", () => Object.assign(colours, read()));

/**
 * Does something in the light colours, whichever the page has.
 * @param {() => void} action
 */
export function onPaper(action) {
  document.documentElement.classList.add("paper");
  Object.assign(colours, read());
  action();
  document.documentElement.classList.remove("paper");
  Object.assign(colours, read());
}

/**
 * Draws an element as soon as it has a size, and again when that or the colours change.
 * @param {Element} element
 * @param {() => void} draw
 */
export function keepDrawn(element, draw) {
  const drawIfShown = () => {
    if (element.clientWidth > 0) draw();
  };
  drawIfShown();
  new ResizeObserver(drawIfShown).observe(element);
  darkness.addEventListener("change", drawIfShown);
}

/**
 * Red, green and blue of a colour written as #rrggbb.
 * @param {string} colour
 */
export const channels = (colour) => [1, 3, 5].map((k) => parseInt(colour.slice(k, k + 2), 16));

/**
 * A colour between two, all written as #rrggbb.
 * @param {string} from
 * @param {string} to
 * @param {number} share
 */
export function tint(from, to, share) {
  const target = channels(to);
  const levels = channels(from).map((level, k) => Math.round(mix(level, target[k], share)));
  return `#${levels.map((level) => level.toString(16).padStart(2, "0")).join("")}`;
}
