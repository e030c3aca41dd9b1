package io.warpfront.cli.file;

import io.warpfront.curve.InputException;
import io.warpfront.shape.FrameRange;
import java.math.BigDecimal;

/** Reads the numbers and ranges that options and the names of inputs hold. */
public final class Numbers {
  private Numbers() {}

  /** A finite decimal number. Java's own parser would also take NaN, 1f and 0x1p3. */
  public static double number(String text) {
    try {
      return atMost(Double.MAX_VALUE, new BigDecimal(text.strip()).doubleValue(), text);
    } catch (NumberFormatException e) {
      throw new InputException("'" + text + "' is not a number such as 12 or 0.5", e);
    }
  }

  public static int wholeNumber(String text) {
    double value = number(text);
    if (value != Math.rint(value)) {
      throw new InputException("'" + text + "' is not a whole number");
    }
    return nearest(text);
  }

  /**
   * {@code FROM:TO}. An end between two frames, as {@code info} prints them, goes to the nearer.
   */
  public static FrameRange range(String text) {
    String[] parts = text.split(":", -1);
    if (parts.length != 2) {
      throw new InputException("'" + text + "' is not FROM:TO, such as 10:250");
    }
    return new FrameRange(nearest(parts[0]), nearest(parts[1]));
  }

  private static int nearest(String text) {
    return (int) Math.round(atMost(Integer.MAX_VALUE, number(text), text));
  }

  private static double atMost(double most, double value, String text) {
    if (Math.abs(value) > most) {
      throw new InputException("'" + text + "' is too large");
    }
    return value;
  }
}
