package io.warpfront.format.internal.table;

import static java.util.stream.Collectors.partitioningBy;

import io.warpfront.format.internal.InputLimits;
import io.warpfront.format.internal.text.CellCursor;
import io.warpfront.format.internal.text.DecimalMarks;
import io.warpfront.format.internal.text.RowCollector;
import io.warpfront.format.internal.text.TextFile;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Collects a table's rows. Each column holds either numbers or words. */
public final class SheetRows {
  /** Past this, a double drops digits, as it would of a time in nanoseconds. */
  private static final double EXACT = 0x1p53;

  private final CellCursor cells;
  private final DecimalMarks marks;
  private final List<Sheet.Heading> headings;
  private final List<Part> parts;
  private final double[] row;

  /** For each column, its cells so far if it holds words. */
  private final List<@Nullable List<String>> words;

  private final boolean[] numeric;
  private boolean allNumeric;

  /** For each column, its numbers with a mark, as long as that may separate thousands. */
  private final int[] marked;

  private int count;

  /** Some columns that share an array. */
  @SuppressWarnings("ArrayRecordComponent") // Private, and never compared.
  private record Part(int[] columns, double[] own, RowCollector rows) {
    Part(TextFile file, int[] columns) {
      this(columns, new double[columns.length], new RowCollector(file, columns.length));
    }

    void add(double[] row) {
      for (int k = 0; k < own.length; k++) {
        own[k] = row[columns[k]];
      }
      rows.add(own);
    }
  }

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
    // Clocks and words lie apart, so that the rest can mostly become the signals without a copy.
    Map<Boolean, List<Integer>> byMotion =
        IntStream.range(0, row.length).boxed().collect(partitioningBy(this::looksLikeMotion));
    this.parts =
        Stream.of(false, true)
            .map(byMotion::get)
            .filter(columns -> !columns.isEmpty())
            .map(columns -> new Part(file, columns.stream().mapToInt(c -> c).toArray()))
            .toList();
  }

  private boolean looksLikeMotion(int c) {
    return words.get(c) == null && !ClockNames.suggestsClock(headings.get(c).name());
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
    for (Part part : parts) {
      part.add(row);
    }
    count++;
  }

  private double undecided(int c) {
    List<String> texts = words.get(c);
    if (texts == null && cells.isWord(c)) {
      texts = new ArrayList<>(Collections.nCopies(count, ""));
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
    return count;
  }

  /** All rows. It can be called only once. */
  public Sheet take() {
    Column[] columns = new Column[row.length];
    List<Sheet.Block> blocks = new ArrayList<>();
    for (Part part : parts) {
      Sheet.Block block = Sheet.Block.of(part.rows.take(), part.columns.length);
      blocks.add(block);
      for (int k = 0; k < part.columns.length; k++) {
        int c = part.columns[k];
        Sheet.Heading heading = headings.get(c);
        List<String> texts = words.get(c);
        IntFunction<String> text = texts == null ? null : texts::get;
        columns[c] =
            new Column(heading.name(), heading.unit(), count, block.columns().get(k), text, null);
      }
    }
    marks.conclude(
        marks.areSuspect()
            && IntStream.range(0, columns.length)
                .anyMatch(c -> marked[c] > 0 && marked[c] < columns[c].measured().count()));
    return new Sheet(List.of(columns), blocks);
  }
}
