package io.warpfront.shape.internal.grid;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Arrays;
import java.util.Locale;

/** Messages whose numbers are short and do not depend on the locale. */
public final class Wording {
  private Wording() {}

  /** Fills each {@code %s}; doubles get up to seven digits. */
  public static String format(String pattern, Object... values) {
    return String.format(Locale.ROOT, pattern, Arrays.stream(values).map(Wording::plain).toArray());
  }

  private static Object plain(Object value) {
    return value instanceof Double number && Double.isFinite(number)
        ? BigDecimal.valueOf(number).round(new MathContext(7)).stripTrailingZeros().toPlainString()
        : value;
  }
}
