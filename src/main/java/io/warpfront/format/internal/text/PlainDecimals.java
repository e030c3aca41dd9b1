package io.warpfront.format.internal.text;

import java.util.stream.DoubleStream;

/**
 * Rounds a whole number divided by a power of ten exactly. Nearly every number in a capture is of
 * that kind, and this takes a fraction of the time that a general parser does.
 */
final class PlainDecimals {
  /** The powers of ten that a double holds exactly. */
  private static final double[] POWERS = DoubleStream.iterate(1, p -> 10 * p).limit(23).toArray();

  /** Dekker's factor, which cuts a double into two halves whose products are exact. */
  private static final double SPLITTER = 0x1p27 + 1;

  /** Far more than the relative error of the correction below. */
  private static final double DOUBT = 1e-9;

  private PlainDecimals() {}

  /** {@code digits / 10^decimals}, or NaN if a general parser must decide. */
  static double value(long digits, int decimals) {
    if (digits < 0 || decimals >= POWERS.length) {
      return Double.NaN;
    }
    double power = POWERS[decimals];
    double rounded = (double) digits;
    double quotient = rounded / power;
    // Numbers of full precision fall on both sides of 2^53 at random, so they all go on.
    if (digits < 1L << 40) {
      return quotient; // One operation on two exact values rounds correctly.
    }
    double product = quotient * power;
    double remainder = (rounded - product) - productError(quotient, power, product);
    double correction = (remainder + (double) (digits - (long) rounded)) / power;
    double result = quotient + correction * (1 - DOUBT);
    return result == quotient + correction * (1 + DOUBT) ? result : Double.NaN;
  }

  /** x·y less its rounded value, exactly. */
  private static double productError(double x, double y, double product) {
    double xHigh = SPLITTER * x - (SPLITTER * x - x);
    double yHigh = SPLITTER * y - (SPLITTER * y - y);
    double xLow = x - xHigh;
    double yLow = y - yHigh;
    return xHigh * yHigh - product + xHigh * yLow + xLow * yHigh + xLow * yLow;
  }
}
