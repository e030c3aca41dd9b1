// Keeps the picked landmarks in the browser, so that reloading or closing the page loses none.

/** @import { Landmark } from "./types.js" */
import { report } from "./data.js";

const KEY = `warpfront landmarks ${location.pathname}`;

/** The page that replaces this one after a match with the picks has its own list. */
const MATCH = JSON.stringify([report.a, report.b, report.landmarks]);

/** @returns {Landmark[] | null} null if none were picked for this match */
export function storedLandmarks() {
  try {
    /** @type {{match: string, landmarks: Landmark[]} | null} */
    const stored = JSON.parse(localStorage.getItem(KEY) ?? "null");
    if (stored?.match !== MATCH) return null;
    // They go into a shell command, and any local page can write to this storage.
    const values = stored.landmarks.flatMap(({ a, b, weight, within, miss }) => [
      ...[a, b, weight],
      ...[within ?? 0, miss ?? 0],
    ]);
    return values.every(Number.isFinite) ? stored.landmarks : null;
  } catch {
    return null;
  }
}

/**
 * @param {Landmark[]} landmarks
 * @returns {boolean} false if the browser lets this page store nothing
 */
export function storeLandmarks(landmarks) {
  try {
    if (landmarks === report.landmarks) localStorage.removeItem(KEY);
    else localStorage.setItem(KEY, JSON.stringify({ match: MATCH, landmarks }));
    return true;
  } catch {
    return false;
  }
}
