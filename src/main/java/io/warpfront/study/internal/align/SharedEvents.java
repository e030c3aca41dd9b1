package io.warpfront.study.internal.align;

import io.warpfront.curve.InputException;
import io.warpfront.curve.Note;
import io.warpfront.curve.NoteSink;
import io.warpfront.curve.internal.Setting;
import io.warpfront.curve.internal.Wording;
import io.warpfront.recording.Event;
import io.warpfront.recording.internal.EventPairs;
import io.warpfront.study.internal.trial.Excerpt;
import java.util.ArrayList;
import java.util.List;

/**
 * Finds the events that can be landmarks: those that all inputs have, as often and in one order.
 */
public final class SharedEvents {
  private SharedEvents() {}

  /** For each input, the rising frames of those events. */
  public static List<double[]> framesIn(List<Excerpt> inputs, NoteSink notes) {
    List<List<Event>> events = inputs.stream().map(Excerpt::events).toList();
    List<String> kept = new ArrayList<>();
    List<String> dropped = new ArrayList<>();
    for (String name :
        events.stream().flatMap(List::stream).map(SharedEvents::key).distinct().toList()) {
      kept.add(name);
      if (!agree(events, kept)) {
        kept.remove(name);
        dropped.add(
            events.stream()
                .flatMap(List::stream)
                .filter(it -> key(it).equals(name))
                .findFirst()
                .orElseThrow()
                .name());
      }
    }
    if (kept.isEmpty()) {
      throw new InputException(
          Note.of(
              (dropped.isEmpty()
                      ? "the inputs have no events between their ends"
                      : "no event comes equally often in every input ("
                          + Wording.list(dropped)
                          + ")")
                  + "; cut them into cycles, or drop ",
              Setting.EVENT_LANDMARKS));
    }
    if (!dropped.isEmpty()) {
      notes.accept(
          "not used as landmarks, since the inputs differ in their number or order: "
              + Wording.list(dropped));
    }
    return events.stream()
        .map(own -> among(own, kept).stream().mapToDouble(Event::frame).toArray())
        .toList();
  }

  private static String key(Event event) {
    return EventPairs.key(event.name());
  }

  private static boolean agree(List<List<Event>> events, List<String> names) {
    List<List<Event>> chosen = events.stream().map(own -> among(own, names)).toList();
    return chosen.stream()
                .map(own -> own.stream().map(SharedEvents::key).toList())
                .distinct()
                .count()
            == 1
        && chosen.stream()
            .allMatch(
                own -> own.stream().mapToDouble(Event::frame).distinct().count() == own.size());
  }

  private static List<Event> among(List<Event> events, List<String> names) {
    return events.stream().filter(event -> names.contains(key(event))).toList();
  }
}
