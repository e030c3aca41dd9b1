package io.warpfront.format.internal.text;

import io.warpfront.curve.InputException;
import org.jspecify.annotations.Nullable;

/**
 * Watches a table's points and commas, because a spreadsheet may write either as a thousands
 * separator: {@code 1,234} is a fraction only if the rest of the table bears that out.
 */
public final class DecimalMarks {
  private final TextFile file;
  private final char separator;
  private byte mark;
  private @Nullable String example;
  private int exampleLine;
  private boolean proven;

  public DecimalMarks(TextFile file, char separator) {
    this.file = file;
    this.separator = separator;
  }

  /** Takes in a number of the current line, given by positions in the file's buffer. */
  public void see(int from, int markAt, int to) {
    byte seen = file.bytes()[markAt];
    if (example == null) {
      example = file.text(from, to);
      exampleLine = file.line();
      mark = seen;
      proven = mark == '.' && separator != ';';
    } else if (seen != mark) {
      throw clash(file.text(from, to), example);
    }
    proven = proven || !couldBeThousands(from, markAt, to);
  }

  /** One to three digits, not led by 0, then the mark and three more. */
  private boolean couldBeThousands(int from, int markAt, int to) {
    byte[] bytes = file.bytes();
    int first = bytes[from] == '-' || bytes[from] == '+' ? from + 1 : from;
    return to - markAt == 4 && markAt > first && markAt - first <= 3 && bytes[first] != '0';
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
    if (example == null || proven) {
      return;
    }
    String number = TextFile.quoted(example);
    if (separator == ',') {
      throw file.error(
          exampleLine,
          number + " may be a fraction or thousands; use decimal points, and no other marks");
    }
    file.note(number + " on line " + exampleLine + " is read as a fraction, not as thousands");
  }
}
