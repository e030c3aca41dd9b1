// Plays the mean of clips on the spot, between one mode at two standard deviations either way.

/** @import { Motion } from "./data.js" */
import { Orbit } from "../camera.js";
import { find, html, inputById } from "../dom.js";
import { sample } from "../interpolate.js";
import { startPlaying } from "../playing.js";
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

  const viewports = ["less", "mean", "more"].map((name, side) => {
    return new Viewport(`view-${name}`, figure, orbit, (ago) => {
      const poses = tables[Math.max(0, select.selectedIndex)]?.[side] ?? middle;
      const row = Math.max(0, time.valueAsNumber - ago / seconds) * (poses.length / columns - 1);
      const points = new Float64Array(columns).map((_, k) => sample(poses, row, columns, k));
      return { points, camera: new Float64Array(4) };
    });
  });
  const show = () => viewports.forEach((viewport) => viewport.draw());

  select.append(
    ...group.modes.map(({ share }, k) => html("option", {}, `Mode ${k + 1}: ${percent(share)}`)),
  );
  select.addEventListener("change", show);
  viewports.forEach((viewport) => viewport.listen(show));
  time.addEventListener("input", () => {
    play(false);
    show();
  });
  const play = startPlaying((passed) => {
    time.value = `${(time.valueAsNumber + passed / seconds) % 1}`;
    show();
  });
}
