/** Finds the stretches that two curves share. */
package io.warpfront.shape.internal.stretch;
