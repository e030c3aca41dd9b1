package io.warpfront.study.internal.trial;

import io.warpfront.curve.Curve;
import io.warpfront.recording.Event;
import io.warpfront.recording.Recording;
import io.warpfront.recording.internal.signal.Gaps;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntUnaryOperator;

/**
 * A cycle of a trial, or all of it, between two frames that may be fractional.
 *
 * @param cycle its number within the trial, from 1; 0 for a whole trial
 * @param other whether it repeats another movement than most of the trial's cycles
 */
public record Excerpt(PreparedTrial trial, int cycle, double from, double to, boolean other) {
  /** Frames closer than this are one, so that rounding does not move an event inside. */
  private static final double SAME_FRAME = 1e-6;

  public String name() {
    return cycle == 0 ? trial.name() : trial.name() + ", cycle " + cycle;
  }

  public Excerpt numbered(int number) {
    return new Excerpt(trial, number, from, to, other);
  }

  public double frames() {
    return to - from;
  }

  /** The matched curve at about its own rate. */
  public Curve matched() {
    if (cycle == 0) {
      return trial.matched();
    }
    // Whole frames, since interpolation would hide from the denoiser how noisy they are.
    return trial.matched().crop((int) from - trial.first(), (int) Math.ceil(to) - trial.first());
  }

  /** Where {@link #from} lies in {@link #matched()}. */
  public double lead() {
    return from - (int) from;
  }

  /** The events strictly between its ends. */
  public List<Event> events() {
    return trial.measured().events().stream()
        .filter(event -> event.frame() > from + SAME_FRAME && event.frame() < to - SAME_FRAME)
        .toList();
  }

  /** The measured values at a frame, NaN in a gap. The frames of a closed trial go round. */
  public double[] measuredAt(double frame, boolean closed) {
    Recording measured = trial.measured();
    int first = trial.first();
    int lap = trial.last() - first;
    double at = closed ? frame - lap * Math.floor((frame - first) / lap) : frame;
    IntUnaryOperator row = f -> closed && f >= first + lap ? f - lap : f;
    double[] values = new double[measured.columns()];
    Arrays.setAll(
        values,
        c ->
            Gaps.between(
                f -> measured.value(row.applyAsInt(f), c),
                Math.max(measured.frames(), first + lap + 1),
                at));
    return values;
  }
}
