package io.warpfront.format.internal.group;

import io.warpfront.curve.internal.Wording;
import io.warpfront.format.internal.csv.CsvWriter;
import io.warpfront.format.internal.csv.LabelReader;
import io.warpfront.format.internal.text.NumberScanner;
import io.warpfront.format.internal.text.TextFile;
import io.warpfront.library.Item;
import io.warpfront.recording.Recording;
import io.warpfront.recording.Signal;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** Reads a curve from each row or column of a table, with its name and its group. */
public final class CurveLines {
  private final TextFile file;
  private final CellGrid grid;
  private final TableLayout layout;
  private final Optional<Integer> labelPlace;
  private final Map<String, List<Integer>> channels;

  /** The places that describe a curve, but for its label. */
  private final List<Integer> descriptions;

  private final List<String> names;

  /** Takes the label's column by its heading, or by its number from 1. */
  public CurveLines(TextFile file, boolean byRows, Optional<String> labelColumn) {
    this.file = file;
    this.grid = new CellGrid(file, byRows);
    this.layout = new TableLayout(grid);
    this.labelPlace = labelColumn.map(this::placeOf);
    this.channels = layout.channels(place -> labelPlace.equals(Optional.of(place)));
    List<Integer> sizes = channels.values().stream().map(List::size).distinct().toList();
    if (layout.curves.isEmpty() || sizes.get(0) < 2) {
      throw file.error(0, "found no " + grid.lineNoun() + " with two or more numbers");
    }
    if (sizes.size() > 1) {
      throw file.error(
          0, "the channels " + Wording.list(List.copyOf(channels.keySet())) + " differ in length");
    }
    Set<Integer> samples =
        channels.values().stream().flatMap(List::stream).collect(Collectors.toSet());
    this.descriptions =
        IntStream.range(0, grid.places())
            .filter(place -> !samples.contains(place) && !labelPlace.equals(Optional.of(place)))
            .boxed()
            .toList();
    this.names = uniqueNames();
    List<String> numeric =
        descriptions.stream().filter(it -> !layout.holdsText(it)).map(this::called).toList();
    if (!numeric.isEmpty()) {
      file.note("taken to describe the curves, and not as samples: " + Wording.list(numeric));
    }
  }

  private String called(int place) {
    String heading = layout.heading(place);
    return heading.isEmpty() ? grid.placeNoun() + " " + (place + 1) : heading;
  }

  private int placeOf(String column) {
    List<Integer> places = IntStream.range(0, grid.places()).boxed().toList();
    boolean number = column.matches("\\d{1,6}");
    return places.stream()
        .filter(
            place ->
                number
                    ? place + 1 == Integer.parseInt(column)
                    : layout.heading(place).equalsIgnoreCase(column.strip()))
        .findFirst()
        .orElseThrow(
            () ->
                file.error(
                    0,
                    Wording.format(
                        "there is no column %s for the labels; the %s columns start with %s",
                        TextFile.quoted(column),
                        places.size(),
                        TextFile.listed(places.stream().map(this::called).toList()))));
  }

  private String cell(int line, int place) {
    return CsvWriter.unguarded(LabelReader.plain(grid.text(line, place)));
  }

  /** A curve's first description that is text, or else its first. */
  private String subject(int line) {
    return descriptions.stream()
        .filter(layout::holdsText)
        .findFirst()
        .map(place -> cell(line, place))
        .or(
            () ->
                descriptions.stream()
                    .findFirst()
                    .map(it -> (layout.heading(it) + " " + cell(line, it)).strip()))
        .orElse("");
  }

  /** The subject, with as much else as tells the curves apart. */
  private List<String> uniqueNames() {
    List<Integer> lines = layout.curves;
    List<String> subjects = lines.stream().map(this::subject).toList();
    List<String> labelled =
        lines.stream()
            .map(it -> subject(it) + labelPlace.map(p -> ", " + cell(it, p)).orElse(""))
            .toList();
    for (List<String> tried : List.of(subjects, labelled)) {
      if (!subjects.contains("") && Set.copyOf(tried).size() == lines.size()) {
        return tried;
      }
    }
    if (labelPlace.isPresent() && !subjects.contains("")) {
      file.note(
          "a group has several curves of one name, and each counts as a member of its own;"
              + " if they are one subject's, average them first");
    }
    return IntStream.range(0, lines.size())
        .mapToObj(
            k ->
                (subjects.get(k).matches("\\d*") ? "" : subjects.get(k) + ", ")
                    + (grid.lineNoun() + " " + (lines.get(k) + 1)))
        .toList();
  }

  /** The curves under their names, at a rate if one is given. */
  public List<Item> items(OptionalDouble rate) {
    return curves().stream()
        .map(it -> Item.of(it.name(), rate.isPresent() ? it.withRate(rate.getAsDouble()) : it))
        .toList();
  }

  /** Each ends with its last number, so they may differ in length. */
  private List<Recording> curves() {
    List<Signal> signals =
        channels.keySet().stream()
            .map(it -> Signal.column(it.length() > 1 || channels.size() > 1 ? it : ""))
            .toList();
    List<List<Integer>> places = List.copyOf(channels.values());
    List<Recording> curves = new ArrayList<>();
    for (int line : layout.curves) {
      int width = signals.size();
      double[] values = new double[width * places.get(0).size()];
      Arrays.setAll(values, k -> sample(line, places.get(k % width).get(k / width)));
      int end = values.length;
      while (end > 2 * width && Arrays.stream(values, end - width, end).allMatch(Double::isNaN)) {
        end -= width;
      }
      curves.add(
          Recording.wrap(signals, Arrays.copyOf(values, end)).withName(names.get(curves.size())));
    }
    return curves;
  }

  private double sample(int line, int place) {
    if (grid.isText(line, place)) {
      throw grid.error(line, place, NumberScanner.complaint(grid.text(line, place)));
    }
    return grid.number(line, place);
  }

  /** By name. One subject's curves follow each other, so that pairs in order are the right ones. */
  public Map<String, String> labels() {
    List<Integer> lines = layout.curves;
    List<String> subjects = lines.stream().map(this::subject).toList();
    Map<String, String> labels = new LinkedHashMap<>();
    labelPlace.ifPresent(
        place ->
            IntStream.range(0, lines.size())
                .boxed()
                .sorted(Comparator.comparing(k -> subjects.indexOf(subjects.get(k))))
                .forEach(k -> labels.put(names.get(k), label(lines.get(k), place))));
    return Collections.unmodifiableMap(labels);
  }

  private String label(int line, int place) {
    double number = grid.number(line, place);
    if (cell(line, place).isEmpty()) {
      throw grid.error(line, place, "the label is missing");
    }
    return Double.isNaN(number) ? cell(line, place) : Wording.number(number, 15);
  }
}
