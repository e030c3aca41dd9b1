package io.warpfront.recording.internal.signal;

import io.warpfront.curve.InputException;
import io.warpfront.curve.Note;
import io.warpfront.curve.internal.Setting;
import io.warpfront.recording.Recording;
import io.warpfront.shape.FrameRange;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;

/** Where signals are missing, and how the copy that is matched gets across. */
public final class Gaps {
  /**
   * A bridge keeps the speeds at its ends for about this many seconds, so that it cannot run wild.
   */
  private static final double MOMENTUM = 0.2;

  /** The rate to assume, for choices of this kind, where none is known. */
  private static final double USUAL_RATE = 100;

  /** A position this near to a measured frame is that frame, even beside a gap. */
  private static final double SAME_FRAME = 0.01;

  private Gaps() {}

  /** A recording's rate, or one that is usual in laboratories. */
  public static double rateOrUsual(Recording recording) {
    return recording.rate().orElse(USUAL_RATE);
  }

  /** The number of frames from {@code from} to {@code to} in which a signal is missing. */
  public static int missing(Recording recording, int signal, int from, int to) {
    int count = 0;
    for (int frame = from; recording.hasGaps() && frame <= to; frame++) {
      count += recording.isMeasured(frame, signal) ? 0 : 1;
    }
    return count;
  }

  /** Whether a signal is measured in any frame. */
  public static boolean isEverSeen(Recording recording, int signal) {
    return IntStream.range(0, recording.frames()).anyMatch(f -> recording.isMeasured(f, signal));
  }

  /** Whether a column has at most one value, apart from its gaps. */
  public static boolean isConstant(Recording recording, int column) {
    return IntStream.range(0, recording.frames())
            .mapToDouble(frame -> recording.value(frame, column))
            .filter(Double::isFinite)
            .distinct()
            .limit(2)
            .count()
        < 2;
  }

  /** From the first frame in which most of some signals are measured to the last. */
  public static FrameRange window(Recording recording, List<Integer> signals) {
    IntPredicate mostlyMeasured =
        frame ->
            2 * signals.stream().filter(s -> recording.isMeasured(frame, s)).count()
                > signals.size();
    int from = 0;
    int to = recording.frames() - 1;
    while (from < to && !mostlyMeasured.test(from)) {
      from++;
    }
    while (from < to && !mostlyMeasured.test(to)) {
      to--;
    }
    if (from == to) {
      throw new InputException(
          recording.frames() < 2
              ? Note.of(recording.name() + ": at least 2 frames are needed")
              : Note.of(
                  recording.name()
                      + ": most channels are missing in nearly every frame; pick those that were measured with ",
                  Setting.CHANNELS));
    }
    return new FrameRange(from, to);
  }

  /** The first and the last frame of each run in which a test holds. */
  public static List<List<Integer>> runs(int frames, IntPredicate missing) {
    List<List<Integer>> runs = new ArrayList<>();
    for (int frame = 0, start = -1; frame <= frames; frame++) {
      boolean inside = frame < frames && missing.test(frame);
      if (!inside && start >= 0) {
        runs.add(List.of(start, frame - 1));
      }
      start = !inside ? -1 : start < 0 ? frame : start;
    }
    return runs;
  }

  /** A copy of one column. */
  public static double[] column(Recording recording, int column) {
    double[] values = new double[recording.frames()];
    Arrays.setAll(values, frame -> recording.value(frame, column));
    return values;
  }

  /**
   * Fills a column's gaps in place. Inside, a cubic leaves one end and reaches the other at their
   * own speeds. Before the first value and after the last, the column comes to rest.
   */
  public static void bridge(double[] column, double rate) {
    double[] measured = column.clone();
    double reach = Math.max(1, MOMENTUM * rate);
    for (int start = 0; start < column.length; start++) {
      if (Double.isFinite(measured[start])) {
        continue;
      }
      int before = start - 1;
      int after = start;
      while (after < column.length && !Double.isFinite(measured[after])) {
        after++;
      }
      for (int frame = start; frame < after; frame++) {
        column[frame] = across(measured, before, after, frame, reach);
      }
      start = after;
    }
  }

  private static double across(double[] values, int before, int after, int frame, double reach) {
    if (before < 0 && after == values.length) {
      return 0;
    }
    if (before < 0 || after == values.length) {
      int edge = before < 0 ? after : before;
      double coasted = reach / 2 * -Math.expm1(-2 * Math.abs(frame - edge) / reach);
      return values[edge] + coasted * outwardSpeed(values, edge, before < 0 ? -1 : 1, 0);
    }
    int span = after - before;
    double t = (frame - before) / (double) span;
    double chord = (values[after] - values[before]) / span;
    double leaving = outwardSpeed(values, before, 1, chord) - chord;
    double arriving = outwardSpeed(values, after, -1, -chord) + chord;
    double bulge = Math.min(span, reach) * t * (1 - t) * ((1 - t) * leaving + t * arriving);
    return values[before] + t * span * chord + bulge;
  }

  /** The change in one frame with which a column runs into a gap. */
  private static double outwardSpeed(double[] values, int edge, int direction, double unknown) {
    int inner = edge - direction;
    boolean known = inner >= 0 && inner < values.length && Double.isFinite(values[inner]);
    return known ? values[edge] - values[inner] : unknown;
  }

  /** A column between two frames, or NaN if either is a gap. So retiming never invents a sample. */
  public static double between(IntToDoubleFunction column, int frames, double position) {
    double clamped = Math.max(0, Math.min(frames - 1, position));
    int before = (int) clamped;
    double first = column.applyAsDouble(before);
    double value =
        clamped == before
            ? first
            : first + (clamped - before) * (column.applyAsDouble(before + 1) - first);
    boolean atFrame = Math.abs(clamped - Math.rint(clamped)) < SAME_FRAME;
    return Double.isNaN(value) && atFrame ? column.applyAsDouble((int) Math.rint(clamped)) : value;
  }
}
