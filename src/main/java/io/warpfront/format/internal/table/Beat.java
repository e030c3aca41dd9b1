package io.warpfront.format.internal.table;

import io.warpfront.curve.internal.Quantiles;
import io.warpfront.format.internal.FrameRates;
import io.warpfront.format.internal.RowPlaces;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;

/**
 * Tells a clock from motion by its values alone. A walker's forward position rises as steadily, but
 * it swings smoothly about its straight line. A clock misses that line only by rounding or jitter.
 */
final class Beat {
  private static final int LEAST_ROWS = 8;

  /** From so many rows on, jitter can be told from a swing. */
  static final int MANY_ROWS = 20;

  /** A short first column may miss its beat by this share of a step, which allows for rounding. */
  private static final double FIRST_JITTER = 0.15;

  /** The share of the steps that may skip or repeat, and that share in a first column. */
  private static final double ODD_STEPS = 0.1;

  private static final double FIRST_ODD_STEPS = 0.4;

  /** No body keeps its speed to within this share, but a clock that drifts does. */
  private static final double STEADY = 0.005;

  /** A calendar's clock starts more than so many steps from zero. */
  private static final double FAR = 1e7;

  private Beat() {}

  /** Whether values that never fall keep a beat. */
  static boolean isKept(double[] values, boolean first) {
    if (values.length < MANY_ROWS && first && values.length >= 4) {
      return FrameRates.evenStep(values, FIRST_JITTER).isPresent();
    }
    double[] steps = RowPlaces.steps(values);
    double usual = steps.length + 1 < LEAST_ROWS ? 0 : Quantiles.median(steps);
    if (!(usual > 0)) {
      return false;
    }
    double[] beats = Arrays.stream(steps).map(step -> Math.rint(step / usual)).toArray();
    double fine =
        Arrays.stream(steps).filter(step -> Math.rint(step / usual) == 1).average().orElse(usual);
    Arrays.setAll(beats, k -> Math.rint(steps[k] / fine));
    long odd = Arrays.stream(beats).filter(count -> count != 1).count();
    boolean epoch = values[0] > FAR * usual && values[0] > 1e9;
    long exact = Arrays.stream(steps).filter(step -> Math.abs(step / usual - 1) < STEADY).count();
    return epoch
        || (exact >= (1 - ODD_STEPS) * steps.length
            && FrameRates.lastDigit(values) < STEADY * usual)
        || (odd <= (first ? FIRST_ODD_STEPS : ODD_STEPS) * steps.length && fits(values, beats));
  }

  private static boolean fits(double[] values, double[] beats) {
    double step = (values[values.length - 1] - values[0]) / Arrays.stream(beats).sum();
    double[] misses = new double[values.length];
    for (int k = 1; k < values.length; k++) {
      misses[k] = misses[k - 1] + values[k] - values[k - 1] - beats[k - 1] * step;
    }
    DoubleSummaryStatistics all = Arrays.stream(misses).summaryStatistics();
    double span = all.getMax() - all.getMin();
    double digit = FrameRates.lastDigit(values);
    if (span <= 0.002 * step + (digit < step ? 1.5 * digit : 0)) {
      return true;
    }
    // Independent misses change from row to row by twice their variance, and a swing by far less.
    double variance = Arrays.stream(misses).map(m -> Math.pow(m - all.getAverage(), 2)).sum();
    double change = Arrays.stream(RowPlaces.steps(misses)).map(m -> m * m).sum();
    return values.length >= MANY_ROWS && span <= step && change > variance;
  }
}
