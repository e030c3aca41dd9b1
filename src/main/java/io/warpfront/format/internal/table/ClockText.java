package io.warpfront.format.internal.table;

import io.warpfront.format.internal.text.NumberScanner;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Reads the times that are written as text, such as 2024-05-01T12:00:03.25Z or 0:00:03. */
final class ClockText {
  private static final Pattern TIME =
      Pattern.compile(
          "(?:\\d+[-/.]\\d+[-/.]\\d+[T _])?(?:(\\d+):)?(\\d\\d?):(\\d\\d?(?:[.,]\\d+)?)"
              + " ?(?:Z|UTC|[AP]M|[-+]\\d\\d:?\\d\\d)?");

  private ClockText() {}

  /** The seconds since midnight, or NaN. A clock may wrap round, so the date is not needed. */
  static double seconds(String text) {
    Matcher time = TIME.matcher(text);
    if (!time.matches()) {
      return Double.NaN;
    }
    double hours = time.group(1) == null ? 0 : NumberScanner.parse(time.group(1));
    return 3600 * hours
        + 60 * NumberScanner.parse(time.group(2))
        + NumberScanner.parse(time.group(3));
  }
}
