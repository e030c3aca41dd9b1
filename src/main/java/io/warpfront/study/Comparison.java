package io.warpfront.study;

import io.warpfront.curve.Warp;
import io.warpfront.recording.Signal;
import io.warpfront.study.internal.compare.Design;
import io.warpfront.study.internal.signal.Spread;
import java.util.Arrays;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Collectors;

/**
 * Where two groups differ in shape, and where in timing, by the test of Pataky and others (2022,
 * Journal of Biomechanics 136:111049). All inputs were aligned together, without their labels. An
 * item's cycles are not independent, so each item counts once, with their mean. Immutable.
 */
public final class Comparison {
  private final Design design;
  private final Contrast shape;
  private final Contrast timing;
  private final Optional<Contrast> carried;

  Comparison(AlignedGroup group, Design design) {
    this.design = design;
    int all = group.channels().size();
    int matched = all - group.carried().size();
    this.shape = ofChannels(group, 0, matched);
    this.timing = contrast(group, List.of("timing"), input -> lead(input, group.points()));
    this.carried = matched < all ? Optional.of(ofChannels(group, matched, all)) : Optional.empty();
  }

  private Contrast ofChannels(AlignedGroup group, int from, int to) {
    return contrast(
        group,
        group.channels().subList(from, to).stream().map(Signal::name).toList(),
        input ->
            Arrays.stream(input.aligned())
                .flatMapToDouble(row -> Arrays.stream(row, from, to))
                .toArray());
  }

  private Contrast contrast(
      AlignedGroup group, List<String> channels, Function<AlignedInput, double[]> values) {
    Map<String, List<AlignedInput>> byItem =
        group.inputs().stream().collect(Collectors.groupingBy(AlignedInput::name));
    Function<String, double[]> mean =
        item ->
            new Spread(
                    byItem.getOrDefault(item, List.of()).stream()
                        .map(values)
                        .toArray(double[][]::new))
                .mean();
    return new Contrast(
        channels,
        design.first().stream().map(mean).toList(),
        design.second().stream().map(mean).toList(),
        design.paired());
  }

  /** At each point of an input's own time, how far the mean's time is ahead of it, in percent. */
  private static double[] lead(AlignedInput input, int points) {
    Warp toMean = input.warp().inverse();
    double start = toMean.a(0);
    double step = (toMean.a(toMean.size() - 1) - start) / (points - 1);
    double[] lead = new double[points];
    // Rounded, since t would make as much of a difference in the last bit as of any other.
    Arrays.setAll(
        lead, k -> Math.rint(1e9 * (toMean.at(start + k * step) - k) / (points - 1)) / 1e7);
    return lead;
  }

  /** The two labels, sorted. */
  public List<String> groups() {
    return design.groups();
  }

  /** The names of the items in group 0 or 1. If the groups are paired, so are these, in order. */
  public List<String> members(int group) {
    return List.of(design.first(), design.second()).get(group);
  }

  /** Whether each member was compared with its partner. */
  public boolean paired() {
    return design.paired();
  }

  /** The test of the aligned values. */
  public Contrast shape() {
    return shape;
  }

  /**
   * The test of the warps. Its one channel is how much earlier than the mean an input is, at each
   * percent of its own time. At the two ends that is 0 for all.
   */
  public Contrast timing() {
    return timing;
  }

  /** The test of the carried channels, if there are any. */
  public Optional<Contrast> carried() {
    return carried;
  }

  /** All tests by their names: {@code shape}, {@code timing} and perhaps {@code carried}. */
  public Map<String, Contrast> tests() {
    Map<String, Contrast> tests = new LinkedHashMap<>();
    tests.put("shape", shape);
    tests.put("timing", timing);
    carried.ifPresent(contrast -> tests.put("carried", contrast));
    return Collections.unmodifiableMap(tests);
  }
}
