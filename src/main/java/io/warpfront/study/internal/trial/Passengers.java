package io.warpfront.study.internal.trial;

import io.warpfront.curve.InputException;
import io.warpfront.curve.Note;
import io.warpfront.curve.NoteSink;
import io.warpfront.curve.Warp;
import io.warpfront.curve.internal.Setting;
import io.warpfront.curve.internal.Wording;
import io.warpfront.library.Library;
import io.warpfront.recording.Recording;
import io.warpfront.recording.RecordingOptions;
import io.warpfront.recording.Signal;
import io.warpfront.recording.internal.signal.UnitSizes;
import io.warpfront.shape.internal.math.Polygons;
import io.warpfront.shape.internal.math.Warps;
import io.warpfront.study.internal.signal.Resampling;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntFunction;
import org.jspecify.annotations.Nullable;

/** The channels that go along a group's warps, each from its own rate, without being matched. */
public final class Passengers {
  /** Each channel as the first recording that has it describes it, under its key. */
  private final Map<String, Signal> channels = new LinkedHashMap<>();

  /** For each recording's name, its channels under their keys. */
  private final Map<String, Map<String, StoredChannel>> byItem = new HashMap<>();

  /**
   * Finds the channels that fit some patterns.
   *
   * @throws InputException if a pattern fits nothing, or a channel's units cannot be converted
   */
  public Passengers(List<Recording> recordings, List<String> patterns, NoteSink notes) {
    for (String pattern : patterns) {
      requireFit(recordings, pattern);
    }
    for (Recording recording : recordings) {
      Map<String, StoredChannel> own = StoredChannel.fitting(recording, patterns);
      byItem.put(recording.name(), own);
      own.forEach((key, channel) -> add(key, channel, recording));
    }
    for (Recording recording : recordings) {
      List<String> lacking = new ArrayList<>();
      channels.forEach(
          (key, signal) -> {
            if (!of(recording.name()).containsKey(key)) {
              lacking.add(signal.name());
            }
          });
      if (!lacking.isEmpty()) {
        notes.accept(recording.name() + " has no " + Wording.list(lacking) + " to carry");
      }
    }
  }

  /** The options under which the columns that are carried do not count in the match. */
  public static RecordingOptions unmatched(Library library, List<String> patterns) {
    RecordingOptions options = library.recordingOptions();
    for (String pattern : patterns) {
      boolean fitsColumn =
          library.items().stream()
              .flatMap(item -> item.recording().stream())
              .anyMatch(
                  it ->
                      !StoredChannel.fitting(StoredChannel.columns(it), List.of(pattern))
                          .isEmpty());
      options = fitsColumn ? options.withChannels(pattern, 0) : options;
    }
    return options;
  }

  private static void requireFit(List<Recording> recordings, String pattern) {
    if (recordings.stream().allMatch(it -> StoredChannel.fitting(it, List.of(pattern)).isEmpty())) {
      List<String> names =
          recordings.stream()
              .limit(1)
              .flatMap(it -> StoredChannel.of(it).stream())
              .map(StoredChannel::name)
              .toList();
      throw new InputException(
          Note.of(
              Setting.CARRY,
              ": '" + pattern + "' fits no channel",
              names.isEmpty()
                  ? "; only trials and tables have channels to carry"
                  : " among " + Wording.list(names)));
    }
  }

  private void add(String key, StoredChannel channel, Recording recording) {
    String unit =
        channels
            .computeIfAbsent(
                key, first -> new Signal(channel.name(), Signal.Kind.COLUMN, channel.unit(), 1))
            .unit();
    boolean alike =
        unit.isBlank()
            || channel.unit().isBlank()
            || UnitSizes.symbol(unit).equals(UnitSizes.symbol(channel.unit()))
            || UnitSizes.factor(channel.unit(), unit) != 1;
    if (!alike) {
      throw new InputException(
          Wording.format(
              "%s: %s is in %s, but in earlier inputs it is in %s, so they have no mean",
              recording.name(), channel.name(), channel.unit(), unit));
    }
  }

  private Map<String, StoredChannel> of(String item) {
    return byItem.getOrDefault(item, Map.of());
  }

  public List<Signal> channels() {
    return List.copyOf(channels.values());
  }

  /**
   * Each input's values with those of the passengers added to every point; NaN in gaps.
   *
   * @param warps for each input, from the points to its frames
   */
  public double[][] beside(double[][] matched, List<Excerpt> inputs, IntFunction<Warp> warps) {
    if (channels.isEmpty()) {
      return matched;
    }
    double[][] all = new double[matched.length][];
    Arrays.setAll(all, k -> beside(matched[k], inputs.get(k).trial(), warps.apply(k)));
    return all;
  }

  private double[] beside(double[] matched, PreparedTrial trial, Warp warp) {
    int own = trial.measured().columns();
    int points = matched.length / own;
    double[] frames = Warps.at(warp, Polygons.evenly(points - 1, points - 1));
    List<double[]> columns = new ArrayList<>();
    channels.forEach(
        (key, wanted) -> columns.add(read(of(trial.name()).get(key), wanted.unit(), frames)));
    int width = own + columns.size();
    double[] values = new double[points * width];
    Arrays.setAll(
        values,
        k ->
            k % width < own
                ? matched[k / width * own + k % width]
                : columns.get(k % width - own)[k / width]);
    return values;
  }

  /** Copies only the samples under the frames, since a long trial has many cycles. */
  private static double[] read(@Nullable StoredChannel channel, String unit, double[] frames) {
    if (channel == null) {
      return Arrays.stream(frames).map(frame -> Double.NaN).toArray();
    }
    double factor = UnitSizes.factor(channel.unit(), unit);
    int first = (int) (frames[0] * channel.perFrame());
    int end = (int) Math.min(channel.samples(), frames[frames.length - 1] * channel.perFrame() + 2);
    double[] samples = new double[end - first];
    Arrays.setAll(samples, k -> factor * channel.values().applyAsDouble(first + k));
    return Resampling.over(
        samples, Arrays.stream(frames).map(frame -> frame * channel.perFrame() - first).toArray());
  }
}
