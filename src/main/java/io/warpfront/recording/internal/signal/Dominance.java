package io.warpfront.recording.internal.signal;

import java.util.Arrays;
import java.util.List;
import java.util.OptionalInt;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;

/** Finds the one channel of several that makes up nearly all of a curve's length. */
public final class Dominance {
  private static final double NEARLY_ALL = 0.98;
  private static final int LEAST_FRAMES = 8;

  /** So many steps, spread over the curve, are enough to tell. */
  private static final int STEPS = 500;

  private Dominance() {}

  /**
   * A step of length d counts d_c² / d for channel c, so that the shares add up to the length.
   *
   * @param values each channel's value by frame, with NaN in its gaps
   */
  public static OptionalInt of(int frames, List<IntToDoubleFunction> values) {
    int channels = values.size();
    double[] shares = new double[channels];
    double[] squares = new double[channels];
    for (int frame = 1; frames >= LEAST_FRAMES && frame < frames; frame += 1 + frames / STEPS) {
      double square = 0;
      for (int c = 0; c < channels; c++) {
        double step = values.get(c).applyAsDouble(frame) - values.get(c).applyAsDouble(frame - 1);
        squares[c] = Double.isNaN(step) ? 0 : step * step;
        square += squares[c];
      }
      for (int c = 0; square > 0 && c < channels; c++) {
        shares[c] += squares[c] / Math.sqrt(square);
      }
    }
    double length = Arrays.stream(shares).sum();
    boolean several = Arrays.stream(shares).filter(share -> share > 0).count() > 1;
    return IntStream.range(0, channels)
        .filter(c -> several && shares[c] > NEARLY_ALL * length)
        .findFirst();
  }
}
