// The page of a distance matrix: paints the cells, and tells about the chosen pair.

import { copyCommand, showCommand } from "./command.js";
import { assign, byId, contextOf, find, html } from "./dom.js";
import { clamp } from "./interpolate.js";
import { onKeys } from "./keys.js";
import { bytes } from "./unpack.js";

/**
 * @typedef {object} Command the parts of the one that plays a pair, as shell text
 * @property {string[]} words for each input, in the order in which they were measured
 * @property {string} options
 */

/**
 * @typedef {object} Matrix
 * @property {string[]} names by row
 * @property {number[]} order each row's place among the inputs
 * @property {number} unit
 * @property {string} triangle
 * @property {Command | null} command
 */

/** @type {Matrix} */
const data = JSON.parse(byId("data").textContent);
const count = data.names.length;
const triangle = new DataView(bytes(data.triangle).buffer);

/** From near to far. Lightness falls steadily, so the order needs no colour vision. */
const RAMP = [
  [255, 244, 184],
  [150, 214, 140],
  [42, 157, 154],
  [38, 86, 140],
  [28, 22, 66],
];

/** The share of pairs beyond each end of the ramp, so that one outlier does not flatten the rest. */
const TAIL = 0.01;
const MOST_NAMES = 150;
const NEIGHBOURS = 8;

const chosen = { row: 0, column: 1 };

/** A pinned pair stays while the pointer moves on, to the list or to the command. */
let pinned = false;

/**
 * @param {number} row
 * @param {number} column
 */
function distance(row, column) {
  const high = Math.max(row, column);
  const place = (high * (high - 1)) / 2 + Math.min(row, column);
  return row === column ? 0 : data.unit * triangle.getFloat32(4 * place);
}

/** @param {number} value */
function rounded(value) {
  return Number.isFinite(value) ? value.toPrecision(4) : "no warp";
}

/** All finite distances, rising. */
function sortedDistances() {
  return new Float64Array(triangle.byteLength / 4)
    .map((_, place) => data.unit * triangle.getFloat32(4 * place))
    .filter(Number.isFinite)
    .sort();
}

/**
 * @param {string} id a canvas
 * @param {number} width
 * @param {number} height
 * @param {(x: number, y: number) => number} shareAt the place on the ramp; infinity stays clear
 */
function paint(id, width, height, shareAt) {
  const image = new ImageData(width, height);
  for (let pixel = 0; pixel < width * height; pixel++) {
    const share = shareAt(pixel % width, Math.floor(pixel / width));
    const position = clamp(share, 0, 1) * (RAMP.length - 1);
    const stop = Math.min(RAMP.length - 2, Math.floor(position));
    for (let c = 0; c < 3; c++) {
      image.data[4 * pixel + c] =
        RAMP[stop][c] + (position - stop) * (RAMP[stop + 1][c] - RAMP[stop][c]);
    }
    image.data[4 * pixel + 3] = Number.isFinite(share) ? 255 : 0;
  }
  contextOf(assign(find(`#${id}`, HTMLCanvasElement), { width, height })).putImageData(image, 0, 0);
}

function showMatrix() {
  const sorted = sortedDistances();
  /** @param {number} share */
  const quantile = (share) => sorted[Math.round(share * (sorted.length - 1))] ?? 0;
  const far = quantile(1 - TAIL) || data.unit;
  const near = quantile(TAIL) < far ? quantile(TAIL) : 0;
  paint("cells", count, count, (x, y) => (distance(y, x) - near) / (far - near));
  paint("ramp", 256, 1, (x) => x / 255);
  byId("near").textContent = `≤ ${rounded(near)}`;
  byId("far").textContent = `≥ ${rounded(far)}`;
  for (const [name, share] of Object.entries({ Least: 0, Median: 0.5, Greatest: 1 })) {
    const value = rounded(sorted.length > 0 ? quantile(share) : Infinity);
    byId("facts").append(html("div", {}, html("dt", {}, name), html("dd", {}, value)));
  }
  (count <= MOST_NAMES ? data.names : []).forEach((name, place) => {
    const [row, column] = [0, 1].map(() => html("li", { title: name }, name));
    row.addEventListener("click", () => pin(place, nearestTo(place)[0]?.column ?? place));
    column.addEventListener("click", () => pin(chosen.row, place));
    byId("rows").append(row);
    byId("columns").append(column);
  });
}

