/**
 * The search's data as flat single-precision arrays, the form in which devices take it. The layouts
 * are described in {@code kernels/layout.cl}.
 */
package io.warpfront.engine.internal.packed;
