// The events and gaps of a recording, on a strip under its slider.

/** @import { Marks } from "./types.js" */
import { report } from "./data.js";
import { byId, html } from "./dom.js";
import { isInGap } from "./interpolate.js";

/** An event is named while the frame shown is this near to it. */
const NEAR = 1.5;

const marks = /** @type {{marks?: {a: Marks, b: Marks}}} */ (report.scene).marks;

/** Whether either input has anything to mark; both then get a strip, so that they line up. */
const wanted = marks && [marks.a, marks.b].some(({ events, gaps }) => events.length + gaps.length);

const captions = { a: html("small", { id: "mark-a" }), b: html("small", { id: "mark-b" }) };

/**
 * @param {"a" | "b"} side
 * @param {(frame: number) => void} onPick hears of a click on an event
 */
export function setUpMarks(side, onPick) {
  if (!marks || !wanted) return;
  const { from, to } = report[side];
  /** @param {number} frames */
  const share = (frames) => `${(100 * frames) / (to - from)}%`;
  const strip = html("div", { class: "marks", id: `marks-${side}` });
  for (const [first, last] of marks[side].gaps) {
    const [start, end] = [Math.max(from, first - 0.5), Math.min(to, last + 0.5)];
    if (start >= end) continue;
    const gap = html("i", { class: "gap", title: `Gap in frames ${first} to ${last}` });
    Object.assign(gap.style, { left: share(start - from), width: share(end - start) });
    strip.append(gap);
  }
  for (const { name, frame } of marks[side].events) {
    if (frame < from || frame > to) continue;
    const title = `${name}, frame ${frame.toFixed(1)}`;
    const tick = html("button", {
      type: "button",
      class: kindOf(name),
      title,
      "aria-label": title,
    });
    tick.style.left = share(frame - from);
    tick.addEventListener("click", () => onPick(frame));
    strip.append(tick);
  }
  const slider = byId(`scrub-${side}`);
  const track = html("div", { class: "marked" });
  slider.replaceWith(track);
  track.append(slider, strip, captions[side]);
}

/** Fills the key: each kind of event that either input has, and the gaps. */
export function showKeyToMarks() {
  if (!marks || !wanted) return;
  const names = new Set([...marks.a.events, ...marks.b.events].map(({ name }) => name));
  /** @type {Map<string, string[]>} */
  const looks = new Map();
  for (const name of [...names].sort()) {
    looks.set(kindOf(name), [...(looks.get(kindOf(name)) ?? []), name]);
  }
  if (marks.a.gaps.length + marks.b.gaps.length > 0) looks.set("gap", ["Gap, bridged"]);
  byId("key").append(
    ...[...looks].map(([look, all]) =>
      html("span", {}, html("i", { class: look }), all.join(", ")),
    ),
  );
}

/**
 * Names the event, or else the gap, at the frame shown.
 * @param {"a" | "b"} side
 * @param {number} frame
 */
export function showMark(side, frame) {
  if (!marks || !wanted) return;
  const near = marks[side].events.filter((event) => Math.abs(event.frame - frame) <= NEAR);
  const words = near.map(({ name }) => name);
  if (isInGap(marks[side].gaps, frame)) words.push("Gap, bridged");
  captions[side].textContent = words.join(" · ");
}

/**
 * The side gives a tick its colour, and a foot that leaves the ground makes it hollow.
 * @param {string} name
 */
function kindOf(name) {
  const side = /^(left|l[a-z]{2}$)/i.test(name)
    ? "left"
    : /^(right|r[a-z]{2}$)/i.test(name)
      ? "right"
      : "";
  return `event ${side} ${/(off|^[lr][tf]o)$/i.test(name) ? "off" : ""}`;
}
