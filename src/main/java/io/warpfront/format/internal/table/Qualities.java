package io.warpfront.format.internal.table;

import io.warpfront.curve.NoteSink;
import io.warpfront.curve.internal.Wording;
import io.warpfront.recording.CarriedColumn.Role;
import io.warpfront.recording.internal.signal.ColumnStems;
import io.warpfront.recording.internal.signal.SignalNames;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.IntPredicate;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Finds the columns that say how well points were measured, and takes lost points for gaps. */
final class Qualities {
  /** DeepLabCut's own default, below which it does not draw a part. */
  private static final double LEAST_LIKELIHOOD = 0.6;

  private static final Pattern CERTAIN = Pattern.compile(".*(likelihood|confidence)( .*)?");
  private static final Pattern LIKELIHOOD = Pattern.compile(".*likelihood( .*)?");

  /** In a table without points, these may be what was measured. */
  private static final Pattern LIKELY =
      Pattern.compile(
          "(.* )?(scores?|conf|visib(le|ility)|vis|presence|prob(ability)?|quality|valid(ity)?|tracked|(tracking"
              + " )?state|err(or)?|residual|ncams|cameras)( \\d+)?");

  /** A tracker's verdict on a whole row, which it fills with zeros where it found nothing. */
  private static final Pattern OF_THE_ROW = Pattern.compile("success|detected|found");

  /** Of these, 0 is the best value. */
  private static final Pattern ERROR =
      Pattern.compile(".*(err(or)?|res(idual)?|occlu\\w*|lost)( .*)?");

  private static final Pattern MOTION =
      Pattern.compile(
          ".*(angle|theta|speed|vel|acc|norm|mag|dist|length|pressure|depth|total|offset|radius).*");

  private Qualities() {}

  /** The same columns with their qualities marked. The values of lost points follow their own. */
  static List<Column> marked(List<Column> columns, NoteSink notes) {
    List<String> names = columns.stream().map(it -> it.isOpen() ? it.name() : "").toList();
    List<ColumnStems.Point> points = ColumnStems.points(names);
    Map<String, ColumnStems.Point> byStem = new HashMap<>();
    BitSet coordinates = new BitSet();
    points.forEach(point -> point.columns().forEach(coordinates::set));
    points.forEach(point -> byStem.put(SignalNames.words(point.stem()), point));
    boolean others = columns.stream().anyMatch(it -> it.isOpen() && !it.isNamed(CERTAIN));
    List<Column> marked = new ArrayList<>(columns);
    Map<ColumnStems.Point, BitSet> lost = new LinkedHashMap<>();
    BitSet failed = new BitSet();
    Set<String> measures = measures(columns, coordinates, byStem);
    for (int c = coordinates.nextClearBit(0);
        c < columns.size();
        c = coordinates.nextClearBit(c + 1)) {
      Column column = columns.get(c);
      if (column.isOpen()) {
        ColumnStems.Point point = pointOf(column, byStem);
        boolean named =
            (others && column.isNamed(CERTAIN)) || (!points.isEmpty() && column.isNamed(LIKELY));
        if (!points.isEmpty() && column.isNamed(OF_THE_ROW) && isShare(column)) {
          marked.set(c, column.as(Role.QUALITY));
          failed.or(lostRows(column));
        } else if (named
            || (point != null
                && !point.stem().isEmpty()
                && !measures.contains(besides(column, point)))) {
          marked.set(c, column.as(Role.QUALITY));
          if (point != null) {
            lost.computeIfAbsent(point, none -> new BitSet()).or(lostRows(column));
          }
        }
      }
    }
    return withoutLost(marked, lost, failed, notes);
  }

  /** The words under which any point has something that is no quality. Then no point's is one. */
  private static Set<String> measures(
      List<Column> columns, BitSet coordinates, Map<String, ColumnStems.Point> byStem) {
    Set<String> words = new HashSet<>();
    for (int c = 0; c < columns.size(); c++) {
      Column column = columns.get(c);
      ColumnStems.Point point =
          column.isOpen() && !coordinates.get(c) ? pointOf(column, byStem) : null;
      if (point != null && !isShare(column)) {
        words.add(besides(column, point));
      }
    }
    return words;
  }

  /** A column's name without that of its point. */
  private static String besides(Column column, ColumnStems.Point point) {
    return SignalNames.words(column.name()).replace(SignalNames.words(point.stem()), "");
  }

  /** The point whose stem is the column's name without its last word, or without its first. */
  private static ColumnStems.@Nullable Point pointOf(
      Column column, Map<String, ColumnStems.Point> byStem) {
    String words = SignalNames.words(column.name());
    return Stream.of(" ?\\S+$", "^\\S+ ", " ?\\S+ \\S+$")
        .map(word -> words.replaceFirst(word, ""))
        .filter(stem -> !stem.isEmpty() || !words.contains(" "))
        .map(byStem::get)
        .filter(Objects::nonNull)
        .findFirst()
        .orElse(null);
  }

  private static boolean isShare(Column column) {
    return column.unit().isEmpty()
        && !column.isNamed(MOTION)
        && column.measured().allMatch(value -> value >= 0 && value <= 1);
  }

  /** A quality that is never above 0 was not filled in. */
  private static BitSet lostRows(Column quality) {
    BitSet lost = new BitSet();
    double least =
        quality.isNamed(LIKELIHOOD)
            ? LEAST_LIKELIHOOD
            : quality.isNamed(ERROR) ? 0 : Double.MIN_VALUE;
    if (quality.measured().anyMatch(value -> value > 0)) {
      IntStream.range(0, quality.rows()).filter(row -> quality.at(row) < least).forEach(lost::set);
    }
    return lost;
  }

  private static List<Column> withoutLost(
      List<Column> columns, Map<ColumnStems.Point, BitSet> lost, BitSet failed, NoteSink notes) {
    Map<Integer, BitSet> byColumn = new HashMap<>();
    lost.forEach((point, rows) -> point.columns().forEach(c -> byColumn.put(c, rows)));
    List<Column> all = new ArrayList<>();
    for (int c = 0; c < columns.size(); c++) {
      Column column = columns.get(c);
      BitSet rows = new BitSet();
      if (column.isOpen()) {
        rows.or(failed);
        rows.or(byColumn.getOrDefault(c, failed));
      }
      all.add(rows.isEmpty() ? column : only(column, row -> !rows.get(row)));
      if (!rows.isEmpty()) {
        all.add(only(column, rows::get).as(Role.LOST));
      }
    }
    int count = lost.values().stream().mapToInt(BitSet::cardinality).sum();
    if (count > 0) {
      notes.accept(
          Wording.format(
              "%s samples of points are taken as gaps, since their quality is 0 or their likelihood"
                  + " below %s",
              count, LEAST_LIKELIHOOD));
    }
    if (!failed.isEmpty()) {
      notes.accept(
          failed.cardinality() + " rows are taken as gaps, since the tracker found nothing");
    }
    return all;
  }

  private static Column only(Column column, IntPredicate kept) {
    return column.with(
        IntStream.range(0, column.rows())
            .mapToDouble(r -> kept.test(r) ? column.at(r) : Double.NaN)
            .toArray());
  }
}
