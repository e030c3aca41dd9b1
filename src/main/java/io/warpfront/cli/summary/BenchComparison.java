package io.warpfront.cli.summary;

import io.warpfront.cli.print.Console;
import io.warpfront.cli.print.Table;
import io.warpfront.cli.print.Text;
import io.warpfront.engine.internal.bench.Breakdown;
import io.warpfront.engine.internal.bench.Case;
import io.warpfront.engine.internal.bench.Measurement;
import io.warpfront.engine.internal.bench.Series;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** Benchmarks side by side: a row for each piece of work, and a column for each device. */
public final class BenchComparison {
  private record Cell(double cellsPerSecond, boolean correct) {}

  /** By the work's name, then by column. */
  private final Map<String, Map<Integer, Cell>> rows = new LinkedHashMap<>();

  private BenchComparison() {}

  public static void print(List<Series> all, Console console) {
    BenchComparison comparison = new BenchComparison();
    List<String> headings = new ArrayList<>(List.of("Million cells a second"));
    for (int column = 0; column < all.size(); column++) {
      Series series = all.get(column);
      console.line("%d: %s on %s", column + 1, Text.name(series.engine()), series.device());
      headings.addAll(column == 0 ? List.of("1") : List.of("" + (column + 1), "To 1"));
      for (Measurement found : series.measurements()) {
        comparison.put(name(found.measured()), column, found.cellsPerSecond(), found.correct());
      }
    }
    for (int column = 0; column < all.size(); column++) {
      for (Breakdown found : all.get(column).workloads()) {
        comparison.put(found.workload().name(), column, found.cellsPerSecond(), found.correct());
      }
    }
    Table table = new Table(headings.toArray(String[]::new));
    comparison.rows.forEach((name, cells) -> table.row(row(name, cells, all.size())));
    console.printApart(table);
  }

  private void put(String name, int column, double cellsPerSecond, boolean correct) {
    rows.computeIfAbsent(name, any -> new LinkedHashMap<>())
        .put(column, new Cell(cellsPerSecond, correct));
  }

  private static String name(Case size) {
    return Text.format(
        "search of %,d frames, %d channels, window %d",
        size.frames(), size.channels(), size.window());
  }

  private static Object[] row(String name, Map<Integer, Cell> cells, int columns) {
    List<String> row = new ArrayList<>(List.of(name));
    Cell first = cells.get(0);
    for (int column = 0; column < columns; column++) {
      Cell cell = cells.get(column);
      row.add(
          cell == null
              ? "-"
              : cell.correct ? Text.format("%.1f", cell.cellsPerSecond / 1e6) : "WRONG");
      if (column > 0) {
        row.add(
            cell != null && cell.correct && first != null && first.correct
                ? Text.format("%.2f", cell.cellsPerSecond / first.cellsPerSecond)
                : "-");
      }
    }
    return row.toArray();
  }
}
