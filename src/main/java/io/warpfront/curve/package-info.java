/** Immutable values that every other package speaks in: curves, warps, landmarks and errors. */
package io.warpfront.curve;
