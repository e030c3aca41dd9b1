package io.warpfront.study.internal.sync;

import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import org.jtransforms.fft.DoubleFFT_1D;

/**
 * Pearson's correlation of two channels for each of a range of shifts, over the samples that both
 * have there. At shift s, sample i of B meets sample i + s of A.
 *
 * <p>The sums of products come from the FFT. The sums of one channel's values and squares are
 * running sums, unless the other has gaps: then they are products too, with its mask.
 */
final class SlidingPearson {
  /** A standardised channel whose variance over an overlap is below this stands still there. */
  private static final double STILL = 1e-9;

  private final Map<Integer, DoubleFFT_1D> transforms = new HashMap<>();

  /** The correlation at each shift, which is 0 where either stands still, and its samples. */
  @SuppressWarnings("ArrayRecordComponent") // Internal, and never compared.
  record Result(float[] correlations, float[] counts) {}

  Result of(double[] a, double[] b, int least, int most) {
    return hasGaps(a) || hasGaps(b) ? masked(a, b, least, most) : whole(a, b, least, most);
  }

  private Result whole(double[] a, double[] b, int least, int most) {
    double[] products = products(a, b, least, most);
    double[] sumsA = running(a, false);
    double[] sumsB = running(b, false);
    double[] squaresA = running(a, true);
    double[] squaresB = running(b, true);
    Result result = new Result(new float[products.length], new float[products.length]);
    for (int shift = least; shift <= most; shift++) {
      int from = Math.max(0, -shift);
      int to = Math.min(b.length, a.length - shift);
      result.counts[shift - least] = to - from;
      result.correlations[shift - least] =
          pearson(
              to - from,
              products[shift - least],
              sumsA[to + shift] - sumsA[from + shift],
              sumsB[to] - sumsB[from],
              squaresA[to + shift] - squaresA[from + shift],
              squaresB[to] - squaresB[from]);
    }
    return result;
  }

  private Result masked(double[] a, double[] b, int least, int most) {
    double[][] ofA = powers(a);
    double[][] ofB = powers(b);
    double[] counts = products(ofA[0], ofB[0], least, most);
    double[] products = products(ofA[1], ofB[1], least, most);
    double[] sumsA = products(ofA[1], ofB[0], least, most);
    double[] sumsB = products(ofA[0], ofB[1], least, most);
    double[] squaresA = products(ofA[2], ofB[0], least, most);
    double[] squaresB = products(ofA[0], ofB[2], least, most);
    Result result = new Result(new float[counts.length], new float[counts.length]);
    for (int k = 0; k < counts.length; k++) {
      double count = Math.rint(counts[k]);
      result.counts[k] = (float) count;
      result.correlations[k] =
          pearson(count, products[k], sumsA[k], sumsB[k], squaresA[k], squaresB[k]);
    }
    return result;
  }

  private static float pearson(
      double count, double product, double sumA, double sumB, double squaresA, double squaresB) {
    double spreadA = count * squaresA - sumA * sumA;
    double spreadB = count * squaresB - sumB * sumB;
    double least = STILL * count * count;
    return count > 2 && spreadA > least && spreadB > least
        ? (float) ((count * product - sumA * sumB) / Math.sqrt(spreadA * spreadB))
        : 0;
  }

  /** For each shift s, the sum of a[i + s] · b[i]. */
  private double[] products(double[] a, double[] b, int least, int most) {
    // Long enough that no wanted shift meets what has wrapped round.
    int needed = Math.max(a.length - Math.min(0, least), b.length + Math.max(0, most));
    int size = Math.max(4, 2 * Integer.highestOneBit(needed - 1));
    DoubleFFT_1D transform = transforms.computeIfAbsent(size, DoubleFFT_1D::new);
    double[] x = Arrays.copyOf(a, size);
    double[] y = Arrays.copyOf(b, size);
    transform.realForward(x);
    transform.realForward(y);
    // The first two entries are the real terms of the lowest and the highest frequency.
    x[0] *= y[0];
    x[1] *= y[1];
    for (int k = 2; k < size; k += 2) {
      double real = x[k] * y[k] + x[k + 1] * y[k + 1];
      x[k + 1] = x[k + 1] * y[k] - x[k] * y[k + 1];
      x[k] = real;
    }
    transform.realInverse(x, true);
    double[] products = new double[most - least + 1];
    for (int shift = least; shift <= most; shift++) {
      products[shift - least] = x[shift & (size - 1)];
    }
    return products;
  }

  private static double[] running(double[] values, boolean squared) {
    double[] sums = new double[values.length + 1];
    for (int k = 0; k < values.length; k++) {
      sums[k + 1] = sums[k] + (squared ? values[k] * values[k] : values[k]);
    }
    return sums;
  }

  /** The mask, the values and their squares, all zero in gaps. */
  private static double[][] powers(double[] values) {
    double[][] powers = new double[3][values.length];
    for (int k = 0; k < values.length; k++) {
      if (!Double.isNaN(values[k])) {
        powers[0][k] = 1;
        powers[1][k] = values[k];
        powers[2][k] = values[k] * values[k];
      }
    }
    return powers;
  }

  private static boolean hasGaps(double[] values) {
    for (double value : values) {
      if (Double.isNaN(value)) {
        return true;
      }
    }
    return false;
  }
}
