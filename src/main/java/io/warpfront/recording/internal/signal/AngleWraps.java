package io.warpfront.recording.internal.signal;

import io.warpfront.curve.internal.CurveArrays;
import io.warpfront.curve.internal.Pieces;
import io.warpfront.recording.Recording;
import io.warpfront.recording.Signal;
import java.util.Arrays;
import java.util.BitSet;
import java.util.DoubleSummaryStatistics;
import java.util.OptionalInt;
import java.util.function.ObjIntConsumer;
import java.util.regex.Pattern;

/** Finds and removes the jumps of a full turn in a column of angles. Gaps are passed over. */
public final class AngleWraps {
  /** A jump may miss the full turn by this share, and the steps beside it stay below the same. */
  private static final double SLACK = 1.0 / 6;

  private static final Pattern ANGLE =
      Pattern.compile(
          "(.* )?(angles?|yaw|pitch|roll|heading|azimuth|bearing|euler|[xyz]rotation)( .*)?");

  private static final Pattern CHANGE = Pattern.compile(".*(rate|vel|speed|acc).*");

  private AngleWraps() {}

  /** Whether a signal is an angle, by its unit, or else by its kind or its name. */
  public static boolean isAngle(Signal signal) {
    String words = SignalNames.words(signal.name());
    boolean unitless = signal.unit().isEmpty() && SignalNames.inBrackets(signal.name()).isEmpty();
    return unitless
        ? signal.kind() == Signal.Kind.ANGLE
            || (ANGLE.matcher(words).matches() && !CHANGE.matcher(words).matches())
        : UnitSizes.wrapsRound(signal.unit());
  }

  /** The full turn of a column, in its unit; without one, 360 or 2π by the size of its values. */
  public static double turn(double[] column, String unit) {
    if (UnitSizes.isAngle(unit)) {
      return 2 * Math.PI / UnitSizes.size(unit);
    }
    return Arrays.stream(column).anyMatch(value -> Math.abs(value) > 7) ? 360 : 2 * Math.PI;
  }

  /**
   * The columns with a gap or a step of nearly 2π or more, found in one pass: only they can wrap.
   */
  public static BitSet leaping(Recording recording) {
    ObjIntConsumer<double[]> frames = frameReader(recording);
    BitSet leaping = new BitSet();
    Pieces.map(recording.frames() - 1, (from, to) -> leaping(frames, recording.columns(), from, to))
        .forEach(leaping::or);
    return leaping;
  }

  private static BitSet leaping(ObjIntConsumer<double[]> frames, int columns, int from, int to) {
    BitSet leaping = new BitSet();
    double[] previous = new double[columns];
    double[] current = new double[columns];
    frames.accept(previous, from);
    for (int frame = from + 1; frame <= to; frame++) {
      frames.accept(current, frame);
      markLeaps(previous, current, leaping);
    }
    return leaping;
  }

  /** Copies a frame's values. A whole table shares its array with its curve, which is quicker. */
  private static ObjIntConsumer<double[]> frameReader(Recording recording) {
    if (recording.isTable() && !recording.hasGaps() && recording.frames() > 1) {
      double[] rows = CurveArrays.of(recording.toCurve());
      return (values, frame) ->
          System.arraycopy(rows, frame * values.length, values, 0, values.length);
    }
    return (values, frame) -> Arrays.setAll(values, column -> recording.value(frame, column));
  }

  /** Leaves the current values in the place of the previous ones. */
  private static void markLeaps(double[] previous, double[] current, BitSet leaping) {
    for (int column = 0; column < current.length; column++) {
      if (!(Math.abs(current[column] - previous[column]) < (1 - SLACK) * 2 * Math.PI)) {
        leaping.set(column);
      }
      previous[column] = current[column];
    }
  }

  /** The first frame to which a column jumps by about a turn, if it stays within one turn. */
  public static OptionalInt firstJump(double[] column, double turn) {
    DoubleSummaryStatistics all =
        Arrays.stream(column).filter(Double::isFinite).summaryStatistics();
    boolean signed = all.getMin() >= -0.501 * turn && all.getMax() <= 0.501 * turn;
    if (!signed && !(all.getMin() >= 0 && all.getMax() <= 1.001 * turn)) {
      return OptionalInt.empty();
    }
    OptionalInt first = OptionalInt.empty();
    int steps = 0;
    int wild = 0;
    double previous = Double.NaN;
    for (int frame = 0; frame < column.length; frame++) {
      double step = Math.abs(column[frame] - previous) / turn;
      steps += Double.isNaN(step) ? 0 : 1;
      wild += step > SLACK ? 1 : 0;
      first = first.isEmpty() && step > 1 - SLACK ? OptionalInt.of(frame) : first;
      previous = Double.isNaN(column[frame]) ? previous : column[frame];
    }
    return 2 * wild <= steps ? first : OptionalInt.empty();
  }

  /** Makes a column continuous in place, on the branch whose mean is nearest to a value. */
  public static void unwrap(double[] column, double turn, double near) {
    double previous = Double.NaN;
    for (int frame = 0; frame < column.length; frame++) {
      if (Double.isFinite(column[frame])) {
        column[frame] +=
            Double.isNaN(previous) ? 0 : turn * Math.rint((previous - column[frame]) / turn);
        previous = column[frame];
      }
    }
    double shift = turn * Math.rint((near - mean(column)) / turn);
    Arrays.setAll(column, frame -> column[frame] + shift);
  }

  /** The mean of the measured values. */
  public static double mean(double[] column) {
    return Arrays.stream(column).filter(Double::isFinite).average().orElse(0);
  }
}
