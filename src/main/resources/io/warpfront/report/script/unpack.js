// Arrays of numbers, from the Base64 text in which a page holds them.

/** @param {string} base64 */
export function bytes(base64) {
  const text = atob(base64);
  const unpacked = new Uint8Array(text.length);
  for (let k = 0; k < text.length; k++) unpacked[k] = text.charCodeAt(k);
  return unpacked;
}

/** @param {string} base64 */
export const shorts = (base64) => new Int16Array(bytes(base64).buffer);

/** @param {string} base64 */
export const floats = (base64) => new Float32Array(bytes(base64).buffer);

/** @param {string} base64 */
export const doubles = (base64) => new Float64Array(bytes(base64).buffer);
