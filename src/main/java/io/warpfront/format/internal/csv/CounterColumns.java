package io.warpfront.format.internal.csv;

import io.warpfront.curve.NoteSink;
import io.warpfront.format.internal.FrameRates;
import io.warpfront.recording.Recording;
import io.warpfront.recording.internal.signal.Gaps;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Finds the columns of a table that count time, frames, rows or the percent of a cycle. */
final class CounterColumns {
  /** Keys that a measured quantity may have too, so that the values must rise. */
  private static final Pattern LIKELY =
      Pattern.compile(
          "id|i|n|no|nr|num|number|row|obs|item|count(er)?|samples?(no|nr|number|index|id)?|(percent(age)?|pct|perc)?(of)?(gait)?(cycle|stance|stride)?(percent(age)?|pct)?|phase");

  /** A column so headed stays a coordinate, however evenly it rises: the table is a graph. */
  private static final Pattern COORDINATE =
      Pattern.compile(
          "(?i)[abcpqruvw]|(.*[^\\pL])?[xyz]\\d*(position|rotation|[^\\pL].*)?|(?-i:.*\\p{Ll}[XYZ])");

  /** An even count may miss its beat by this share of a step, which allows for rounding. */
  private static final double JITTER = 0.15;

  private static final int LEAST_ROWS = 4;

  private CounterColumns() {}

  /**
   * Which of the columns that were read only count: those so headed, and else an evenly rising
   * first column under any header but a coordinate's.
   *
   * @param cells for each column of the table, its place in the file
   */
  static Set<Integer> find(
      @Nullable HeaderRow header, List<Integer> cells, Recording table, NoteSink notes) {
    Set<Integer> counters = new TreeSet<>();
    double[] first = Gaps.column(table, 0);
    if (header == null || header.numbersColumns()) {
      if (header != null && cells.get(0) == 0 && header.isAxis(0)) {
        counters.add(0);
      } else if (header == null && table.columns() > 2 && isEven(first)) {
        notes.accept(
            "column 1 rises evenly, and is matched as a coordinate; if it only counts, head it 'time'");
      }
      return counters;
    }
    IntStream.range(0, cells.size())
        .filter(c -> header.isAxis(cells.get(c)))
        .forEach(counters::add);
    for (int c = 0; c < cells.size() && counters.size() < cells.size() - 1; c++) {
      String name = header.cells().get(cells.get(c));
      boolean likely =
          LIKELY.matcher(header.keys().get(cells.get(c))).matches() && name.matches(".*[%\\pL].*");
      if (likely && rises(Gaps.column(table, c))) {
        counters.add(c);
      }
    }
    boolean headed = IntStream.range(0, header.size()).anyMatch(header::isAxis);
    if (!headed
        && counters.isEmpty()
        && cells.size() > 1
        && isEven(first)
        && !COORDINATE.matcher(header.cells().get(cells.get(0))).matches()) {
      counters.add(0);
    }
    return counters;
  }

  static boolean rises(double[] values) {
    return IntStream.range(1, values.length).allMatch(k -> values[k] > values[k - 1]);
  }

  private static boolean isEven(double[] values) {
    return values.length >= LEAST_ROWS && FrameRates.evenStep(values, JITTER).isPresent();
  }
}
