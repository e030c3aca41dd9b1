/** Refines a grid warp to fractions of a sample. */
package io.warpfront.shape.internal.refine;
