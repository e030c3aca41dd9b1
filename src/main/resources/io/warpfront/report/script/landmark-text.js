// Landmarks as the command line takes them.

/** @import { Landmark } from "./types.js" */

export const CSV_NAME = "landmarks.csv";

/** More than this many go by file, not as options. */
const MOST_OPTIONS = 24;

/** @param {number} frame */
export const frameText = (frame) => `${Number(frame.toFixed(2))}`;

/** @param {Landmark[]} landmarks */
const hasBounds = (landmarks) => landmarks.some(({ within }) => within !== null);

/**
 * Only the file can give a landmark a bound of its own.
 * @param {Landmark[]} landmarks
 */
export const needsFile = (landmarks) => hasBounds(landmarks) || landmarks.length > MOST_OPTIONS;

/** @param {Landmark[]} landmarks */
export function csvOf(landmarks) {
  const columns = hasBounds(landmarks) ? 4 : 3;
  const rows = landmarks.map(({ a, b, weight, within }) => [
    frameText(a),
    frameText(b),
    weight,
    within,
  ]);
  return [["a", "b", "weight", "within"], ...rows]
    .map((row) => `${row.slice(0, columns).join(",")}\n`)
    .join("");
}

/** @param {Landmark[]} landmarks */
export const optionsOf = (landmarks) =>
  needsFile(landmarks) ? `--landmarks ${CSV_NAME}` : landmarks.map(optionOf).join(" ");

/**
 * The command that matches again with these landmarks.
 * @param {[always: string, withLandmarks: string]} command
 * @param {Landmark[]} landmarks
 */
export function commandOf([always, withLandmarks], landmarks) {
  if (landmarks.length === 0) return always;
  return [always, withLandmarks, optionsOf(landmarks)].filter((part) => part !== "").join(" ");
}

/** @param {Landmark} landmark */
function optionOf({ a, b, weight }) {
  return `--landmark ${frameText(a)}:${frameText(b)}${weight === 1 ? "" : `:${weight}`}`;
}
