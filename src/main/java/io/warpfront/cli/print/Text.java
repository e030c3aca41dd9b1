package io.warpfront.cli.print;

import io.warpfront.curve.internal.Wording;
import java.math.BigDecimal;
import java.util.Locale;

/** Numbers and names as people read them, the same in every locale. */
public final class Text {
  private Text() {}

  public static String format(String format, Object... values) {
    return String.format(Locale.ROOT, format, values);
  }

  /** At most six significant digits, with an exponent only for the very large or small. */
  public static String number(double value) {
    return Double.isFinite(value) ? Wording.figure(value) : "-";
  }

  /** A position, to a hundredth of a frame and with no trailing zeros. */
  public static String frame(double position) {
    return BigDecimal.valueOf(Math.round(position * 100), 2).stripTrailingZeros().toPlainString();
  }

  /** A length of time: {@code 0.25 s}, {@code 42 s}, {@code 3 min 05 s} or {@code 2 h 10 min}. */
  public static String duration(double seconds) {
    long whole = Math.round(seconds);
    if (seconds < 10) {
      return format("%.2f s", seconds);
    }
    if (whole < 60) {
      return whole + " s";
    }
    return whole < 3600
        ? format("%d min %02d s", whole / 60, whole % 60)
        : format("%d h %02d min", whole / 3600, whole / 60 % 60);
  }

  /** A constant as the command line spells it. */
  public static String name(Enum<?> constant) {
    return constant.name().toLowerCase(Locale.ROOT).replace('_', '-');
  }

  /** Replaces control characters, with which a name from a file could steer the terminal. */
  public static String printable(String text) {
    char[] letters = text.toCharArray();
    for (int k = 0; k < letters.length; k++) {
      if (Character.isISOControl(letters[k])) {
        letters[k] = letters[k] == '\t' ? ' ' : '?';
      }
    }
    return new String(letters);
  }
}
