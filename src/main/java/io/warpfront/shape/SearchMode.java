package io.warpfront.shape;

/** How much of the grid of frame pairs is searched. */
public enum SearchMode {
  /** All of it, so the warp is the proven optimum. The time grows with the square of the frames. */
  EXACT,

  /**
   * Only where coarse copies of the curves promise a good warp. Long curves match many times as
   * fast, and nearly always with the same warp, but nothing proves it.
   */
  FAST
}
