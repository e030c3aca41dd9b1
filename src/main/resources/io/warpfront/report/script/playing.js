// The clock behind a page's play button.

import { assign, byId } from "./dom.js";

/**
 * Starts playing, unless the user wants little motion, and lets the play button stop and start it.
 * @param {(seconds: number) => void} advance moves on by the time since the last picture
 * @returns {(on?: boolean) => void} plays or pauses, or else does whichever is not the case
 */
export function startPlaying(advance) {
  const button = byId("play");
  let request = 0;
  /**
   * @param {number} before in milliseconds
   * @param {number} now
   */
  function step(before, now) {
    advance((now - before) / 1000);
    request = requestAnimationFrame((next) => step(now, next));
  }
  function play(on = !request) {
    cancelAnimationFrame(request);
    request = on ? requestAnimationFrame((now) => step(now, now)) : 0;
    assign(button, { "aria-label": on ? "Pause" : "Play" }).classList.toggle("playing", on);
    if (button.children.length === 0) button.textContent = on ? "Pause" : "Play";
  }
  button.addEventListener("click", () => play());
  play(!matchMedia("(prefers-reduced-motion: reduce)").matches);
  return play;
}
