package io.warpfront.shape;

import io.warpfront.curve.Curve;
import io.warpfront.curve.Warp;
import java.util.Arrays;
import java.util.Random;
import java.util.function.DoubleFunction;
import java.util.function.DoubleUnaryOperator;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;

/** Curves from formulas, and measurements that owe nothing to the code under test. */
public final class Shapes {
  private Shapes() {}

  /** A formula on [0, 1], sampled evenly. */
  public static Curve sample(int samples, DoubleFunction<double[]> formula) {
    return Curve.of(
        IntStream.range(0, samples)
            .mapToObj(i -> formula.apply(i / (samples - 1.0)))
            .toArray(double[][]::new));
  }

  /** A smooth random curve, of period 1 if closed. */
  public static DoubleFunction<double[]> wiggle(long seed, int channels, boolean closed) {
    Random random = new Random(seed);
    double[][] waves = new double[channels][];
    Arrays.setAll(waves, c -> random.doubles(10).toArray());
    return t -> {
      double[] point = new double[channels];
      for (int c = 0; c < channels; c++) {
        for (int k = 1; k <= 5; k++) {
          double turns = (closed ? k : 0.83 * k) * t + waves[c][k + 4];
          point[c] += (0.3 + waves[c][k - 1]) / k * Math.sin(2 * Math.PI * turns);
        }
      }
      return point;
    };
  }

  /** A smooth motion that never repeats, by its frame at 120 a second. */
  public static DoubleFunction<double[]> wander(long seed, int channels) {
    double[] waves = new Random(seed).doubles(6L * channels).toArray();
    return frame -> {
      double[] point = new double[channels];
      for (int k = 0; k < waves.length; k += 2) {
        point[k / 6] +=
            Math.sin(2 * Math.PI * ((0.3 + 1.5 * waves[k]) * frame / 120 + waves[k + 1]));
      }
      return point;
    };
  }

  /**
   * A motion from its frame 0 to a last one, both counted at 120 a second, captured at some rate.
   */
  public static Curve take(int last, int rate, DoubleFunction<double[]> motion) {
    return Curve.of(
            IntStream.rangeClosed(0, last * rate / 120)
                .mapToObj(i -> motion.apply(i * 120.0 / rate))
                .toArray(double[][]::new))
        .withRate(rate);
  }

  /** A smooth increasing map of [0, 1] onto itself, with slopes of 1 ± strength. */
  public static DoubleUnaryOperator retiming(double strength, int waves) {
    return t -> t + strength * Math.sin(Math.PI * waves * t) / (Math.PI * waves);
  }

  /** The RMS distance of a warp from the truth over A's frames. */
  public static double error(Warp warp, DoubleUnaryOperator truth) {
    return Math.sqrt(
        IntStream.rangeClosed((int) warp.a(0), (int) warp.a(warp.size() - 1))
            .mapToDouble(i -> Math.pow(warp.at(i) - truth.applyAsDouble(i), 2))
            .average()
            .orElseThrow());
  }

  /** The curve with each point sent through a map. */
  public static Curve map(Curve curve, UnaryOperator<double[]> map) {
    return Curve.of(
        IntStream.range(0, curve.samples())
            .mapToObj(i -> map.apply(curve.at(i)))
            .toArray(double[][]::new));
  }

  public static Curve scaled(Curve curve, double factor) {
    return map(curve, point -> Arrays.stream(point).map(x -> x * factor).toArray());
  }

  /** Turned in the plane of two channels. */
  public static Curve turned(Curve curve, int x, int y, double angle) {
    return map(
        curve,
        point -> {
          double[] turned = point.clone();
          turned[x] = Math.cos(angle) * point[x] - Math.sin(angle) * point[y];
          turned[y] = Math.sin(angle) * point[x] + Math.cos(angle) * point[y];
          return turned;
        });
  }

  /** The given samples, in the given order. */
  public static Curve pick(Curve curve, IntStream samples) {
    return Curve.of(samples.mapToObj(curve::at).toArray(double[][]::new));
  }

  /** An outline that does not repeat its first point, begun at another. */
  public static Curve restarted(Curve outline, int start) {
    int count = outline.samples();
    return pick(outline, IntStream.range(0, count).map(i -> (i + start) % count));
  }

  /** The distance of the square-root velocities of two curves, sample for sample. */
  public static double chord(Curve a, Curve b) {
    double sum = 0;
    for (int i = 1; i < a.samples(); i++) {
      sum += Math.pow(apart(velocity(a, i), velocity(b, i)), 2);
    }
    return Math.sqrt(sum);
  }

  private static double[] velocity(Curve curve, int i) {
    double root = Math.sqrt(apart(curve.at(i), curve.at(i - 1)));
    return IntStream.range(0, curve.channels())
        .mapToDouble(c -> root == 0 ? 0 : (curve.get(i, c) - curve.get(i - 1, c)) / root)
        .toArray();
  }

  public static double apart(double[] x, double[] y) {
    return Math.sqrt(IntStream.range(0, x.length).mapToDouble(c -> Math.pow(x[c] - y[c], 2)).sum());
  }

  /** The gap between a curve's ends, as a share of its length. */
  public static double gap(Curve curve) {
    return apart(curve.at(0), curve.at(curve.samples() - 1)) / curve.length();
  }
}
