package io.warpfront.engine;

/** Hears how far a search has come. To cancel one, interrupt the thread that started it. */
@FunctionalInterface
public interface Progress {
  /** Ignores all reports. */
  Progress NONE = share -> {};

  /**
   * Called from time to time with the share of the work that is done, from 0 to 1. A call may come
   * on any thread, but only after the one before has returned.
   */
  void advanced(double share);
}
