package io.warpfront.study.internal.cycle;

import io.warpfront.curve.Curve;
import io.warpfront.recording.Recording;
import io.warpfront.recording.internal.signal.Gaps;
import io.warpfront.shape.internal.math.Polygons;
import io.warpfront.study.internal.trial.PreparedTrial;
import java.util.Arrays;
import java.util.OptionalDouble;
import java.util.function.IntToDoubleFunction;

/** Where to sample a trial so that its samples are even in time, as the search for cycles needs. */
final class EvenSamples {
  /** No trial gets more than so many samples for a frame. */
  private static final int DENSEST = 16;

  /** In the frames of the trial's matched curve. */
  private final double[] positions;

  private EvenSamples(double[] positions) {
    this.positions = positions;
  }

  /** At a rate that all trials share, or 0 if they have none. Uneven frames go by their times. */
  static EvenSamples of(PreparedTrial trial, double rate) {
    Recording clock = trial.measured();
    int frames = trial.matched().samples() - 1;
    double density = rate > 0 ? rate / rate(trial).orElse(rate) : 1;
    int segments = (int) Math.round(frames * Math.min(density, DENSEST));
    double[] positions = new double[segments + 1];
    Arrays.setAll(positions, k -> (double) frames * k / segments);
    if (clock.rate().isEmpty() && rate(trial).isPresent()) {
      IntToDoubleFunction time = frame -> clock.time(trial.first() + frame).orElseThrow();
      double span = time.applyAsDouble(frames) - time.applyAsDouble(0);
      for (int k = 1, frame = 0; k < segments; k++) {
        double wanted = time.applyAsDouble(0) + span * k / segments;
        while (frame + 1 < frames && time.applyAsDouble(frame + 1) <= wanted) {
          frame++;
        }
        double before = time.applyAsDouble(frame);
        positions[k] = frame + (wanted - before) / (time.applyAsDouble(frame + 1) - before);
      }
    }
    return new EvenSamples(positions);
  }

  /** A trial's rate, or the mean rate of its uneven times. */
  static OptionalDouble rate(PreparedTrial trial) {
    Recording clock = trial.measured();
    double span = clock.time(trial.last()).orElse(0) - clock.time(trial.first()).orElse(0);
    return clock.rate().isPresent() || !(span > 0)
        ? clock.rate()
        : OptionalDouble.of((trial.last() - trial.first()) / span);
  }

  Curve sampled(Curve curve) {
    return Polygons.sample(curve, positions, false);
  }

  /** The frame at which a fractional sample lies. */
  double frame(double sample) {
    return Gaps.between(k -> positions[k], positions.length, sample);
  }
}
