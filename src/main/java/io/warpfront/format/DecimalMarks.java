package io.warpfront.format;

import org.jspecify.annotations.Nullable;

/**
 * Watches a table's points and commas, because a spreadsheet may write either as a thousands
 * separator: {@code 1,234} is a fraction only if the rest of the table bears that out.
 */
final class DecimalMarks {
  private final TextFile file;
  private final char separator;
  private byte mark;
  private @Nullable String example;
  private int exampleLine;
  private boolean proven;

  DecimalMarks(TextFile file, char separator) {
    this.file = file;
    this.separator = separator;
  }

  /** Takes in a number of the current line, given by positions in the file's buffer. */
  void see(int from, int markAt, int to) {
    if (!proven || file.bytes()[markAt] != mark) {
      weigh(file.text(from, to), file.bytes()[markAt]);
    }
  }

  private void weigh(String number, byte seen) {
    if (example == null) {
      example = number;
      exampleLine = file.line();
      mark = seen;
    } else if (seen != mark) {
      throw file.error(
          TextFile.quoted(number)
              + " and "
              + TextFile.quoted(example)
              + " on line "
              + exampleLine
              + " differ in their decimal mark; use one mark, and no thousands separators");
    }
    boolean usual = (mark == '.') == (separator != ';');
    proven = (usual && mark == '.') || !number.matches("[-+]?[1-9]\\d{0,2}[.,]\\d{3}");
  }

  /** Speaks up if every mark in the table could also be a thousands separator. */
  void conclude() {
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
