/** Small operations on vectors, polygons and warps. */
package io.warpfront.shape.internal.math;
