package io.warpfront.format.internal.text;

import io.warpfront.format.internal.InputLimits;
import java.util.Arrays;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * Splits the rows of a CSV file into cells, which stay slices of the file's buffer. A library would
 * decode and copy every cell, and a command on a long table would take a third longer.
 */
public final class CellCursor {
  private static final Pattern DAMAGED =
      Pattern.compile(
          "#{3,}|(?!\\d\\d?\\.\\d\\d?\\.\\d{4}$)[-+]?[.,]?\\d[\\d.,'"
              + " \\u00A0\\u202F\\u2019]*+([eE][-+]?\\d++)?[\\pL%\\u00B0]{0,3}");

  private final TextFile file;
  private final char separator;
  private final byte[] bytes;

  /** Each cell's first and past-the-last byte, from the row's start, without quotes. */
  private int[] bounds = new int[16];

  /** Serves every row that this cursor parses for itself, so that those leave little garbage. */
  private double[] ownNumbers = {};

  private final RowsAhead ahead;

  /** The current row, once it has been parsed as a whole. */
  private RowsAhead.@Nullable Row parsed;

  private int count;
  private int written;
  private int emptyRows;
  private int line;

  /** With a space as separator, any run of blanks separates. */
  public CellCursor(TextFile file, char separator) {
    this.file = file;
    this.separator = separator;
    this.bytes = file.bytes();
    this.ahead = new RowsAhead(file, separator);
  }

  /** Moves to the next row that holds anything. Empty cells at its end are left out. */
  public boolean nextRow() {
    int tabs = file.linesOfTabs();
    for (int empty = 0; file.nextLine(); empty++) {
      line = file.line();
      emptyRows = empty + (separator == '\t' ? file.linesOfTabs() - tabs : 0);
      parsed = ahead.current();
      if (parsed == null) {
        split();
      } else {
        bounds = parsed.bounds();
        count = parsed.numbers().length;
      }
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

  /** Splits the file's current line, and parses every cell. */
  RowsAhead.Row parseLine() {
    split();
    return parseCells(Arrays.copyOf(bounds, 2 * count), new double[count]);
  }

  private RowsAhead.Row parseCells(int[] ownBounds, double[] numbers) {
    // Where commas separate, only a cell in quotes can have a decimal comma.
    boolean mayMix =
        ByteSearch.indexOf(bytes, separator == ',' ? '"' : ',', file.start(), file.end())
            < file.end();
    int marks = 0;
    boolean full = true;
    for (int cell = 0; cell < count; cell++) {
      numbers[cell] = number(cell);
      full &= !Double.isNaN(numbers[cell]);
      if (!Double.isNaN(numbers[cell]) && (marks == 0 || mayMix)) {
        marks |= DecimalMarks.kind(bytes, from(cell), to(cell));
      }
    }
    return new RowsAhead.Row(file.position(), ownBounds, numbers, marks, full);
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
        ? ByteSearch.indexOfAtMost(bytes, ' ', from, file.end())
        : ByteSearch.indexOf(bytes, separator, from, file.end());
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

  /** Refuses the current row if it is wider than an export's header, or cut short. */
  public void requireWidth(int least, int most) {
    if (written < least || count > most) {
      String cut = written < least ? "; the file may be cut short" : "";
      throw file.error("this row has " + count + " values, but the header needs " + most + cut);
    }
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

  /** Copies all the row's numbers if they need no check, and tells whether so. */
  public boolean copyNumbers(double[] row, DecimalMarks marks) {
    if (parsed == null) {
      ownNumbers = ownNumbers.length == count ? ownNumbers : new double[count];
      parsed = parseCells(bounds, ownNumbers);
    }
    if (!parsed.full() || count != row.length || !marks.knows(parsed.marks())) {
      return false;
    }
    System.arraycopy(parsed.numbers(), 0, row, 0, count);
    return true;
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
    return IntStream.range(0, count).mapToObj(this::text).toList();
  }

  /** A cell's number, or NaN. If it has a decimal mark, that is shown to {@code marks}. */
  public double number(int cell, DecimalMarks marks) {
    double value = number(cell);
    if (!Double.isNaN(value) && (parsed == null || !marks.knows(parsed.marks()))) {
      marks.see(from(cell), to(cell));
    }
    return value;
  }

  public boolean isNumber(int cell) {
    return !Double.isNaN(number(cell));
  }

  /** Whether a cell holds words or a date, as opposed to a number, a damaged one or a gap. */
  public boolean isWord(int cell) {
    return !isNumber(cell) && !isGap(cell) && !DAMAGED.matcher(text(cell)).matches();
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
    if (parsed != null) {
      return parsed.numbers()[cell];
    }
    double value = NumberScanner.parse(bytes, from(cell), to(cell));
    // Only a typeset sign or space, or a blank inside quotes, can still make it a number.
    boolean typeset =
        Double.isNaN(value) && (bytes[from(cell)] <= ' ' || bytes[to(cell) - 1] <= ' ');
    return typeset ? NumberScanner.parse(text(cell)) : value;
  }

  private int from(int cell) {
    return file.start() + bounds[2 * cell];
  }

  private int to(int cell) {
    return file.start() + bounds[2 * cell + 1];
  }
}
