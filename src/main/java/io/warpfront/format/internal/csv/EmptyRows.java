package io.warpfront.format.internal.csv;

import io.warpfront.format.internal.text.RowCollector;
import io.warpfront.format.internal.text.TextFile;
import io.warpfront.recording.Recording;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.TreeMap;
import java.util.function.IntToDoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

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

  /** The first row turned out to be a header. */
  void dropFirstRow() {
    dropped = 1;
  }

  /**
   * The table with its gaps put back.
   *
   * @param counter a column of time or frames, which tells best whether samples are missing
   */
  Recording restored(Recording table, Optional<Integer> counter, TextFile file) {
    List<String> spacers = new ArrayList<>();
    holes
        .entrySet()
        .removeIf(
            hole -> {
              boolean spacer =
                  !isGap(table, hole.getKey() - dropped, hole.getValue().count(), counter);
              if (spacer && counter.isEmpty() && hole.getKey() > dropped) {
                spacers.add("" + (hole.getValue().line() - 1));
              }
              return spacer;
            });
    if (!spacers.isEmpty()) {
      file.note(
          "the samples run on across the empty line "
              + TextFile.listed(spacers)
              + ", so it is no gap");
    }
    if (holes.isEmpty()) {
      return table;
    }
    RowCollector rows = new RowCollector(file, table.columns());
    double[] row = new double[table.columns()];
    for (int sample = 0; sample < table.frames(); sample++) {
      Arrays.fill(row, Double.NaN);
      for (int k = holes.getOrDefault(sample + dropped, new Hole(0, 0)).count(); k > 0; k--) {
        rows.add(row);
      }
      int frame = sample;
      Arrays.setAll(row, column -> table.value(frame, column));
      rows.add(row);
    }
    return Recording.wrap(table.signals(), rows.take());
  }

  /** A missing sample makes the step across it about twice as long as its neighbours. */
  private static boolean isGap(Recording table, int sample, int count, Optional<Integer> counter) {
    if (counter.isEmpty() && count > 1) {
      return true;
    }
    IntToDoubleFunction step =
        at ->
            at < 1 || at >= table.frames()
                ? Double.NaN
                : counter
                    .map(c -> table.value(at, c) - table.value(at - 1, c))
                    .orElseGet(() -> step(table, at));
    OptionalDouble beside =
        DoubleStream.of(step.applyAsDouble(sample - 1), step.applyAsDouble(sample + 1))
            .filter(Double::isFinite)
            .average();
    return beside.isPresent() && step.applyAsDouble(sample) > 1.5 * beside.getAsDouble();
  }

  /** The distance of a sample from the one before. */
  static double step(Recording table, int sample) {
    return Math.sqrt(
        IntStream.range(0, table.columns())
            .mapToDouble(c -> Math.pow(table.value(sample, c) - table.value(sample - 1, c), 2))
            .sum());
  }
}
