package io.warpfront.format.internal.text;

import static java.nio.charset.StandardCharsets.UTF_8;

import ch.randelshofer.fastdoubleparser.JavaDoubleParser;
import io.warpfront.format.internal.InputLimits;
import java.util.Arrays;
import java.util.regex.Pattern;

/**
 * Reads decimal numbers with a point or a comma. They are rounded exactly, so that every spelling
 * of a value gives the same double.
 */
public final class NumberScanner {
  private static final Pattern MISSING =
      Pattern.compile(
          "(?i)[-+]?(nan(\\(\\w*\\))?|inf(inity)?|n/?a|null|none|1\\.#\\w+"
              + "|#(n/a|div/0!|value!|ref!|num!|name\\?|null!))");

  private NumberScanner() {}

  /** The number that a slice spells, or NaN if it spells none or one past the limit. */
  static double parse(byte[] bytes, int from, int to) {
    int mark = afterWholePart(bytes, from, to);
    int sign = mark < to ? bytes[mark] : '.';
    // Java's own spellings, such as 0x1p3, 1f and NaN, are no numbers in a file.
    if (from == to
        || (sign != '.' && sign != ',' && (sign | 0x20) != 'e')
        || !(isDigit(bytes[to - 1]) || bytes[to - 1] == '.')) {
      return Double.NaN;
    }
    try {
      double value =
          sign == ','
              ? JavaDoubleParser.parseDouble(
                  new String(bytes, from, to - from, UTF_8).replace(',', '.'))
              : JavaDoubleParser.parseDouble(bytes, from, to - from);
      // Adding zero turns "-0.0" into plain zero.
      return Math.abs(value) <= InputLimits.MAGNITUDE ? value + 0.0 : Double.NaN;
    } catch (NumberFormatException e) {
      return Double.NaN;
    }
  }

  /** The position after a number's sign and first digits, where its decimal mark stands if any. */
  static int afterWholePart(byte[] bytes, int from, int to) {
    // Minus signs come at random, so no branch depends on them. '-' is '+' plus 2.
    int signs = ((((bytes[from] - '+') & 0xFD) - 1) >>> 31);
    return ByteSearch.afterDigits(bytes, from + signs, to);
  }

  static boolean isDigit(byte c) {
    return c >= '0' && c <= '9';
  }

  /** The number that a whole text spells, or NaN. Typeset minus signs and spaces are allowed. */
  public static double parse(String text) {
    byte[] bytes = plain(text).getBytes(UTF_8);
    return parse(Arrays.copyOf(bytes, bytes.length + Long.BYTES), 0, bytes.length);
  }

  /** The text with typeset minus signs and spaces made plain, and trimmed. */
  public static String plain(String text) {
    return text.replace('\u2212', '-').replace('\u00A0', ' ').replace('\u202F', ' ').trim();
  }

  /** Why a text that should be a number is none, with the remedy. */
  public static String complaint(String text) {
    String quoted = TextFile.quoted(text);
    if (isMissingValue(text)) {
      return quoted + " is not a finite number; fill the gap or remove the row";
    }
    if (text.matches("[-+]?\\d*+[.,]?\\d*+([eE][-+]?\\d++)?") && text.matches("[-+.,]*+\\d.*")) {
      return quoted + " is larger than the limit of 1e100";
    }
    if (text.matches("[-+]?\\d{1,3}([.,' \\u00A0\\u202F\\u2019]\\d{3}){1,9}([.,]\\d++)?")) {
      return quoted + " is not a plain number; save it without thousands separators";
    }
    return "expected a number, but found " + quoted;
  }

  /** Whether the text is one of the ways in which programs write "no value". */
  public static boolean isMissingValue(String text) {
    return MISSING.matcher(text).matches();
  }
}
