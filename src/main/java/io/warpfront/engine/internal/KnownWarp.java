package io.warpfront.engine.internal;

import io.warpfront.curve.Curve;
import io.warpfront.curve.Warp;
import io.warpfront.curve.internal.Srv;
import java.util.Arrays;
import java.util.Random;

/**
 * A smooth, never-repeating curve B and its retimed copy A = B∘φ, for checks and benchmarks that
 * need no data. Each channel is a sum of sines; φ sways about the identity.
 */
public final class KnownWarp {
  private static final int SINES = 3;
  private static final int LONGEST_SWAY = 1500;

  /** φ′ stays within 1 ± this. */
  private static final double SLOPE_SWAY = 0.35;

  private final int segments;
  private final double frequency;
  private final Srv a;
  private final Srv b;

  public KnownWarp(int segments, int channels) {
    this(segments, channels, 0);
  }

  /** Another curve for each seed. */
  public KnownWarp(int segments, int channels, long seed) {
    this.segments = segments;
    frequency = 2 * Math.PI * Math.ceil((double) segments / LONGEST_SWAY) / segments;
    double[] valuesA = new double[(segments + 1) * channels];
    double[] valuesB = new double[valuesA.length];
    double[] retimed = new double[segments + 1];
    Arrays.setAll(retimed, this::at);
    Random random = new Random(seed);
    for (int wave = 0; wave < SINES * channels; wave++) {
      double rate = 0.02 + 0.1 * random.nextDouble();
      double phase = 2 * Math.PI * random.nextDouble();
      for (int s = 0; s <= segments; s++) {
        valuesA[s * channels + wave % channels] += Math.sin(phase + rate * retimed[s]);
        valuesB[s * channels + wave % channels] += Math.sin(phase + rate * s);
      }
    }
    a = Srv.of(Curve.of(valuesA, channels));
    b = Srv.of(Curve.of(valuesB, channels));
  }

  public Problem problem(int window) {
    return Problem.of(a, b, window);
  }

  /** The root mean square of a warp's distance from φ, in samples. */
  public double error(Warp warp) {
    double sum = 0;
    for (int s = 0; s <= segments; s++) {
      double miss = warp.at(s) - at(s);
      sum += miss * miss;
    }
    return Math.sqrt(sum / (segments + 1));
  }

  private double at(int position) {
    return position + SLOPE_SWAY / frequency * Math.sin(frequency * position);
  }
}
