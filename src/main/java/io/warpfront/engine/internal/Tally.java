package io.warpfront.engine.internal;

import io.warpfront.engine.Progress;

/** Adds up the progress of parts that may run side by side, and reports it one thread at a time. */
public final class Tally {
  private final Progress whole;
  private final int size;
  private double done;

  /** Reports to the progress of a whole, whose parts' sizes add up to the given one. */
  public Tally(Progress whole, int size) {
    this.whole = whole;
    this.size = size;
  }

  /** The progress of one part. */
  public Progress part(int partSize) {
    double[] counted = {0};
    return share -> {
      synchronized (this) {
        // Whole numbers add up exactly, so the end is 1.
        double reached = Math.floor(Math.scalb(share * partSize, 20));
        done += reached - counted[0];
        counted[0] = reached;
        whole.advanced(Math.scalb(done, -20) / size);
      }
    };
  }
}
