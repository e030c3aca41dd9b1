package io.warpfront.curve.internal;

import io.warpfront.curve.Note;
import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;

/** Numbers and lists for notes and errors: short, and the same in every locale. */
public final class Wording {
  private static final int LONGEST_LIST = 24;

  private Wording() {}

  /** Fills each {@code %s}. A double gets up to seven digits, enough to repeat what a user gave. */
  public static String format(String pattern, Object... values) {
    if (Arrays.stream(values)
        .anyMatch(v -> v instanceof Setting || v instanceof Note.Mention || v instanceof Note)) {
      throw new IllegalArgumentException("a message that names a setting needs Note.format");
    }
    Object[] plain =
        Arrays.stream(values).map(v -> v instanceof Double d ? number(d, 7) : v).toArray();
    return String.format(Locale.ROOT, pattern, plain);
  }

  /** A measured number, to four significant digits. */
  public static String number(double value) {
    return number(value, 4);
  }

  /** A result, as the terminal and the pages list it: to six digits, unless it is tiny or huge. */
  public static String figure(double value) {
    double size = Math.abs(value);
    return size == 0 || (size >= 1e-4 && size < 1e9)
        ? number(value, 6)
        : String.format(Locale.ROOT, "%.3e", value);
  }

  /** A number to so many significant digits, with no exponent and no trailing zeros. */
  public static String number(double value, int digits) {
    if (!Double.isFinite(value)) {
      return String.valueOf(value);
    }
    BigDecimal rounded = BigDecimal.valueOf(value).round(new MathContext(digits));
    return rounded.stripTrailingZeros().toPlainString();
  }

  /** The items with commas between them; a very long list ends in a count. */
  public static String list(List<?> items) {
    return list(items, LONGEST_LIST);
  }

  /** Likewise, with at most this many items named. */
  public static String list(List<?> items, int most) {
    String named =
        items.stream().limit(most).map(Object::toString).collect(Collectors.joining(", "));
    return items.size() > most ? named + " and " + (items.size() - most) + " more" : named;
  }
}
