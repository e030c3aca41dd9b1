package io.warpfront.format.internal.table;

import io.warpfront.curve.NoteSink;
import io.warpfront.curve.internal.Wording;
import io.warpfront.recording.internal.signal.Gaps;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.OptionalDouble;
import java.util.function.IntFunction;
import java.util.stream.IntStream;

/** Brings columns that were sampled at different rates, and so end in different rows, to one. */
public final class OwnClocks {
  private OwnClocks() {}

  /** For a header that states each column's rate. Those with none count as the fastest. */
  public static Sheet byRates(Sheet sheet, double[] rates, NoteSink notes) {
    double fastest = Arrays.stream(rates).filter(rate -> rate > 0).max().orElseThrow();
    IntFunction<double[]> times =
        c ->
            IntStream.range(0, sheet.rows())
                .mapToDouble(row -> row / (rates[c] > 0 ? rates[c] : fastest))
                .toArray();
    double[] common = IntStream.range(0, sheet.rows()).mapToDouble(row -> row / fastest).toArray();
    List<Column> columns = new ArrayList<>(sheet.columns());
    for (int c = 0; c < columns.size(); c++) {
      if (rates[c] > 0 && rates[c] < fastest && columns.get(c).isOpen()) {
        columns.set(c, resampled(columns.get(c), times.apply(c), common));
        notes.accept(note(fastest));
      }
    }
    return sheet.with(columns);
  }

  /** For a table in which each column of time serves the columns up to the next. */
  static Sheet byColumns(Sheet sheet, List<Clock> clocks, NoteSink notes) {
    List<Clock> times = clocks.stream().filter(it -> it.kind == Clock.Kind.TIME).toList();
    if (times.size() < 2) {
      return sheet;
    }
    List<double[]> seconds = times.stream().map(OwnClocks::ownSeconds).toList();
    if (seconds.stream().map(own -> own.length).distinct().count() < 2
        || times.get(times.size() - 1).column() == sheet.columns().size() - 1) {
      return sheet;
    }
    double[] common = Collections.max(seconds, Comparator.comparing(own -> own.length));
    List<Column> columns = new ArrayList<>();
    int[] kept = IntStream.range(0, common.length).toArray();
    double[] own = common;
    for (int c = 0, next = 0; c < sheet.columns().size(); c++) {
      Column column = sheet.columns().get(c);
      if (next < times.size() && times.get(next).column() == c) {
        own = seconds.get(next++);
        if (next == 1) {
          columns.add(Column.of("time", "s", common));
        }
      } else {
        columns.add(column.isOpen() ? resampled(column, own, common) : column.inRows(kept));
      }
    }
    notes.accept(note((common.length - 1) / (common[common.length - 1] - common[0])));
    return sheet.with(columns);
  }

  private static String note(double rate) {
    return "the columns have different rates, and are read at the highest, "
        + Wording.number(rate)
        + " a second";
  }

  /** Up to the last row that has a time. */
  private static double[] ownSeconds(Clock clock) {
    int rows = clock.values().length;
    while (Double.isNaN(clock.values()[rows - 1])) {
      rows--;
    }
    return Arrays.copyOf(clock.seconds(OptionalDouble.empty()), rows);
  }

  /** A slower column's last value holds until its next sample would have come. */
  private static Column resampled(Column column, double[] own, double[] common) {
    int rows = own.length;
    while (rows > 2 && Double.isNaN(column.at(rows - 1))) {
      rows--;
    }
    double[] values = new double[common.length];
    for (int k = 0, row = 0; k < values.length; k++) {
      while (row + 2 < rows && own[row + 1] <= common[k]) {
        row++;
      }
      double position = row + (common[k] - own[row]) / (own[row + 1] - own[row]);
      boolean covered = position > -1 && position < rows;
      values[k] = covered ? Gaps.between(column.numbers(), rows, position) : Double.NaN;
    }
    return column.with(values);
  }
}
