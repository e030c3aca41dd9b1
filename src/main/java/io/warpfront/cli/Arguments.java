package io.warpfront.cli;

import java.math.BigDecimal;
import picocli.CommandLine.TypeConversionException;

/** Reads the values of options. */
final class Arguments {
  private Arguments() {}

  /** A finite decimal number. Java's own parser would also take NaN, 1f and 0x1p3. */
  static double number(String text) {
    try {
      double value = new BigDecimal(text.strip()).doubleValue();
      if (Double.isInfinite(value)) {
        throw new TypeConversionException("'" + text + "' is too large");
      }
      return value;
    } catch (NumberFormatException e) {
      throw new TypeConversionException("'" + text + "' is not a number such as 12 or 0.5");
    }
  }

  static int wholeNumber(String text) {
    double value = number(text);
    if (value != Math.rint(value)) {
      throw new TypeConversionException("'" + text + "' is not a whole number");
    }
    if (Math.abs(value) > Integer.MAX_VALUE) {
      throw new TypeConversionException("'" + text + "' is too large");
    }
    return (int) value;
  }
}
