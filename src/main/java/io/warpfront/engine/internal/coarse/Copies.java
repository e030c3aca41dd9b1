package io.warpfront.engine.internal.coarse;

import io.warpfront.curve.internal.Srv;
import java.util.Arrays;

/**
 * Finds where two curves hold the very same segments, in any order and at any scale.
 *
 * <p>The segments of A and then of B are numbered in one row. Each gets a <em>source</em>: that of
 * the earlier segment of which it is a copy, or else its own number. A hash of how the speed goes
 * on from a segment proposes the earlier one, and the two are then followed for as long as they
 * agree.
 */
public final class Copies {
  /** A hash takes this many speeds, each so many segments after the one before. */
  private static final int SPEEDS = 6;

  private static final int STRIDE = 5;

  /** The steps to which a hash rounds the logarithm of a ratio of two norms. */
  private static final double LOG_STEP = 1.0 / 128;

  /** Two velocities are the same if the cosine of their angle is at least this. */
  private static final double SAME_DIRECTION = 0.999;

  /** And if the ratio of their norms has changed by at most this share since the copy began. */
  private static final double SAME_SPEED = 0.01;

  /** Shorter agreement is chance, or too little to sway a search. */
  private static final int SHORTEST = 2 * SPEEDS * STRIDE;

  private final Srv a;
  private final Srv b;
  private final int[] sources;
  private boolean shared;

  public Copies(Srv a, Srv b) {
    this.a = a;
    this.b = b;
    sources = new int[a.segments() + b.segments()];
    Arrays.setAll(sources, segment -> segment);
    float[] logNorms = new float[sources.length];
    for (int segment = 0; segment < sources.length; segment++) {
      logNorms[segment] = (float) Math.log(norm(segment));
    }
    // For each hash, one more than the latest segment with it that is no copy.
    int[] seen = new int[4 * Integer.highestOneBit(sources.length)];
    for (int segment = 0; segment + SHORTEST <= sources.length; ) {
      int slot = hash(logNorms, segment) & (seen.length - 1);
      int earlier = seen[slot] - 1;
      int length = earlier < 0 || segment - earlier < SHORTEST ? 0 : agreement(earlier, segment);
      if (length >= SHORTEST) {
        for (int end = segment + length; segment < end; segment++, earlier++) {
          sources[segment] = sources[earlier];
          shared |= segment >= a.segments() && sources[segment] < a.segments();
        }
      } else {
        seen[slot] = ++segment;
      }
    }
  }

  /** Whether B holds a copy of any part of A. */
  public boolean areShared() {
    return shared;
  }

  int[] sourcesOfA() {
    return Arrays.copyOf(sources, a.segments());
  }

  int[] sourcesOfB() {
    return Arrays.copyOfRange(sources, a.segments(), sources.length);
  }

  private static int hash(float[] logNorms, int segment) {
    long hash = 0;
    for (int k = 1; k <= SPEEDS; k++) {
      double ratio = logNorms[segment + k * STRIDE] - logNorms[segment];
      hash = (hash + Math.round(ratio / LOG_STEP)) * 0x9E3779B97F4A7C15L;
    }
    return (int) (hash >>> 32);
  }

  /** For how many segments two runs agree, up to the last in which they move. */
  private int agreement(int first, int second) {
    double scale = norm(second) / norm(first);
    int length = 0;
    for (int k = 0; second + k < sources.length; k++) {
      double p = norm(first + k);
      double q = norm(second + k);
      if (Math.abs(scale * p - q) < SAME_SPEED * q
          && product(first + k, second + k) >= SAME_DIRECTION * p * q) {
        length = k + 1;
      } else if (length == 0 || p > 0 || q > 0) {
        break;
      }
    }
    return length;
  }

  private double norm(int segment) {
    return curveOf(segment).norm(within(segment));
  }

  private double product(int first, int second) {
    Srv p = curveOf(first);
    Srv q = curveOf(second);
    double sum = 0;
    for (int c = 0, i = within(first), j = within(second); c < a.channels(); c++) {
      sum += p.at(i, c) * q.at(j, c);
    }
    return sum;
  }

  private Srv curveOf(int segment) {
    return segment < a.segments() ? a : b;
  }

  private int within(int segment) {
    return segment < a.segments() ? segment : segment - a.segments();
  }
}
