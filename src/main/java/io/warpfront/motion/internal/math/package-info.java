/** Arithmetic on vectors, rotations and tracks of numbers. */
package io.warpfront.motion.internal.math;
