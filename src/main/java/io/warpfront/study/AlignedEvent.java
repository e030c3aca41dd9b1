package io.warpfront.study;

import io.warpfront.recording.Event;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** Where one event falls in the inputs of a group that have it, in percent. Immutable. */
public final class AlignedEvent {
  private final String name;
  private final List<double[]> places = new ArrayList<>();

  private AlignedEvent(String name) {
    this.name = name;
  }

  /** The events that at least two inputs have, in the order in which they are first met. */
  static List<AlignedEvent> in(List<AlignedInput> inputs) {
    Map<String, AlignedEvent> byName = new LinkedHashMap<>();
    for (AlignedInput input : inputs) {
      Map<String, Integer> counts = new HashMap<>();
      for (Event event : input.events()) {
        int count = counts.merge(event.name(), 1, Integer::sum);
        byName
            .computeIfAbsent(
                event.name() + (count > 1 ? " (" + count + ")" : ""), AlignedEvent::new)
            .places
            .add(
                new double[] {
                  input.stretchedPercent(event.frame()), input.alignedPercent(event.frame())
                });
      }
    }
    return byName.values().stream().filter(event -> event.places.size() > 1).toList();
  }

  /** Its name. The second of one name within an input is followed by {@code (2)}, and so on. */
  public String name() {
    return name;
  }

  /** Its place in each of those inputs under a uniform stretch. */
  public double[] stretched() {
    return places.stream().mapToDouble(place -> place[0]).toArray();
  }

  /** Its place in each of them after the alignment. */
  public double[] aligned() {
    return places.stream().mapToDouble(place -> place[1]).toArray();
  }
}
