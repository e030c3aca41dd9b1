package io.warpfront.format.internal.text;

import de.siegmar.fastcsv.reader.AbstractBaseCsvCallbackHandler;
import de.siegmar.fastcsv.reader.CsvParseException;
import de.siegmar.fastcsv.reader.CsvReader;
import de.siegmar.fastcsv.reader.FieldMismatchStrategy;
import io.warpfront.curve.InputException;
import io.warpfront.format.internal.InputLimits;
import java.io.Reader;
import java.util.Arrays;
import java.util.Iterator;
import java.util.List;
import java.util.stream.IntStream;

/** Steps through the rows of a CSV file. Its cells become strings only if they are asked for. */
public final class CellCursor {
  private final TextFile file;
  private final char separator;
  private final Lines lines = new Lines();
  private Iterator<CellCursor> records;

  /** The current row's cells, one after the other, without their quotes and padding. */
  private char[] chars = new char[256];

  /** Where each cell starts, and where the last one ends. */
  private int[] starts = new int[16];

  private int count;
  private int written;
  private int emptyRows;
  private int line;
  private boolean hashed;

  /** With a space as separator, any run of blanks separates. */
  public CellCursor(TextFile file, char separator) {
    this.file = file;
    this.separator = separator;
    this.records = records();
  }

  private Iterator<CellCursor> records() {
    return CsvReader.builder()
        .fieldSeparator(separator)
        .trimWhitespacesAroundQuotes(true)
        .skipEmptyLines(false)
        .extraFieldStrategy(FieldMismatchStrategy.IGNORE)
        .missingFieldStrategy(FieldMismatchStrategy.IGNORE)
        .build(new Cells(), lines)
        .iterator();
  }

  /** Moves to the next row that holds anything. Empty cells at its end are left out. */
  public boolean nextRow() {
    int tabs = file.linesOfTabs();
    for (int empty = 0; file.nextLine(); empty++) {
      line = file.line();
      hashed = file.chars()[file.skipBlanks(file.start())] == '#';
      emptyRows = empty + (separator == '\t' ? file.linesOfTabs() - tabs : 0);
      split();
      written = count;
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
    lines.startRow();
    try {
      records.next();
    } catch (CsvParseException e) {
      if (e.getCause() instanceof InputException cause) {
        throw cause;
      }
      // Text follows a closing quote, as in a title. Such a line is one cell.
      records = records();
      count = 0;
      add(file.chars(), file.start(), file.end());
    }
  }

  private void add(char[] source, int from, int to) {
    // Beside the channels there is room for columns of time and index.
    if (count > InputLimits.CHANNELS + 8 && from < to) {
      throw file.error(
          InputLimits.exceeded("channels", InputLimits.CHANNELS) + "; put one sample in a row");
    }
    int end = starts[count] + to - from;
    if (end > chars.length || count + 1 == starts.length) {
      chars = Arrays.copyOf(chars, 2 * end);
      starts = Arrays.copyOf(starts, 2 * count + 2);
    }
    System.arraycopy(source, from, chars, starts[count], to - from);
    starts[++count] = end;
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
    return cell >= count || starts[cell] == starts[cell + 1];
  }

  /** Whether the row starts with a # that is not a spreadsheet's error value. */
  public boolean isComment() {
    return hashed && !NumberScanner.isMissingValue(text(0)) && !text(0).matches("#{3,}");
  }

  public String text(int cell) {
    return isEmpty(cell) ? "" : new String(chars, starts[cell], starts[cell + 1] - starts[cell]);
  }

  public List<String> texts() {
    return IntStream.range(0, count).mapToObj(this::text).toList();
  }

  /** A cell's number, or NaN. If it has a decimal mark, that is shown to {@code marks}. */
  public double number(int cell, DecimalMarks marks) {
    double value = number(cell);
    if (!Double.isNaN(value)) {
      marks.see(chars, starts[cell], starts[cell + 1]);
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
    double value = NumberScanner.parse(chars, starts[cell], starts[cell + 1]);
    // A typeset sign or space, or a blank inside quotes, can still make it a number.
    return Double.isNaN(value) ? NumberScanner.parse(text(cell)) : value;
  }

  /** Hands the parser the file's current line, and further ones only while a quote is open. */
  private final class Lines extends Reader {
    private int at;
    private int length;

    void startRow() {
      at = file.start();
      length = 0;
    }

    @Override
    public int read(char[] target, int offset, int room) {
      if (at > file.end()) {
        if (length > InputLimits.LINE_BYTES || !file.nextRawLine()) {
          throw file.error(line, "a quote opens here and is never closed");
        }
        at = file.start();
      }
      int size = Math.min(room, file.end() - at);
      System.arraycopy(file.chars(), at, target, offset, size);
      for (int k = offset; separator == ' ' && k < offset + size; k++) {
        target[k] = TextFile.isBlank(target[k]) ? ' ' : target[k];
      }
      if (size < room) {
        target[offset + size++] = '\n';
      }
      at += size;
      length += size;
      return size;
    }

    @Override
    public void close() {}
  }

  private final class Cells extends AbstractBaseCsvCallbackHandler<CellCursor> {
    @Override
    protected void handleField(int index, char[] source, int from, int length, boolean quoted) {
      int to = from + length;
      while (!quoted && from < to && TextFile.isBlank(source[from])) {
        from++;
      }
      while (!quoted && from < to && TextFile.isBlank(source[to - 1])) {
        to--;
      }
      if (quoted || from < to || separator != ' ') {
        add(source, from, to);
      }
    }

    @Override
    protected CellCursor buildRecord() {
      return CellCursor.this;
    }
  }
}