/**
 * @param {number} row
 * @param {number} column
 */
function choose(row, column) {
  chosen.row = clamp(row, 0, count - 1);
  chosen.column = clamp(column, 0, count - 1);
  for (const [axis, place] of Object.entries(chosen)) {
    byId("map").style.setProperty(`--${axis}`, String(place));
    byId(`${axis}s`).querySelector(".chosen")?.classList.remove("chosen");
    byId(`${axis}s`).children.item(place)?.classList.add("chosen");
  }
  byId("pair").textContent = `${data.names[chosen.row]} and ${data.names[chosen.column]}`;
  byId("distance").textContent = rounded(distance(chosen.row, chosen.column));
  showNeighbours();
  showPin();
}

/**
 * @param {number} row
 * @param {number} column
 */
function pin(row, column) {
  pinned = true;
  choose(row, column);
}

function release() {
  pinned = false;
  showPin();
}

function showPin() {
  const { command, order } = data;
  byId("map").classList.toggle("pinned", pinned);
  byId("how").textContent = pinned
    ? "Pinned. Click the cell again, or press Esc, to let go."
    : "Click a cell to pin it, or use the arrow keys.";
  byId("play").hidden = !pinned || !command;
  byId("status").textContent = "";
  if (!command) return;
  // The earlier input was A when the two were measured.
  const pair = [order[chosen.row], order[chosen.column]].sort((one, other) => one - other);
  const parts = [...pair.map((k) => command.words[k]), command.options].filter(Boolean);
  showCommand(`warpfront match ${parts.join(" ")} --report pair.html`);
}

/** @param {number} row */
function nearestTo(row) {
  return data.names
    .map((name, column) => ({ name, column, value: distance(row, column) }))
    .filter(({ column, value }) => column !== row && Number.isFinite(value))
    .sort((one, other) => one.value - other.value)
    .slice(0, NEIGHBOURS);
}

/** The list stays while the row does, so that its buttons keep the focus. */
function showNeighbours() {
  const list = byId("neighbours");
  const { row } = chosen;
  if (list.dataset.row === `${row}`) return;
  list.dataset.row = `${row}`;
  const hadFocus = list.contains(document.activeElement);
  const lines = nearestTo(row).map(({ name, column, value }) => {
    const button = html("button", { type: "button" }, name);
    button.addEventListener("click", () => pin(row, column));
    return html("tr", {}, html("td", {}, button), html("td", {}, rounded(value)));
  });
  byId("nearest").textContent = `Nearest to ${data.names[row]}`;
  list.replaceChildren(...lines);
  if (hadFocus) byId("map").focus({ preventScroll: true });
}

/**
 * @param {MouseEvent} event
 * @returns {[row: number, column: number]}
 */
function cellUnder(event) {
  const box = byId("map").getBoundingClientRect();
  return [
    Math.floor((count * (event.clientY - box.top)) / box.height),
    Math.floor((count * (event.clientX - box.left)) / box.width),
  ];
}

showMatrix();
choose(chosen.row, chosen.column);
byId("map").addEventListener("pointermove", (event) => {
  if (!pinned) choose(...cellUnder(event));
});
byId("map").addEventListener("click", (event) => {
  const [row, column] = cellUnder(event);
  if (pinned && row === chosen.row && column === chosen.column) release();
  else pin(row, column);
});
byId("copy").addEventListener("click", () => void copyCommand());
onKeys({
  arrowup: () => pin(chosen.row - 1, chosen.column),
  arrowdown: () => pin(chosen.row + 1, chosen.column),
  arrowleft: () => pin(chosen.row, chosen.column - 1),
  arrowright: () => pin(chosen.row, chosen.column + 1),
  escape: release,
});
