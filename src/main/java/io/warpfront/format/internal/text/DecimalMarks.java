package io.warpfront.format.internal.text;

import io.warpfront.curve.InputException;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * Watches a table's points and commas, because a spreadsheet may write either as a thousands
 * separator: {@code 1,234} is a fraction only if the rest of the table bears that out.
 */
public final class DecimalMarks {
  private static final Pattern THOUSANDS = Pattern.compile("[-+]?[1-9]\\d{0,2}[.,]\\d{3}");
  private static final int POINT = 1;
  private static final int COMMA = 2;

  private final TextFile file;
  private final char separator;
  private int mark;
  private @Nullable String example;
  private int exampleLine;
  private boolean proven;

  public DecimalMarks(TextFile file, char separator) {
    this.file = file;
    this.separator = separator;
  }

  /** The bit for a number's decimal mark, or 0 if it has none. */
  static int kind(byte[] bytes, int from, int to) {
    int at = NumberScanner.afterWholePart(bytes, from, to);
    return at == to ? 0 : bytes[at] == '.' ? POINT : bytes[at] == ',' ? COMMA : 0;
  }

  /** Whether numbers with these kinds of mark can tell nothing new. */
  boolean knows(int kinds) {
    return kinds == 0 || (kinds == mark && proven);
  }

  /** Takes in a number of the current line. */
  void see(int from, int to) {
    int seen = kind(file.bytes(), from, to);
    if (knows(seen)) {
      return;
    }
    String number = file.text(from, to);
    if (example == null) {
      example = number;
      exampleLine = file.line();
      mark = seen;
    } else if (seen != mark) {
      throw clash(number, example);
    }
    proven = (mark == POINT && separator != ';') || !THOUSANDS.matcher(number).matches();
  }

  private InputException clash(String number, String earlier) {
    return file.error(
        TextFile.quoted(number)
            + " and "
            + TextFile.quoted(earlier)
            + " on line "
            + exampleLine
            + " differ in their decimal mark; use one mark, and no thousands separators");
  }

  /** Speaks up if every mark in the table could also be a thousands separator. */
  public void conclude() {
    conclude(false);
  }

  /**
   * The same, with more evidence.
   *
   * @param besideWholeNumbers whether a column also has numbers with no mark, like 950 below 1.450
   */
  public void conclude(boolean besideWholeNumbers) {
    if (example == null || proven) {
      return;
    }
    String number = TextFile.quoted(example);
    if (separator == ',' || besideWholeNumbers) {
      throw file.error(
          exampleLine,
          number
              + " may be a fraction or thousands; use one decimal mark, and no thousands"
              + " separators");
    }
    file.note(number + " on line " + exampleLine + " is read as a fraction, not as thousands");
  }

  /** Whether all marks so far could be thousands separators, and are not the usual decimal mark. */
  public boolean areSuspect() {
    return example != null && !proven && !(separator == ';' && mark == COMMA);
  }
}
