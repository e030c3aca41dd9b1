package io.warpfront.examples;

import io.warpfront.curve.Curve;
import io.warpfront.curve.Warp;
import io.warpfront.curve.internal.Gaussian;
import io.warpfront.format.Curves;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;

/**
 * Generates the planar examples: two open waves, and two closed hands that each fold one finger.
 */
public final class Outlines {
  private static final int WAVE_SEGMENTS = 120;
  private static final int HAND_POINTS = 200;

  /** Where the fingers leave the palm, from the thumb to the little finger. */
  private static final double[][] KNUCKLES = {
    {-3.5, 3.4}, {-2.9, 8.6}, {-0.8, 9.2}, {1.3, 8.9}, {3.2, 8.0}
  };

  /**
   * One finger.
   *
   * @param lean degrees from upright, towards the little finger
   */
  private record Finger(double lean, double length) {}

  private Outlines() {}

  /** Writes the curves into {@code examples}. */
  public static void main(String[] args) {
    files().forEach((name, curve) -> Curves.write(curve, Path.of("examples", name)));
  }

  /** The curves by file name, as they are written. */
  public static Map<String, Curve> files() {
    return Map.of(
        "wave3.csv", wave(3),
        "wave2.csv", wave(2),
        "hand1.csv",
            hand(
                new Finger(-58, 5.6),
                new Finger(-24, 7),
                new Finger(-2, 7.8),
                new Finger(20, 7.2),
                new Finger(25, 1)),
        "hand2.csv",
            hand(
                new Finger(-45, 5.2),
                new Finger(-20, 1),
                new Finger(-22, 7.6),
                new Finger(-2, 7.4),
                new Finger(20, 6.6)));
  }

  /** An upright sine with this many peaks to each side. */
  private static Curve wave(int peaks) {
    return rounded(
        IntStream.rangeClosed(0, WAVE_SEGMENTS)
            .mapToDouble(i -> (double) i / WAVE_SEGMENTS)
            .mapToObj(t -> new double[] {StrictMath.sin(2 * Math.PI * peaks * t), 6 * t})
            .toList());
  }

  /** Clockwise from the middle of the wrist, at even steps. The first point is not repeated. */
  private static Curve hand(Finger... fingers) {
    List<double[]> corners = new ArrayList<>();
    corners.addAll(
        List.of(new double[] {0, -1}, new double[] {-2.3, -1}, new double[] {-2.5, 0.9}));
    for (int k = 0; k < fingers.length; k++) {
      corners.addAll(around(KNUCKLES[k], fingers[k], k == 0 ? 1.05 : 0.82));
      if (k == 0) {
        corners.add(new double[] {-3.3, 5.2});
      }
    }
    corners.addAll(
        List.of(new double[] {3.7, 3.5}, new double[] {2.6, 0.9}, new double[] {2.4, -1}));
    corners.add(corners.get(0));
    Curve fine = atEvenSteps(Curve.of(corners.toArray(double[][]::new)), 10 * HAND_POINTS);
    Curve smooth = Curve.of(Gaussian.smoothClosed(fine.toArray(), 2, 7), 2);
    Curve even = atEvenSteps(smooth, HAND_POINTS);
    return rounded(IntStream.range(0, HAND_POINTS).mapToObj(even::at).toList());
  }

  /** Up one side of a tapering finger, round its tip, and down the other. */
  private static List<double[]> around(double[] knuckle, Finger finger, double halfWidth) {
    double sin = StrictMath.sin(Math.toRadians(finger.lean()));
    double cos = StrictMath.cos(Math.toRadians(finger.lean()));
    double radius = 0.85 * halfWidth;
    List<double[]> upright = new ArrayList<>();
    upright.add(new double[] {-halfWidth, 0});
    for (int step = 0; step <= 8; step++) {
      double angle = Math.PI * step / 8;
      upright.add(
          new double[] {
            -radius * StrictMath.cos(angle), finger.length() + radius * (StrictMath.sin(angle) - 1)
          });
    }
    upright.add(new double[] {halfWidth, 0});
    return upright.stream()
        .map(
            p ->
                new double[] {
                  knuckle[0] + cos * p[0] + sin * p[1], knuckle[1] - sin * p[0] + cos * p[1]
                })
        .toList();
  }

  private static Curve atEvenSteps(Curve curve, int segments) {
    double[] along = new double[curve.samples()];
    for (int i = 1; i < along.length; i++) {
      along[i] = along[i - 1] + curve.crop(i - 1, i).length();
    }
    Warp samples = Warp.of(along, IntStream.range(0, along.length).asDoubleStream().toArray());
    return Curve.of(
        IntStream.rangeClosed(0, segments)
            .mapToObj(step -> curve.at(samples.at(curve.length() * step / segments)))
            .toArray(double[][]::new));
  }

  private static Curve rounded(List<double[]> points) {
    return Curve.of(
        points.stream()
            .flatMapToDouble(Arrays::stream)
            .map(x -> Math.round(x * 1e4) / 1e4)
            .toArray(),
        2);
  }
}
