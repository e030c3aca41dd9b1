package io.warpfront.study;

import io.warpfront.curve.Curve;
import java.util.Arrays;
import java.util.Random;
import java.util.stream.DoubleStream;

/** A generated walk whose phase, in strides, is known in every frame. */
public final class Strides {
  private final double[] phases;
  private final Curve curve;

  /**
   * Pace wanders by 15% and size by 10%, each drawn anew for every stride.
   *
   * @param pauses the phases at which the walker stands still for two strides' time
   */
  public Strides(
      long seed, double first, double last, int channels, double noise, double... pauses) {
    Random random = new Random(seed);
    double[][] draws = new double[(int) last + 3][];
    Arrays.setAll(
        draws, k -> new double[] {random.nextDouble(-0.15, 0.15), random.nextDouble(-0.1, 0.1)});
    Curve wander = Curve.of(draws);
    DoubleStream.Builder all = DoubleStream.builder();
    int paused = 0;
    for (double phase = first; phase <= last; phase += (1 + wander.at(phase)[0]) / 110) {
      boolean stops = paused < pauses.length && phase >= pauses[paused];
      paused += stops ? 1 : 0;
      for (int k = 0; k < (stops ? 220 : 1); k++) {
        all.add(phase);
      }
    }
    phases = all.build().toArray();
    double[] values = new double[phases.length * channels];
    Arrays.setAll(
        values,
        k -> {
          double phase = phases[k / channels];
          return (1 + wander.at(phase)[1]) * angle(phase, k % channels)
              + noise * random.nextGaussian();
        });
    curve = Curve.of(values, channels);
  }

  /** Like a knee's angle, with a small and a large swing in each stride. */
  static double angle(double phase, int channel) {
    double turn = 2 * Math.PI * phase;
    return 20
        + 20 * Math.sin(turn + 1.3 * channel)
        + 12 * Math.sin(2 * turn + 0.7 + 2.1 * channel)
        + 3 * Math.sin(3 * turn + channel);
  }

  public Curve curve() {
    return curve;
  }

  /** The whole strides that the walk holds if it is cut at the phase of a frame. */
  public int wholeStrides(double frame) {
    double phase = phaseAt(frame);
    return (int)
        (Math.floor(phase - phases[0] + 0.005)
            + Math.floor(phases[phases.length - 1] - phase + 0.005));
  }

  public double phaseAt(double frame) {
    int before = Math.min(phases.length - 2, (int) frame);
    return phases[before] + (frame - before) * (phases[before + 1] - phases[before]);
  }
}
