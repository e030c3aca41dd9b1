package io.warpfront.testing;

import io.warpfront.curve.Curve;
import io.warpfront.curve.Warp;
import io.warpfront.curve.internal.Spline;
import io.warpfront.format.Clips;
import io.warpfront.motion.Clip;
import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.DoubleStream;

/** CMU's eight long captures as curves of their 56 joint angles, in radians. */
public final class LongCaptures {
  private static final List<String> TRIALS =
      List.of("01_03", "13_29", "14_02", "14_06", "14_14", "14_20", "86_01", "86_09");
  private static final int ROOT_CHANNELS = 6;
  private static final int[] GROUND_CHANNELS = {0, 2};
  private static final int CHANNELS = 56;

  private LongCaptures() {}

  /** Captures {@code from} up to {@code to}, one after the other; past the eighth they repeat. */
  public static Curve joined(int from, int to) {
    DoubleStream.Builder values = DoubleStream.builder();
    for (int k = from; k < to; k++) {
      Clip clip = capture(k);
      for (int frame = 0; frame < clip.frames(); frame++) {
        for (int c = 0; c < CHANNELS; c++) {
          values.add(Math.toRadians(clip.value(frame, ROOT_CHANNELS + c)));
        }
      }
    }
    return Curve.of(values.build().toArray(), CHANNELS);
  }

  /**
   * The captures from {@code from} on as one clip of the given length, on the first one's skeleton.
   * Each starts where the one before it ended.
   */
  public static Clip joinedClip(int from, int frames) {
    Clip first = capture(from);
    int columns = first.skeleton().columns();
    double[] values = new double[frames * columns];
    for (int k = from, at = 0; at < values.length; k++) {
      Clip clip = capture(k);
      double[] shift = new double[columns];
      for (int c : at == 0 ? new int[0] : GROUND_CHANNELS) {
        shift[c] = values[at - columns + c] - clip.value(0, c);
      }
      for (int v = 0; v < clip.frames() * columns && at < values.length; v++) {
        values[at++] = clip.value(v / columns, v % columns) + shift[v % columns];
      }
    }
    return Clip.wrap(first.skeleton(), values, first.rate());
  }

  private static Clip capture(int k) {
    return Clips.read(Needs.data("data/cmu/" + TRIALS.get(k % TRIALS.size()) + ".amc"));
  }

  /** A smooth warp of [0, last] onto itself, with slopes from 0.7 to 1.3. */
  public static DoubleUnaryOperator sway(int last) {
    double frequency = 2 * Math.PI * Math.round(last / 3000.0) / last;
    return t -> t + 0.3 / frequency * Math.sin(frequency * t);
  }

  /** The curve read along {@link #sway}, by cubic spline. */
  public static Curve retimed(Curve curve) {
    DoubleUnaryOperator sway = sway(curve.samples() - 1);
    double[] positions = new double[curve.samples()];
    Arrays.setAll(positions, sway::applyAsDouble);
    return new Spline(curve, false).sample(positions);
  }

  /** How far a warp from the retimed curve to its original is from the truth: frames RMS. */
  public static double error(Warp warp, int samples) {
    DoubleUnaryOperator sway = sway(samples - 1);
    double sum = 0;
    for (int t = 0; t < samples; t++) {
      sum += Math.pow(warp.at(t) - sway.applyAsDouble(t), 2);
    }
    return Math.sqrt(sum / samples);
  }
}
