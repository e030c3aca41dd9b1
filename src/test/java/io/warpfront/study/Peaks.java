package io.warpfront.study;

import io.warpfront.curve.Curve;
import io.warpfront.curve.Warp;
import io.warpfront.library.Item;
import io.warpfront.shape.internal.math.Polygons;
import io.warpfront.shape.internal.math.Vectors;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;

/** Curves made from one shape with two peaks, two known modes and known, centred warps. */
public final class Peaks {
  public final List<Item> items = new ArrayList<>();
  private final double[][] scores;
  private final double[][] timings;

  /** The second channel, if {@code noises} has one, holds nothing but its noise. */
  public Peaks(int count, int samples, double... noises) {
    Random random = new Random(count);
    scores = new double[count][];
    timings = new double[count][];
    for (int k = 0; k < count; k++) {
      scores[k] = new double[] {0.12 * random.nextGaussian(), 0.08 * random.nextGaussian()};
      // Each second warp mirrors the one before, so that all average to the identity.
      timings[k] =
          k % 2 == 0
              ? new double[] {random.nextDouble(-0.1, 0.1), random.nextDouble(-0.04, 0.04)}
              : new double[] {-timings[k - 1][0], -timings[k - 1][1]};
      Warp toMean = Warp.of(sampled(k), Polygons.evenly(1, 2000));
      double[][] rows = new double[samples][noises.length];
      for (int i = 0; i < samples; i++) {
        double t = toMean.at(i / (samples - 1.0));
        Arrays.setAll(rows[i], c -> noises[c] * random.nextGaussian());
        rows[i][0] += (1 + scores[k][0]) * peak(t, 0.3) + (0.7 + scores[k][1]) * peak(t, 0.68);
      }
      items.add(Item.of("curve " + k, Curve.of(rows)));
    }
  }

  private static double peak(double t, double centre) {
    return Math.exp(-Math.pow((t - centre) / 0.06, 2) / 2);
  }

  private double[] sampled(int curve) {
    return Arrays.stream(Polygons.evenly(1, 2000)).map(t -> warp(curve, t)).toArray();
  }

  /** The share of a curve's duration at which it reaches a share of the mean's. */
  double warp(int curve, double t) {
    return t
        + timings[curve][0] * Math.sin(Math.PI * t)
        + timings[curve][1] * Math.sin(2 * Math.PI * t);
  }

  /** The mean of the curves in one timing. */
  public double trueMean(double t) {
    double[] mean = Vectors.mean(List.of(scores));
    return (1 + mean[0]) * peak(t, 0.3) + (0.7 + mean[1]) * peak(t, 0.68);
  }

  /** The root mean square miss of the warps, from before the first peak to after the second. */
  public double warpError(AlignedGroup group) {
    double squares = 0;
    for (int k = 0; k < items.size(); k++) {
      AlignedInput input = group.inputs().get(k);
      for (int percent = 20; percent < 80; percent++) {
        double found =
            input.stretchedPercent(input.warp().at(percent * (group.points() - 1) / 100.0));
        squares += Math.pow(found / 100 - warp(k, percent / 100.0), 2);
      }
    }
    return Math.sqrt(squares / items.size() / 60);
  }
}
