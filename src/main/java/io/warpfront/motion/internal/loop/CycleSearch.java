package io.warpfront.motion.internal.loop;

import io.warpfront.curve.Curve;
import io.warpfront.curve.InputException;
import io.warpfront.curve.Note;
import io.warpfront.curve.internal.Gaussian;
import io.warpfront.curve.internal.Setting;
import io.warpfront.motion.internal.body.BodyModel;
import io.warpfront.motion.internal.edit.RootPath;
import io.warpfront.motion.internal.math.EulerAngles;
import io.warpfront.motion.internal.math.Track;
import io.warpfront.shape.FrameRange;
import java.util.function.ToDoubleBiFunction;

/**
 * Finds the stretch of a clip that repeats best: the one whose ends differ least in pose, velocity
 * and heading, relative to how much the body moves between them. Cycles are of bounded length, so
 * the time is linear in the frames.
 */
public final class CycleSearch {
  /** Bounds on a cycle's seconds. */
  private static final double SHORTEST = 0.4;

  private static final double LONGEST = 4;

  /** The rate of the first, coarse pass. */
  private static final double COARSE_RATE = 30;

  private static final double SMOOTHING = 0.025;

  /** A difference in velocity counts as the difference in pose that it makes in these seconds. */
  private static final double HORIZON = 0.1;

  /** Every seam is charged this share of the clip's variance, so that standing still cannot win. */
  private static final double LEAST_MISMATCH = 0.01;

  /** The extra cost of each second, which picks one stride rather than two that are no better. */
  private static final double BREVITY = 0.1;

  private final String name;
  private final int first;
  private final double rate;
  private final int last;
  private final int channels;
  private final double[] poses;
  private final ToDoubleBiFunction<Integer, Integer> rootMismatch;

  /** Running sums of the poses and of their squared lengths, for the variance of any stretch. */
  private final double[] sums;

  private final double[] squares;
  private final double leastMismatch;

  /** Judges poses by a curve with one sample for each frame of the clip. */
  public CycleSearch(BodyModel body, Curve whole, FrameRange frames) {
    this(body.clip().name(), whole, frames, body.clip().rate(), rootMismatch(body, frames));
  }

  /**
   * Searches some frames of any curve of poses.
   *
   * @param rootMismatch a further squared cost of a seam between two frames, counted from the first
   */
  public CycleSearch(
      String name,
      Curve whole,
      FrameRange frames,
      double rate,
      ToDoubleBiFunction<Integer, Integer> rootMismatch) {
    Curve curve = whole.crop(frames.from(), frames.to());
    this.name = name;
    this.first = frames.from();
    this.rate = rate;
    this.last = curve.samples() - 1;
    this.channels = curve.channels();
    this.poses = Gaussian.smooth(curve.toArray(), channels, SMOOTHING * rate);
    this.rootMismatch = rootMismatch;
    this.sums = new double[poses.length + channels];
    this.squares = new double[last + 2];
    for (int frame = 0; frame <= last; frame++) {
      squares[frame + 1] = squares[frame];
      for (int k = frame * channels; k < (frame + 1) * channels; k++) {
        sums[k + channels] = sums[k] + poses[k];
        squares[frame + 1] += poses[k] * poses[k];
      }
    }
    this.leastMismatch = LEAST_MISMATCH * variance(0, last);
  }

  public FrameRange best() {
    int shortest = (int) Math.max(4, Math.ceil(SHORTEST * rate));
    if (shortest > last) {
      throw new InputException(
          Note.of(name + " is too short to search for a cycle; give one with ", Setting.RANGE));
    }
    int longest = (int) Math.max(shortest, Math.min(last, LONGEST * rate));
    int stride = (int) Math.max(1, Math.round(rate / COARSE_RATE));
    FrameRange coarse = cheapest(0, last, shortest, longest, stride);
    FrameRange best = coarse;
    // The coarse pass may favour several strides, merely because their sum falls on its grid.
    for (int parts = 1; (coarse.to() - coarse.from()) / parts >= shortest; parts++) {
      int length = (coarse.to() - coarse.from()) / parts;
      FrameRange fine =
          cheapest(
              Math.max(0, coarse.from() - stride),
              coarse.from() + stride,
              Math.max(shortest, length - stride),
              length + stride,
              1);
      best = cost(fine.from(), fine.to()) < cost(best.from(), best.to()) ? fine : best;
    }
    return new FrameRange(best.from() + first, best.to() + first);
  }

  private FrameRange cheapest(int earliest, int latest, int shortest, int longest, int stride) {
    FrameRange best = new FrameRange(earliest, earliest + shortest);
    double least = Double.POSITIVE_INFINITY;
    for (int from = earliest; from <= latest; from += stride) {
      for (int to = from + shortest; to <= Math.min(last, from + longest); to += stride) {
        double cost = cost(from, to);
        if (cost < least) {
          least = cost;
          best = new FrameRange(from, to);
        }
      }
    }
    return best;
  }

  private double cost(int from, int to) {
    return (poseMismatch(from, to) + rootMismatch.applyAsDouble(from, to) + leastMismatch)
        * (1 + BREVITY * (to - from) / rate)
        / Math.max(1e-12, variance(from, to));
  }

  private double poseMismatch(int from, int to) {
    int stepFrom = Math.min(from, last - 1) * channels;
    int stepTo = Math.min(to, last - 1) * channels;
    double sum = 0;
    for (int c = 0; c < channels; c++) {
      double gap = poses[to * channels + c] - poses[from * channels + c];
      double jump =
          (poses[stepTo + channels + c] - poses[stepTo + c])
              - (poses[stepFrom + channels + c] - poses[stepFrom + c]);
      sum += gap * gap + square(jump * HORIZON * rate);
    }
    return sum;
  }

  /** Lengths are in legs, which makes them comparable to a hip's radians. */
  private static ToDoubleBiFunction<Integer, Integer> rootMismatch(
      BodyModel body, FrameRange frames) {
    double rate = body.clip().rate();
    int last = frames.to() - frames.from();
    RootPath root = RootPath.of(body, frames, 1 / body.rest().size());
    Track steps = root.steps().smoothed(SMOOTHING * rate);
    return (from, to) -> {
      double turn = EulerAngles.unwrap(root.heading().get(to, 0) - root.heading().get(from, 0), 0);
      double jump = steps.change(Math.min(from, last - 1), Math.min(to, last - 1)).length();
      double rise = root.position().change(from, to).y();
      // On stairs, the rise that is to be expected is no mismatch.
      double climb = root.position().change(0, last).y() * (to - from) / last;
      return square(turn)
          + Math.min(square(rise), square(rise - climb))
          + square(jump * HORIZON * rate);
    };
  }

  private double variance(int from, int to) {
    double count = to - from + 1;
    double variance = (squares[to + 1] - squares[from]) / count;
    for (int c = 0; c < channels; c++) {
      variance -= square((sums[(to + 1) * channels + c] - sums[from * channels + c]) / count);
    }
    return variance;
  }

  private static double square(double value) {
    return value * value;
  }
}
