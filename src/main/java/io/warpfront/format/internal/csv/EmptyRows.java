package io.warpfront.format.internal.csv;

import io.warpfront.format.internal.InputLimits;
import io.warpfront.format.internal.RowPlaces;
import io.warpfront.format.internal.table.Sheet;
import io.warpfront.format.internal.text.TextFile;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.TreeMap;
import java.util.function.IntToDoubleFunction;
import java.util.stream.DoubleStream;

/**
 * The rows of nothing but separators among a table's samples. They are gaps, which keep the later
 * frames' numbers, unless the samples run on across them as if they only spaced the table out.
 */
final class EmptyRows {
  /** So many empty rows above a sample, which is on this line. */
  private record Hole(int count, int line) {}

  private final Map<Integer, Hole> holes = new TreeMap<>();
  private int dropped;

  void see(int sample, int emptyRowsAbove, int line) {
    if (emptyRowsAbove > 0) {
      holes.put(sample, new Hole(emptyRowsAbove, line));
    }
  }

  boolean isEmpty() {
    return holes.isEmpty();
  }

  /** The first row turned out to be a header. */
  void dropFirstRow() {
    dropped = 1;
  }

  /**
   * Where the rows stand once the gaps are put back.
   *
   * @param clock times or frames, which tell best whether samples are missing
   */
  RowPlaces places(Sheet sheet, Optional<double[]> clock, TextFile file) {
    IntToDoubleFunction step =
        at ->
            at < 1 || at >= sheet.rows()
                ? Double.NaN
                : clock.map(it -> it[at] - it[at - 1]).orElseGet(() -> step(sheet, at));
    Map<Integer, Integer> gaps = new HashMap<>();
    List<String> spacers = new ArrayList<>();
    holes.forEach(
        (row, hole) -> {
          if ((clock.isEmpty() && hole.count() > 1) || jumps(step, row - dropped)) {
            gaps.put(row - dropped, hole.count());
          } else if (clock.isEmpty() && row > dropped) {
            spacers.add("" + (hole.line() - 1));
          }
        });
    if (!spacers.isEmpty()) {
      file.note(
          "the samples run on across the empty line "
              + TextFile.listed(spacers)
              + ", so it is no gap");
    }
    if (sheet.rows() + gaps.values().stream().mapToLong(count -> count).sum()
        > InputLimits.FRAMES) {
      throw file.error(0, InputLimits.exceeded("frames", InputLimits.FRAMES) + "; split the file");
    }
    return RowPlaces.belowEmpty(sheet.rows(), row -> gaps.getOrDefault(row, 0));
  }

  /** A missing sample makes the step across it about twice as long as its neighbours. */
  private static boolean jumps(IntToDoubleFunction step, int row) {
    OptionalDouble beside =
        DoubleStream.of(step.applyAsDouble(row - 1), step.applyAsDouble(row + 1))
            .filter(Double::isFinite)
            .average();
    return beside.isPresent() && step.applyAsDouble(row) > 1.5 * beside.getAsDouble();
  }

  /** The distance of a sample from the one before. */
  static double step(Sheet sheet, int row) {
    return Math.sqrt(
        sheet.columns().stream()
            .filter(column -> column.words() == null)
            .mapToDouble(column -> Math.pow(column.at(row) - column.at(row - 1), 2))
            .sum());
  }
}
