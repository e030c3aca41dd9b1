package io.warpfront.motion;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.List;

/** Phrases for notes and errors. */
final class Words {
  private static final int LONGEST_LIST = 24;

  private Words() {}

  /** The items with commas between them; a very long list ends in a count. */
  static String list(List<String> items) {
    if (items.size() <= LONGEST_LIST) {
      return String.join(", ", items);
    }
    return list(items.subList(0, LONGEST_LIST)) + " and " + (items.size() - LONGEST_LIST) + " more";
  }

  /** A number to four significant digits. */
  static String number(double value) {
    return BigDecimal.valueOf(value).round(new MathContext(4)).stripTrailingZeros().toPlainString();
  }
}
