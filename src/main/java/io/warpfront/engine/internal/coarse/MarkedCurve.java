package io.warpfront.engine.internal.coarse;

import io.warpfront.curve.Curve;
import io.warpfront.curve.internal.CurveArrays;
import io.warpfront.curve.internal.Srv;
import java.util.SplittableRandom;

/**
 * A thinned curve on which {@link Copies} cost nothing, as they do at the full rate.
 *
 * <p>Each sample moves by up to half a coarse segment, so that all copies of a part are cut at the
 * same places. And each segment gets back the length that thinning lost, as a <em>mark</em> in
 * further channels. Its direction is random, but the same for all copies of the segment.
 */
final class MarkedCurve {
  private static final int MARK_CHANNELS = 16;

  private final Curve fine;
  private final double[] running;
  private final double[] cuts;

  /** For each coarse segment, a number that only its copies share. */
  private final long[] names;

  /**
   * Cuts a curve into so many segments.
   *
   * @param sources of the fine segments
   * @param ratio about the fine segments to a coarse one; the same for both curves
   */
  MarkedCurve(Srv fine, int[] sources, int segments, double ratio) {
    this.fine = fine.curve();
    running = fine.runningLength();
    cuts = new double[segments + 1];
    names = new long[segments];
    for (int k = 0; k < segments; k++) {
      double even = (double) k * fine.segments() / segments;
      double source = sources[(int) even] + even % 1;
      names[k] = Math.round(source / ratio);
      double cut = even + (names[k] * ratio - source);
      cuts[k] = k == 0 ? 0 : Math.max(cuts[k - 1], Math.min(fine.segments(), cut));
    }
    cuts[segments] = fine.segments();
  }

  /** The curve whose marks are so many times as long as what was lost. */
  Srv withMarks(double weight) {
    int channels = fine.channels() + MARK_CHANNELS;
    double[] points = new double[cuts.length * channels];
    double[] to = fine.at(0);
    for (int k = 0; k < names.length; k++) {
      double[] from = to;
      to = fine.at(cuts[k + 1]);
      addSegment(k, from, to, weight, points);
    }
    return Srv.of(Curve.wrap(points, channels));
  }

  /** Its square-root velocity is the chord's followed by the mark's. */
  private void addSegment(int k, double[] from, double[] to, double weight, double[] points) {
    double chord = CurveArrays.distance(from, to);
    double mark = weight * Math.max(0, lengthUpTo(cuts[k + 1]) - lengthUpTo(cuts[k]) - chord);
    double ofChord = chord > 0 ? Math.sqrt((chord + mark) / chord) : 0;
    double ofMark = Math.sqrt((chord + mark) * mark / MARK_CHANNELS);
    SplittableRandom signs = new SplittableRandom(names[k] + Double.doubleToLongBits(weight));
    int channels = from.length + MARK_CHANNELS;
    int at = k * channels;
    for (int c = 0; c < from.length; c++, at++) {
      points[at + channels] = points[at] + ofChord * (to[c] - from[c]);
    }
    for (int c = 0; c < MARK_CHANNELS; c++, at++) {
      points[at + channels] = points[at] + ofMark * (((signs.nextInt() >>> 31) << 1) - 1);
    }
  }

  private double lengthUpTo(double position) {
    int before = Math.min(running.length - 2, (int) position);
    return running[before] + (position - before) * (running[before + 1] - running[before]);
  }
}
