package io.warpfront.format.internal.text;

import io.warpfront.curve.InputException;
import io.warpfront.curve.internal.Cores;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Has idle cores split and parse the lines that a cursor will come to. The cursor still takes every
 * row in turn and decides what it means, so values, notes and errors are those of one thread.
 */
final class RowsAhead {
  /** The bytes that one core takes at a time. */
  private static final int PART = 1 << 15;

  /** A shorter text is read before other cores have woken. */
  private static final int LEAST_PARTS = 8;

  /** So few rows wait that they are garbage before the collector has to move them. */
  private static final int MOST_PARTS = 96;

  /** A shorter line costs more to hand over than to parse. */
  private static final int SHORTEST_LINE = 48;

  private final TextFile file;
  private final char separator;
  private final Deque<Row> rows = new ArrayDeque<>();

  /** Where in the text to look ahead again. Cursors that read only a header never get there. */
  private long resume = 16 * PART;

  /**
   * What the cells of one line hold.
   *
   * @param marks the kinds of {@link DecimalMarks} in the numbers
   * @param full whether every cell holds a number
   */
  @SuppressWarnings("ArrayRecordComponent") // It is never compared.
  record Row(long position, int[] bounds, double[] numbers, int marks, boolean full) {}

  RowsAhead(TextFile file, char separator) {
    this.file = file;
    this.separator = separator;
  }

  /** The file's current line, if it has been parsed. */
  @Nullable Row current() {
    long position = file.position();
    while (!rows.isEmpty() && rows.getFirst().position < position) {
      rows.removeFirst();
    }
    Row row = !rows.isEmpty() && rows.getFirst().position == position ? rows.removeFirst() : null;
    boolean isLong = file.end() - file.start() >= SHORTEST_LINE;
    if (rows.isEmpty() && position >= resume && isLong && Cores.anyIdle()) {
      List<TextFile> parts = file.linesAhead(PART, MOST_PARTS);
      resume = position + (long) Math.max(1, parts.size() - 1) * PART;
      if (parts.size() >= LEAST_PARTS) {
        Cores.map(parts, this::parse).forEach(rows::addAll);
      }
    }
    return row;
  }

  private List<Row> parse(TextFile part) {
    List<Row> parsed = new ArrayList<>();
    CellCursor cells = new CellCursor(part, separator);
    try {
      while (part.nextLine()) {
        int line = part.line();
        Row row = cells.parseLine();
        if (part.line() == line) {
          parsed.add(row);
        }
      }
      return parsed;
    } catch (InputException leftToTheCursor) {
      return parsed;
    }
  }
}
