package io.warpfront.format.internal.csv;

import io.warpfront.format.internal.FrameRates;
import io.warpfront.format.internal.table.ClockNames;
import io.warpfront.format.internal.table.Sheet;
import io.warpfront.format.internal.text.NumberScanner;
import io.warpfront.recording.internal.signal.SignalNames;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.ToLongFunction;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** What the rows above a table's numbers say of each column: its name, its unit and its rate. */
final class ColumnHeadings {
  private static final Pattern HERTZ = Pattern.compile("(?i)([\\d.,]++) ?Hz");

  /** A title such as "Update Rate: 60.0Hz". A filter's frequency or a heart's rate is not meant. */
  private static final Pattern STATED_RATE =
      Pattern.compile(
          "(?i)(?:(?:^\\W*|(?:sampl\\w*|update|output|frame|data|capture)["
              + " _]?)(?:rate|freq\\w*)|\\bfps)(?: ?[(\\[]\\w+[)\\]])?["
              + " :=]*+(\\d++(?:[.,]\\d++)?)(?! ?kHz)");

  private final List<String> names = new ArrayList<>();
  private final List<String> units;
  private final double[] rates;

  /** The rows that say none of this. */
  final List<HeaderRow> titles = new ArrayList<>();

  /** Reads so many columns from the header, and from the other rows around it. */
  ColumnHeadings(@Nullable HeaderRow header, List<HeaderRow> all, int width) {
    units = new ArrayList<>(Collections.nCopies(width, ""));
    rates = new double[width];
    boolean named = header != null && !header.numbersColumns;
    for (int c = 0; c < width; c++) {
      names.add(header != null && (named || c == 0) ? cell(header, c) : "");
    }
    List<HeaderRow> further = new ArrayList<>();
    for (HeaderRow row : all) {
      boolean fits = named && !row.equals(header) && row.size() <= width;
      boolean below = fits && header != null && row.line() > header.line();
      if (below && row.listsUnits()) {
        IntStream.range(0, width)
            .forEach(c -> units.set(c, cell(row, c).replaceAll("^[(\\[]|[)\\]]$|^[-\u2013]$", "")));
      } else if (below && listsRates(row)) {
        Arrays.setAll(
            rates, c -> NumberScanner.parse(HERTZ.matcher(cell(row, c)).replaceFirst("$1")));
      } else if (!row.equals(header)) {
        titles.add(row);
        if (fits && row.size() > 1) {
          further.add(row);
        }
      }
    }
    if (header != null && named) {
      tellApart(header, further);
    }
  }

  static boolean listsRates(HeaderRow row) {
    return row.cells.stream().allMatch(it -> it.isEmpty() || HERTZ.matcher(it).matches());
  }

  private static String cell(HeaderRow row, int column) {
    return column < row.size() ? CsvWriter.unguarded(row.cells.get(column)) : "";
  }

  /** While names repeat, as X, Y, Z, X, Y, Z do, adds the row that tells the most of them apart. */
  private void tellApart(HeaderRow header, List<HeaderRow> further) {
    List<Integer> open =
        IntStream.range(0, header.size())
            .filter(c -> !header.isAxis(c) && !ClockNames.suggestsClock(names.get(c)))
            .filter(c -> c > 0 || names.lastIndexOf(names.get(0)) > 0)
            .boxed()
            .toList();
    List<HeaderRow> used = new ArrayList<>(List.of(header));
    while (true) {
      ToLongFunction<List<HeaderRow>> distinct =
          rows -> open.stream().map(c -> name(rows, c)).distinct().count();
      Optional<List<HeaderRow>> best =
          further.stream()
              .map(row -> Stream.concat(used.stream(), Stream.of(row)).toList())
              .max(Comparator.comparingLong(distinct));
      if (distinct.applyAsLong(used) == open.size()
          || best.isEmpty()
          || distinct.applyAsLong(best.get()) == distinct.applyAsLong(used)) {
        break;
      }
      used.add(best.get().get(used.size()));
    }
    titles.removeAll(used);
    if (used.size() > 1) {
      open.forEach(c -> names.set(c, name(used, c)));
    }
  }

  /** A name holds for the empty cells after it. */
  private static String name(List<HeaderRow> rows, int column) {
    return rows.stream()
        .sorted(Comparator.comparing(HeaderRow::line))
        .map(row -> CsvWriter.unguarded(row.spanning(column)))
        .filter(part -> !part.isEmpty())
        .collect(Collectors.joining("."));
  }

  List<Sheet.Heading> headings() {
    return IntStream.range(0, names.size())
        .mapToObj(
            c ->
                new Sheet.Heading(
                    names.get(c),
                    units.get(c).isEmpty() ? SignalNames.unit(names.get(c)) : units.get(c)))
        .toList();
  }

  /** Each column's samples a second, if a row states them. */
  Optional<double[]> rates() {
    return Optional.of(rates)
        .filter(all -> Arrays.stream(all).anyMatch(rate -> FrameRates.isFrameTime(1 / rate)));
  }

  /** The highest of those rates, or else one that a title states. */
  OptionalDouble rate() {
    DoubleStream stated =
        titles.stream()
            .map(title -> STATED_RATE.matcher(String.join(" ", title.cells)))
            .filter(Matcher::find)
            .mapToDouble(found -> NumberScanner.parse(found.group(1)))
            .limit(1);
    return rates()
        .map(Arrays::stream)
        .orElse(stated)
        .filter(rate -> FrameRates.isFrameTime(1 / rate))
        .max();
  }
}
