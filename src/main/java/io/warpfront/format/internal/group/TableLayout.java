package io.warpfront.format.internal.group;

import io.warpfront.curve.internal.Wording;
import io.warpfront.format.internal.text.NumberScanner;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntPredicate;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/**
 * Tells apart what a study's table holds: the lines that head it and those that are curves, and in
 * those the places of samples and the places that describe the curve, such as its subject and age.
 */
final class TableLayout {
  /** Fewer places under one kind of heading are no curve. */
  private static final int FEWEST_SAMPLES = 4;

  private static final Pattern CLOCK =
      Pattern.compile("(?i)(time|t|frames?|samples?|percent\\w*|%.*|.*%)( ?[(\\[].*)?");

  /** The number in a heading such as {@code knee_12} or {@code 12.5%}, with what sets it off. */
  private static final Pattern COUNT = Pattern.compile("[ _.]?(\\d+([.,]\\d+)?) ?%?(?=\\D*$)");

  private final CellGrid grid;
  private final int headings;

  /** The heading line that tells the places apart best, and so is no line of units; or −1. */
  private final int naming;

  /** The lines that hold a curve. */
  final List<Integer> curves;

  TableLayout(CellGrid grid) {
    this.grid = grid;
    int line = 0;
    while (line < grid.lines() - 1 && isHeading(line)) {
      line++;
    }
    this.headings = line;
    this.naming =
        IntStream.range(0, headings).reduce((a, b) -> variety(a) > variety(b) ? a : b).orElse(-1);
    this.curves =
        IntStream.range(headings, grid.lines())
            .filter(
                it -> IntStream.range(0, grid.places()).anyMatch(p -> !grid.text(it, p).isEmpty()))
            .boxed()
            .toList();
  }

  private long variety(int line) {
    return IntStream.range(0, grid.places()).mapToObj(it -> grid.text(line, it)).distinct().count();
  }

  /** Mostly text, or a count of the samples. */
  private boolean isHeading(int line) {
    long texts = IntStream.range(0, grid.places()).filter(it -> grid.isText(line, it)).count();
    double[] numbers = grid.numbers(line);
    return texts > numbers.length
        || ((isRamp(numbers) || isSortedAsText(numbers))
            && (CLOCK.matcher(grid.text(line, 0)).matches()
                || !isRamp(grid.numbers(grid.lines() - 1))));
  }

  /** Counts as 0, 1, 10, 11, 2 does. */
  private static boolean isSortedAsText(double[] values) {
    double[] sorted = Arrays.stream(values).sorted().toArray();
    List<String> texts = Arrays.stream(values).mapToObj(it -> Wording.number(it, 15)).toList();
    return values.length > 10 && isRamp(sorted) && texts.equals(texts.stream().sorted().toList());
  }

  /** Rises in even steps, as far as rounding lets it. */
  private static boolean isRamp(double[] values) {
    int last = values.length - 1;
    double step = last > 1 ? (values[last] - values[0]) / last : 0;
    return step > 0
        && IntStream.range(0, last)
            .allMatch(k -> Math.abs(values[k] - values[0] - k * step) <= step / 2);
  }

  /** What heads a place; empty if nothing does. */
  String heading(int place) {
    return headings == 0 ? "" : grid.text(naming, place);
  }

  /** Whether most curves have text at a place. */
  boolean holdsText(int place) {
    long texts = curves.stream().filter(line -> grid.isText(line, place)).count();
    return texts > curves.stream().filter(line -> !Double.isNaN(grid.number(line, place))).count();
  }

  /**
   * The places of each channel's samples, by its name. Headings such as {@code knee_0} and {@code
   * hip_0} make several channels.
   */
  Map<String, List<Integer>> channels(IntPredicate taken) {
    List<Integer> free =
        IntStream.range(0, grid.places())
            .filter(it -> !taken.test(it) && !holdsText(it))
            .boxed()
            .toList();
    Map<String, List<Integer>> channels = new LinkedHashMap<>();
    for (int place : free) {
      if (COUNT.matcher(heading(place)).find()) {
        channels.computeIfAbsent(stem(place), stem -> new ArrayList<>()).add(place);
      }
    }
    channels.values().removeIf(places -> places.size() < FEWEST_SAMPLES);
    channels.replaceAll((name, places) -> inOrderOfNumbers(places));
    if (channels.isEmpty()) {
      channels.put("", free);
    }
    if (channels.size() == 1) {
      channels.replaceAll((name, places) -> withoutCodes(places));
    }
    return channels;
  }

  /** A program that sorts its columns puts {@code knee_10} before {@code knee_2}. */
  private List<Integer> inOrderOfNumbers(List<Integer> places) {
    boolean distinct = places.stream().map(this::count).distinct().count() == places.size();
    // Times before an event count down, as 100 and 99 or as t-100 and t-99.
    boolean countsDown =
        stem(places.get(0)).matches("|.*-")
            && IntStream.range(1, places.size())
                .allMatch(k -> count(places.get(k)) < count(places.get(k - 1)));
    return distinct && !countsDown
        ? places.stream().sorted(Comparator.comparing(this::count)).toList()
        : places;
  }

  private double count(int place) {
    double number = grid.number(naming, place);
    return Double.isNaN(number)
        ? COUNT
            .matcher(heading(place))
            .results()
            .mapToDouble(found -> NumberScanner.parse(found.group(1)))
            .findFirst()
            .orElseThrow()
        : number;
  }

  private String stem(int place) {
    boolean number = !Double.isNaN(grid.number(naming, place));
    return number ? "" : COUNT.matcher(heading(place)).replaceFirst("");
  }

  /** Whole numbers in front of measured ones are the codes of subjects or groups. */
  private List<Integer> withoutCodes(List<Integer> places) {
    long whole = places.stream().filter(this::holdsCodes).count();
    return whole > FEWEST_SAMPLES || 2 * whole >= places.size()
        ? places
        : places.stream().dropWhile(this::holdsCodes).toList();
  }

  private boolean holdsCodes(int place) {
    double[] values = curves.stream().mapToDouble(line -> grid.number(line, place)).toArray();
    return Arrays.stream(values).distinct().count() > 1
        && curves.stream()
            .allMatch(line -> grid.text(line, place).matches("-?\\d+(\\.0+(e\\+0+)?)?"));
  }
}
