package io.warpfront.format.internal.table;

import io.warpfront.format.internal.InputLimits;
import io.warpfront.format.internal.text.CellCursor;
import io.warpfront.format.internal.text.DecimalMarks;
import io.warpfront.format.internal.text.RowCollector;
import io.warpfront.format.internal.text.TextFile;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collections;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Collects a table's rows. Each column holds either numbers or words. */
public final class SheetRows {
  /** Past this, a double drops digits, as it would of a time in nanoseconds. */
  private static final double EXACT = 0x1p53;

  private final CellCursor cells;
  private final DecimalMarks marks;
  private final List<Sheet.Heading> headings;
  private final RowCollector rows;
  private final double[] row;

  /** For each column, its cells so far if it holds words. */
  private final List<@Nullable List<String>> words;

  private final boolean[] numeric;
  private boolean allNumeric;

  /** For each column, its numbers with a mark, as long as that may separate thousands. */
  private final int[] marked;

  /**
   * Reads the columns of some headings.
   *
   * @param wordy the columns that are known to hold words, though some may look like numbers
   * @param numbers those that are known to hold numbers. In any other, the first value decides.
   */
  public SheetRows(
      TextFile file, CellCursor cells, List<Sheet.Heading> headings, BitSet wordy, BitSet numbers) {
    this.cells = cells;
    this.marks = new DecimalMarks(file, cells.separator());
    this.headings = headings;
    this.rows = new RowCollector(file, headings.size());
    this.row = new double[headings.size()];
    this.words = new ArrayList<>(Collections.nCopies(row.length, null));
    this.numeric = new boolean[row.length];
    this.marked = new int[row.length];
    for (int c = 0; c < row.length; c++) {
      if (headings.get(c).name().length() > InputLimits.NAME_LENGTH) {
        throw file.error(InputLimits.exceeded("characters in a name", InputLimits.NAME_LENGTH));
      }
      boolean exact = !(Math.abs(cells.number(c)) > EXACT && cells.text(c).matches("\\d+"));
      words.set(c, wordy.get(c) || !exact ? new ArrayList<>() : null);
      numeric[c] = numbers.get(c) && exact;
    }
  }

  /** Reads the current row. */
  public void add() {
    if (!allNumeric || !cells.copyNumbers(row, marks)) {
      allNumeric = true;
      for (int c = 0; c < row.length; c++) {
        allNumeric &= numeric[c];
        row[c] = numeric[c] ? cells.sample(c, marks) : undecided(c);
      }
    }
    for (int c = 0; marks.areSuspect() && c < row.length; c++) {
      marked[c] += cells.text(c).contains(".") || cells.text(c).contains(",") ? 1 : 0;
    }
    rows.add(row);
  }

  private double undecided(int c) {
    List<String> texts = words.get(c);
    if (texts == null && cells.isWord(c)) {
      texts = new ArrayList<>(Collections.nCopies(rows.count(), ""));
      words.set(c, texts);
    }
    if (texts == null) {
      numeric[c] = cells.isNumber(c);
      return cells.sample(c, marks);
    }
    String text = cells.text(c);
    // A label mostly repeats the one above, and then shares its string.
    texts.add(
        !texts.isEmpty() && texts.get(texts.size() - 1).equals(text)
            ? texts.get(texts.size() - 1)
            : text);
    return Double.NaN;
  }

  /** The rows so far. */
  public int count() {
    return rows.count();
  }

  /** All rows. It can be called only once. */
  public Sheet take() {
    int count = rows.count();
    int width = row.length;
    double[] all = rows.take();
    List<Column> columns = new ArrayList<>();
    for (Sheet.Heading heading : headings) {
      int c = columns.size();
      List<String> texts = words.get(c);
      columns.add(
          new Column(
              heading.name(),
              heading.unit(),
              count,
              r -> all[r * width + c],
              texts == null ? null : texts::get,
              null));
    }
    marks.conclude(
        marks.areSuspect()
            && IntStream.range(0, width)
                .anyMatch(c -> marked[c] > 0 && marked[c] < columns.get(c).measured().count()));
    return new Sheet(columns, all);
  }
}
