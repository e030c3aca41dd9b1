package io.warpfront.format.internal.text;

import static java.nio.charset.StandardCharsets.UTF_8;

import ch.randelshofer.fastdoubleparser.JavaDoubleParser;
import io.warpfront.format.internal.InputLimits;
import java.util.Arrays;
import java.util.regex.Pattern;

/**
 * Reads decimal numbers straight from bytes, with a point or a comma, and rounds them exactly, so
 * that every spelling of a value gives the same double. This class finds where a number ends, and
 * FastDoubleParser converts what {@link PlainDecimals} cannot.
 */
public final class NumberScanner {
  private static final Pattern MISSING =
      Pattern.compile(
          "(?i)[-+]?(nan(\\(\\w*\\))?|inf(inity)?|n/?a|null|none|1\\.#\\w+"
              + "|#(n/a|div/0!|value!|ref!|num!|name\\?|null!))");

  private final byte[] bytes;
  private final ByteLanes lanes;

  private int stop;
  private int mark;

  public NumberScanner(byte[] bytes) {
    this.bytes = bytes;
    this.lanes = new ByteLanes(bytes);
  }

  /**
   * The number that starts at {@code from}, or NaN if none does or it is past the limit. It ends at
   * {@link #stop()}, which may be before {@code to}.
   */
  public double scan(int from, int to) {
    int first = afterSign(from, to);
    stop = lanes.afterDigits(first, to);
    int digits = stop - first;
    mark = -1;
    if (stop < to && (bytes[stop] == '.' || isDecimalComma(stop, to))) {
      mark = stop;
      stop = lanes.afterDigits(mark + 1, to);
      digits += stop - mark - 1;
    }
    if (digits == 0) {
      return Double.NaN;
    }
    if (stop < to && (bytes[stop] | 0x20) == 'e') {
      int exponent = afterSign(stop + 1, to);
      int end = lanes.afterDigits(exponent, to);
      stop = end > exponent ? end : stop;
    } else {
      double size = plainSize(first);
      if (!Double.isNaN(size)) {
        return bytes[from] == '-' ? 0 - size : size;
      }
    }
    double value = convert(from) + 0.0; // Adding zero turns "-0.0" into plain zero.
    return Math.abs(value) <= InputLimits.MAGNITUDE ? value : Double.NaN;
  }

  /** As {@link #scan}, but quicker if the number is a plain fraction that ends at {@code to}. */
  double scanCell(int from, int to) {
    // Minus signs come at random, so no branch depends on them.
    int minus = (((bytes[from] & 0xFF) ^ '-') - 1) >>> 31;
    int point = lanes.afterFewDigits(from + minus);
    int decimals = to - point - 1;
    boolean fits = decimals > 0 && decimals <= ByteLanes.MOST_DECIMALS;
    if (fits && from >= ByteLanes.MOST_DECIMALS && bytes[point] == '.') {
      double size = PlainDecimals.value(lanes.digitsAround(from + minus, point, to), decimals);
      if (!Double.isNaN(size)) {
        mark = point;
        stop = to;
        return size * (1 - 2 * minus) + 0.0;
      }
    }
    return scan(from, to);
  }

  /** "1." is a number, but in "1, 2" the comma separates. */
  private boolean isDecimalComma(int at, int to) {
    return bytes[at] == ',' && at + 1 < to && isDigit(bytes[at + 1]);
  }

  private int afterSign(int at, int to) {
    return at < to && (bytes[at] == '-' || bytes[at] == '+') ? at + 1 : at;
  }

  private double plainSize(int first) {
    return mark < 0
        ? PlainDecimals.value(lanes.appendDigits(0, first, stop), 0)
        : PlainDecimals.value(
            lanes.appendDigits(lanes.appendDigits(0, first, mark), mark + 1, stop),
            stop - mark - 1);
  }

  private double convert(int from) {
    if (mark < 0 || bytes[mark] == '.') {
      return JavaDoubleParser.parseDouble(bytes, from, stop - from);
    }
    byte[] pointed = Arrays.copyOfRange(bytes, from, stop);
    pointed[mark - from] = '.';
    return JavaDoubleParser.parseDouble(pointed);
  }

  /** Where the last number ended. */
  public int stop() {
    return stop;
  }

  /** Where the last number had its decimal mark, or -1. */
  public int mark() {
    return mark;
  }

  public static boolean isDigit(byte b) {
    return b >= '0' && b <= '9';
  }

  /** The number that a whole text spells, or NaN. Typeset minus signs and spaces are allowed. */
  public static double parse(String text) {
    byte[] bytes = plain(text).getBytes(UTF_8);
    NumberScanner scanner = new NumberScanner(bytes);
    double value = scanner.scan(0, bytes.length);
    return scanner.stop == bytes.length ? value : Double.NaN;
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
