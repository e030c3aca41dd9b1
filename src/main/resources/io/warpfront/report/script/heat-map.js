// The page of a distance matrix: paints the cells, and tells about the pair under the pointer.

/** @type {{names: string[], unit: number, triangle: string}} */
const data = JSON.parse(byId("data").textContent ?? "");
const count = data.names.length;
const bytes = atob(data.triangle);
const triangle = new DataView(
  new Uint8Array(bytes.length).map((_, k) => bytes.charCodeAt(k)).buffer,
);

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

/** @type {Record<string, number[] | undefined>} */
const MOVES = { ArrowUp: [-1, 0], ArrowDown: [1, 0], ArrowLeft: [0, -1], ArrowRight: [0, 1] };

const chosen = { row: 0, column: 1 };

/** @param {string} id */
function byId(id) {
  return /** @type {HTMLElement} */ (document.getElementById(id));
}

/**
 * @param {string} tag
 * @param {...(string | Node)} children
 */
function element(tag, ...children) {
  const made = document.createElement(tag);
  made.append(...children);
  return made;
}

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
    const position = Math.max(0, Math.min(1, share)) * (RAMP.length - 1);
    const stop = Math.min(RAMP.length - 2, Math.floor(position));
    for (let c = 0; c < 3; c++) {
      image.data[4 * pixel + c] =
        RAMP[stop][c] + (position - stop) * (RAMP[stop + 1][c] - RAMP[stop][c]);
    }
    image.data[4 * pixel + 3] = Number.isFinite(share) ? 255 : 0;
  }
  const canvas = /** @type {HTMLCanvasElement} */ (byId(id));
  canvas.width = width;
  canvas.height = height;
  canvas.getContext("2d")?.putImageData(image, 0, 0);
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
    byId("facts").append(element("div", element("dt", name), element("dd", value)));
  }
  for (const name of count <= MOST_NAMES ? data.names : []) {
    byId("rows").append(element("li", name));
    byId("columns").append(element("li", name));
  }
}

/**
 * @param {number} row
 * @param {number} column
 */
function choose(row, column) {
  chosen.row = Math.max(0, Math.min(count - 1, Math.floor(row)));
  chosen.column = Math.max(0, Math.min(count - 1, Math.floor(column)));
  for (const [axis, place] of Object.entries(chosen)) {
    byId("map").style.setProperty(`--${axis}`, String(place));
    byId(`${axis}s`).querySelector(".chosen")?.classList.remove("chosen");
    byId(`${axis}s`).children.item(place)?.classList.add("chosen");
  }
  byId("pair").textContent = `${data.names[chosen.row]} and ${data.names[chosen.column]}`;
  byId("distance").textContent = rounded(distance(chosen.row, chosen.column));
  showNeighbours(chosen.row);
}

/** @param {number} row */
function showNeighbours(row) {
  const lines = data.names
    .map((name, column) => ({ name, value: column === row ? Infinity : distance(row, column) }))
    .filter(({ value }) => Number.isFinite(value))
    .sort((one, other) => one.value - other.value)
    .slice(0, NEIGHBOURS)
    .map(({ name, value }) => element("tr", element("td", name), element("td", rounded(value))));
  byId("nearest").textContent = `Nearest to ${data.names[row]}`;
  byId("neighbours").replaceChildren(...lines);
}

/** @param {PointerEvent} event */
function point(event) {
  const box = byId("map").getBoundingClientRect();
  choose(
    (count * (event.clientY - box.top)) / box.height,
    (count * (event.clientX - box.left)) / box.width,
  );
}

/** @param {KeyboardEvent} event */
function step(event) {
  const move = MOVES[event.key];
  if (move) {
    event.preventDefault();
    choose(chosen.row + move[0], chosen.column + move[1]);
  }
}

showMatrix();
choose(chosen.row, chosen.column);
byId("map").addEventListener("pointermove", point);
byId("map").addEventListener("pointerdown", point);
byId("map").addEventListener("keydown", step);
