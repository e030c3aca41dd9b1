/** Puts curves and landmarks on the search's grid, and reads results back in the user's frames. */
package io.warpfront.shape.internal.grid;
