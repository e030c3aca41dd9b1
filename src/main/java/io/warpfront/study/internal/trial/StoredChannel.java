package io.warpfront.study.internal.trial;

import io.warpfront.recording.Analog;
import io.warpfront.recording.Recording;
import io.warpfront.recording.Signal;
import io.warpfront.recording.internal.signal.SignalNames;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntToDoubleFunction;
import java.util.function.Predicate;

/**
 * An analog channel or a column of a recording, as its file has it.
 *
 * @param signal the name of the signal that it is a column of, or its own
 * @param perFrame its samples in each of the recording's frames
 */
public record StoredChannel(
    String name,
    String signal,
    String unit,
    int perFrame,
    int samples,
    IntToDoubleFunction values) {
  /** The analog channels, and then the columns. */
  static List<StoredChannel> of(Recording recording) {
    List<StoredChannel> all = new ArrayList<>();
    for (Analog it : recording.analog()) {
      all.add(
          new StoredChannel(
              it.name(), it.name(), it.unit(), it.perFrame(), it.samples(), it::value));
    }
    all.addAll(columns(recording));
    return all;
  }

  public static List<StoredChannel> columns(Recording recording) {
    List<StoredChannel> all = new ArrayList<>();
    for (int s = 0; s < recording.signals().size(); s++) {
      Signal signal = recording.signals().get(s);
      for (int axis = 0; axis < signal.width(); axis++) {
        int column = recording.firstColumn(s) + axis;
        all.add(
            new StoredChannel(
                signal.columnName(axis),
                signal.name(),
                signal.unit(),
                1,
                recording.frames(),
                frame -> recording.value(frame, column)));
      }
    }
    return all;
  }

  /** Those that fit any pattern, under keys that pair them among recordings. */
  public static Map<String, StoredChannel> fitting(Recording recording, List<String> patterns) {
    return fitting(of(recording), patterns);
  }

  static Map<String, StoredChannel> fitting(List<StoredChannel> channels, List<String> patterns) {
    Predicate<String> fits =
        patterns.stream().map(SignalNames::fitting).reduce(name -> false, Predicate::or);
    Map<String, StoredChannel> found = new LinkedHashMap<>();
    Map<String, Integer> repeats = new HashMap<>();
    for (StoredChannel channel : channels) {
      if (fits.test(channel.name) || fits.test(channel.signal)) {
        String key = SignalNames.key(channel.name);
        found.put(key + "#" + repeats.merge(key, 1, Integer::sum), channel);
      }
    }
    return found;
  }
}
