// Plays the mean of clips on the spot, between one mode at two standard deviations either way.

/** @import { Motion } from "./data.js" */
import { Orbit } from "../camera.js";
import { byId, find, html, inputById } from "../dom.js";
import { sample } from "../interpolate.js";
import { floats } from "../unpack.js";
import { Viewport } from "../viewport.js";
import { group, percent } from "./data.js";

/** @param {Motion} motion */
export function playModes({ figure, seconds, mean, modes }) {
  const columns = 3 * figure.points.length;
  const middle = floats(mean);
  const tables = modes.map(({ less, more }) => [floats(less), middle, floats(more)]);
  const select = find("#played", HTMLSelectElement);
  const time = inputById("time");
  const orbit = new Orbit();
  let playing = 0;

  const viewports = ["less", "mean", "more"].map((name, side) => {
    return new Viewport(`view-${name}`, figure, orbit, (ago) => {
      const poses = tables[Math.max(0, select.selectedIndex)]?.[side] ?? middle;
      const row = Math.max(0, time.valueAsNumber - ago / seconds) * (poses.length / columns - 1);
      const points = new Float64Array(columns).map((_, k) => sample(poses, row, columns, k));
      return { points, camera: new Float64Array(4) };
    });
  });
  const show = () => viewports.forEach((viewport) => viewport.draw());

  /**
   * @param {number} before in milliseconds
   * @param {number} now
   */
  function advance(before, now) {
    time.value = `${(time.valueAsNumber + (now - before) / 1000 / seconds) % 1}`;
    show();
    playing = requestAnimationFrame((next) => advance(now, next));
  }

  /** @param {boolean} on */
  function play(on) {
    cancelAnimationFrame(playing);
    playing = on ? requestAnimationFrame((now) => advance(now, now)) : 0;
    byId("play").textContent = on ? "Pause" : "Play";
  }

  select.append(
    ...group.modes.map(({ share }, k) => html("option", {}, `Mode ${k + 1}: ${percent(share)}`)),
  );
  select.addEventListener("change", show);
  viewports.forEach((viewport) => viewport.listen(show));
  byId("play").addEventListener("click", () => play(!playing));
  time.addEventListener("input", () => {
    play(false);
    show();
  });
  play(!matchMedia("(prefers-reduced-motion: reduce)").matches);
}
