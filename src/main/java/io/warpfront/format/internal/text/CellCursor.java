package io.warpfront.format.internal.text;

import io.warpfront.format.internal.InputLimits;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/** Splits the rows of a CSV file into cells, which stay slices of the file's buffer. */
public final class CellCursor {
  private final TextFile file;
  private final byte[] bytes;
  private final char separator;
  private final NumberScanner scanner;
  private final ByteLanes wide;

  /** Each cell's first and past-the-last byte, from the row's start, without quotes. */
  private int[] bounds = new int[16];

  private int count;
  private int written;
  private int emptyRows;
  private int line;

  /** With a space as separator, any run of blanks separates. */
  public CellCursor(TextFile file, char separator) {
    this.file = file;
    this.bytes = file.bytes();
    this.scanner = new NumberScanner(bytes);
    this.wide = new ByteLanes(bytes);
    this.separator = separator;
  }

  /** Moves to the next row that holds anything. Empty cells at its end are left out. */
  public boolean nextRow() {
    int tabs = file.linesOfTabs();
    for (int empty = 0; file.nextLine(); empty++) {
      line = file.line();
      emptyRows = empty + (separator == '\t' ? file.linesOfTabs() - tabs : 0);
      split();
      written = count + (separator != ' ' && bytes[file.end() - 1] == separator ? 1 : 0);
      while (count > 0 && isEmpty(count - 1)) {
        count--;
      }
      if (count > 0) {
        return true;
      }
      if (empty == InputLimits.IDLE_LINES) {
        throw file.error(InputLimits.exceeded("empty rows in a row", InputLimits.IDLE_LINES));
      }
    }
    count = 0;
    return false;
  }

  private void split() {
    count = 0;
    for (int at = file.start(); at < file.end(); at++) {
      while (at < file.end() && isPadding(bytes[at])) {
        at++;
      }
      at = at < file.end() && bytes[at] == '"' ? quotedCell(at) : plainCell(at);
    }
  }

  private boolean isPadding(byte b) {
    return TextFile.isBlank(b) && (b != separator || separator == ' ');
  }

  private int plainCell(int from) {
    int stop = nextSeparator(from);
    int to = stop;
    while (to > from && TextFile.isBlank(bytes[to - 1])) {
      to--;
    }
    add(from - file.start(), to - file.start());
    return stop;
  }

  private int nextSeparator(int from) {
    return separator == ' '
        ? wide.indexOfAtMost(' ', from, file.end())
        : wide.indexOf(separator, from, file.end());
  }

  /** A cell in quotes may span lines. If text follows the closing quote, the quotes are text. */
  private int quotedCell(int opening) {
    int from = opening + 1 - file.start();
    int to = closingQuote(from);
    int after = file.start() + to + 1;
    int stop = nextSeparator(after);
    if (file.skipBlanks(after) < stop) {
      add(from - 1, stop - file.start());
    } else {
      add(from, to);
    }
    return stop;
  }

  private int closingQuote(int from) {
    for (int offset = from; ; offset++) {
      while (file.start() + offset >= file.end()) {
        if (!file.extendLine()) {
          throw file.error(line, "a quote opens here and is never closed");
        }
      }
      int at = file.start() + offset;
      if (bytes[at] == '"') {
        if (at + 1 == file.end() || bytes[at + 1] != '"') {
          return offset;
        }
        offset++;
      }
    }
  }

  private void add(int from, int to) {
    // Beside the channels there is room for columns of time and index.
    if (count > InputLimits.CHANNELS + 8 && from < to) {
      throw file.error(
          InputLimits.exceeded("channels", InputLimits.CHANNELS) + "; put one sample in a row");
    }
    if (2 * count == bounds.length) {
      bounds = Arrays.copyOf(bounds, 2 * bounds.length);
    }
    bounds[2 * count] = from;
    bounds[2 * count + 1] = to;
    count++;
  }

  public int count() {
    return count;
  }

  /** The number of cells with the empty ones at the row's end. */
  public int written() {
    return written;
  }

  /** How many rows of nothing but separators stood just above this one. */
  public int emptyRowsAbove() {
    return emptyRows;
  }

  /** Whether a cell is empty, or says "no value" in some program's way. */
  public boolean isGap(int cell) {
    return isEmpty(cell) || NumberScanner.isMissingValue(text(cell));
  }

  /** A cell's number, or NaN for a gap. Anything else is an error. */
  public double sample(int cell, DecimalMarks marks) {
    double value = number(cell, marks);
    if (Double.isNaN(value) && !isGap(cell)) {
      throw file.error("in column " + (cell + 1) + ", " + NumberScanner.complaint(text(cell)));
    }
    return value;
  }

  /** The line on which the row starts. */
  public int line() {
    return line;
  }

  public char separator() {
    return separator;
  }

  public boolean isEmpty(int cell) {
    return cell >= count || bounds[2 * cell] == bounds[2 * cell + 1];
  }

  /** Whether the row starts with a # that is not a spreadsheet's error value. */
  public boolean isComment() {
    return bytes[file.skipBlanks(file.start())] == '#'
        && !NumberScanner.isMissingValue(text(0))
        && !text(0).matches("#{3,}");
  }

  public String text(int cell) {
    String text = isEmpty(cell) ? "" : file.text(from(cell), to(cell));
    return text.indexOf('"') < 0 ? text : text.replace("\"\"", "\"");
  }

  public List<String> texts() {
    List<String> texts = new ArrayList<>();
    for (int cell = 0; cell < count; cell++) {
      texts.add(text(cell));
    }
    return texts;
  }

  /** A cell's number, or NaN. If it has a decimal mark, that is shown to {@code marks}. */
  public double number(int cell, DecimalMarks marks) {
    double value = number(cell);
    if (!Double.isNaN(value) && scanner.mark() >= 0 && scanner.stop() == to(cell)) {
      marks.see(from(cell), scanner.mark(), to(cell));
    }
    return value;
  }

  public boolean isNumber(int cell) {
    return !Double.isNaN(number(cell));
  }

  public boolean isInfinity(int cell) {
    String text = text(cell);
    return text.equalsIgnoreCase("inf") || text.equalsIgnoreCase("infinity");
  }

  /** A cell's number, or NaN. */
  public double number(int cell) {
    if (isEmpty(cell)) {
      return Double.NaN;
    }
    double value = scanner.scanCell(from(cell), to(cell));
    if (scanner.stop() == to(cell)) {
      return value;
    }
    // Only a typeset sign or space, or a blank inside quotes, can still make it a number.
    return bytes[scanner.stop()] <= ' ' ? NumberScanner.parse(text(cell)) : Double.NaN;
  }

  private int from(int cell) {
    return file.start() + bounds[2 * cell];
  }

  private int to(int cell) {
    return file.start() + bounds[2 * cell + 1];
  }
}
