/** Finds the movement that repeats in a curve, and cuts every repetition at one phase. */
package io.warpfront.study.internal.cycle;
