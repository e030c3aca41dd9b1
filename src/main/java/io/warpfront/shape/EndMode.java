package io.warpfront.shape;

/** Whether two curves must start and stop together. */
public enum EndMode {
  /** The first frames meet, and so do the last. */
  PINNED,

  /**
   * The warp starts where either curve starts and ends where either ends. The rest is left out, at
   * the {@linkplain MatchOptions#withSkipCost skip cost}.
   */
  FREE,
  /**
   * Free where the curves do not start and stop together and do share a stretch, and else pinned. A
   * match's {@link Match#options()} tell which it was.
   */
  AUTO
}
