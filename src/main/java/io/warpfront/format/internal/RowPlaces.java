package io.warpfront.format.internal;

import io.warpfront.curve.internal.Quantiles;
import io.warpfront.recording.Recording;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.DoublePredicate;
import java.util.function.IntToDoubleFunction;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;

/** Where a clock or a counter puts a file's rows. A sample that it skips is a frame of gaps. */
public final class RowPlaces {
  /** A step is compared with so many steps on either side. */
  private static final int NEIGHBOURS = 5;

  private static final int WIDER = 200;

  private static final double MOST_SKIPS = 1.0 / 3;

  /** In fewer rows, skipped samples cannot be told from uneven ones. */
  private static final int LEAST_ROWS = 8;

  /** The frame of each row. */
  private final int[] frames;

  /** The frame after the last pause that was closed up, or 0. */
  private int pause;

  private RowPlaces(int rows, long mostFrames, IntToDoubleFunction stepsToRow) {
    frames = new int[rows];
    for (int row = 0, before = -1; row < rows; before = frames[row++]) {
      double frame = before + Math.max(1, Math.rint(stepsToRow.applyAsDouble(row)));
      frames[row] = frame + rows - row <= mostFrames ? (int) frame : before + 1;
      pause = frames[row] < frame ? frames[row] : pause;
    }
  }

  /** What is mostly missing cannot be matched, so a pause that outlasts all rows is no gap. */
  private static RowPlaces skipping(int rows, IntToDoubleFunction stepsToRow) {
    long most = Math.min(InputLimits.FRAMES, 2L * rows);
    return new RowPlaces(rows, most, row -> row == 0 ? 1 : stepsToRow.applyAsDouble(row));
  }

  /** Rows that have so many empty frames above each. */
  public static RowPlaces belowEmpty(int rows, IntUnaryOperator emptyAbove) {
    return new RowPlaces(rows, InputLimits.FRAMES, row -> 1 + emptyAbove.applyAsInt(row));
  }

  /**
   * By the numbers of the frames. A number that repeats or falls takes the next frame. A counter
   * that skips all the time counts something else too, such as the packets of several sensors.
   */
  public static RowPlaces byCounter(double[] counts) {
    double[] rises = Arrays.stream(steps(counts)).filter(step -> step > 0).toArray();
    double usual = rises.length == 0 ? 1 : Quantiles.above(rises, 0.25);
    long skips = Arrays.stream(rises).filter(step -> step > 1.5 * usual).count();
    boolean shared = skips > Math.max(2, MOST_SKIPS * rises.length);
    return skipping(counts.length, row -> shared ? 1 : (counts[row] - counts[row - 1]) / usual);
  }

  /** By times that do not fall. Only a long step among steady ones is a skip. */
  public static RowPlaces byTimes(double[] times) {
    double[] steps = steps(times);
    boolean judged = times.length >= LEAST_ROWS && FrameRates.roundedStep(times).isEmpty();
    return skipping(times.length, row -> judged ? beats(steps, row - 1) : 1);
  }

  /** How many of the steps around it one step lasts. A sample that was only late is no skip. */
  private static double beats(double[] steps, int at) {
    int from = Math.max(0, at - NEIGHBOURS);
    if (steps[at] <= 1.2 * steps[from]
        && steps[at] <= 1.2 * steps[Math.min(steps.length - 1, at + 1)]
        && steps[at] <= 1.2 * steps[Math.max(0, at - 1)]) {
      return 1;
    }
    double[] near = Arrays.copyOfRange(steps, from, Math.min(steps.length, at + NEIGHBOURS + 1));
    double usual = Quantiles.median(near);
    double beats = steps[at] / usual;
    if (!(beats > 1.5 && usual > 0)) {
      return 1;
    }
    double slack = beats > 4 ? 0.5 : FrameRates.JITTER;
    DoublePredicate steady = step -> Math.abs(step / usual - 1) <= slack;
    boolean late = beats < 4 && Arrays.stream(near).anyMatch(it -> it / usual < 0.6);
    if (late || 3 * Arrays.stream(near).filter(steady).count() < 2L * near.length) {
      return 1;
    }
    // The mean of many steps is finer than a single rounded one.
    double[] wider =
        Arrays.copyOfRange(steps, Math.max(0, at - WIDER), Math.min(steps.length, at + WIDER));
    return steps[at] / Arrays.stream(wider).filter(steady).average().orElse(usual);
  }

  /** The median of the first rises of a clock, or 0 if it has none. */
  public static double usualRise(double[] values) {
    double[] rises =
        IntStream.range(1, values.length)
            .mapToDouble(k -> values[k] - values[k - 1])
            .filter(step -> step > 0)
            .limit(5L * WIDER)
            .toArray();
    return rises.length == 0 ? 0 : Quantiles.median(rises);
  }

  /** The differences of successive values. */
  public static double[] steps(double[] values) {
    double[] steps = new double[Math.max(0, values.length - 1)];
    Arrays.setAll(steps, k -> values[k + 1] - values[k]);
    return steps;
  }

  /** Tells of the samples that are skipped, and of the pauses that are too long for a gap. */
  public List<String> notes() {
    List<String> notes = new ArrayList<>();
    if (skipped() > 0) {
      notes.add(
          "the clock skips "
              + skipped()
              + (skipped() == 1 ? " sample, which is a gap" : " samples, which are gaps"));
    }
    if (pause > 0) {
      notes.add(
          "the clock pauses before frame "
              + pause
              + " for longer than the rows last, so that is no gap");
    }
    return notes;
  }

  /** The number of frames that hold no row. */
  public int skipped() {
    return frames[frames.length - 1] + 1 - frames.length;
  }

  /** The row of each frame, or −1. */
  public int[] rows() {
    int[] rows = new int[frames.length + skipped()];
    Arrays.fill(rows, -1);
    for (int row = 0; row < frames.length; row++) {
      rows[frames[row]] = row;
    }
    return rows;
  }

  /** A clock for all frames, which runs on evenly through the skipped ones. */
  public double[] clock(double[] ofRows) {
    return runOn(Arrays.stream(rows()).mapToDouble(r -> r < 0 ? Double.NaN : ofRows[r]).toArray());
  }

  /** Fills the gaps of a clock in place: evenly between its values, and at its pace beyond them. */
  public static double[] runOn(double[] clock) {
    int[] known = IntStream.range(0, clock.length).filter(k -> !Double.isNaN(clock[k])).toArray();
    for (int k = 0, next = 1; known.length > 1 && k < clock.length; k++) {
      next += k > known[next] && next + 1 < known.length ? 1 : 0;
      int from = known[next - 1];
      if (Double.isNaN(clock[k])) {
        double pace = (clock[known[next]] - clock[from]) / (known[next] - from);
        clock[k] = Math.rint((clock[from] + (k - from) * pace) * 1e9) / 1e9;
      }
    }
    return clock;
  }

  /** A recording of the rows with its gaps put in. It has no clock and no events. */
  public Recording spread(Recording ofRows) {
    if (skipped() == 0) {
      return ofRows;
    }
    int[] rows = rows();
    int width = ofRows.columns();
    double[] values = new double[Math.multiplyExact(rows.length, width)];
    Arrays.setAll(
        values, k -> rows[k / width] < 0 ? Double.NaN : ofRows.value(rows[k / width], k % width));
    IntToDoubleFunction row = frame -> rows[frame] < 0 ? Double.NaN : rows[frame];
    return Recording.wrap(ofRows.signals(), values)
        .withCarried(ofRows.carried().stream().map(column -> column.at(rows.length, row)).toList());
  }
}
