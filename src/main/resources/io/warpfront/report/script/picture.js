// SVG pictures that carry their own colours and font, so that a saved one looks the same.

/** @import { Attributes } from "./dom.js" */
import { download, svg } from "./dom.js";
import { colours } from "./theme.js";

/**
 * Replaces what an element shows by an empty picture of its size.
 * @param {HTMLElement} holder
 * @param {string} description
 */
export function newPicture(holder, description) {
  const { clientWidth: width, clientHeight: height } = holder;
  const picture = svg("svg", {
    width,
    height,
    viewBox: `0 0 ${width} ${height}`,
    role: "img",
    "aria-label": description,
    "font-family": "Inter, system-ui, sans-serif",
    "font-size": 11,
    "stroke-linejoin": "round",
    "stroke-linecap": "round",
  });
  picture.append(svg("rect", { width, height, fill: colours.card }));
  holder.replaceChildren(picture);
  return picture;
}

/**
 * Saves the picture in an element, without its cursors.
 * @param {HTMLElement} holder
 * @param {string} name
 */
export function savePicture(holder, name) {
  const copy = /** @type {Element} */ (holder.children[0].cloneNode(true));
  copy.querySelectorAll(".cursor").forEach((cursor) => cursor.remove());
  download(name, "image/svg+xml", new XMLSerializer().serializeToString(copy));
}

/**
 * @param {string} words
 * @param {number} x
 * @param {number} y of the baseline
 * @param {Attributes} style
 */
export const label = (words, x, y, style = {}) =>
  svg("text", { x, y, fill: colours.muted, ...style }, words);

/**
 * A label that reads upwards, centred on a point.
 * @param {string} words
 * @param {number} x
 * @param {number} y
 */
export const uprightLabel = (words, x, y) =>
  label(words, x, y, { "text-anchor": "middle", transform: `rotate(-90 ${x} ${y})` });

/**
 * @param {number[][]} points in pixels
 * @param {string} stroke
 * @param {Attributes} style
 */
export function line(points, stroke, width = 1, style = {}) {
  const d = `M${points.map(([x, y]) => `${x.toFixed(1)} ${y.toFixed(1)}`).join("L")}`;
  return svg("path", { d, fill: "none", stroke, "stroke-width": width, ...style });
}

/**
 * @param {number[]} centre in pixels
 * @param {number} r
 * @param {string} fill
 * @param {Attributes} style
 */
export const dot = ([cx, cy], r, fill, style = {}) => svg("circle", { cx, cy, r, fill, ...style });

/**
 * A short line that stands for a longer one in a legend.
 * @param {string} stroke
 * @param {Attributes} style
 */
export const swatch = (stroke, style = {}) =>
  svg("path", { d: "M-8 0H8", stroke, "stroke-width": 2, ...style });

/**
 * Symbols, each drawn around the origin, with their names, in a row.
 * @param {SVGElement} picture already on the page, so that its text can be measured
 * @param {[SVGElement, string][]} entries
 * @param {number} x
 * @param {number} y
 */
export function addLegend(picture, entries, x, y) {
  let left = x;
  for (const [symbol, name] of entries) {
    const text = label(name, left + 20, y + 4);
    picture.append(svg("g", { transform: `translate(${left + 8} ${y})` }, symbol), text);
    left += 30 + text.getComputedTextLength();
  }
}
