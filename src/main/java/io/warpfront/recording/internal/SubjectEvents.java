package io.warpfront.recording.internal;

import io.warpfront.recording.Event;
import io.warpfront.recording.Recording;
import io.warpfront.recording.RecordingOptions;
import io.warpfront.recording.internal.signal.SignalChoice;
import io.warpfront.recording.internal.signal.SignalNames;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** The events of the subject that is matched, in a recording that may hold several. */
public final class SubjectEvents {
  private SubjectEvents() {}

  /** All events but those of a subject whose signals are left out. */
  public static List<Event> of(Recording recording, RecordingOptions options) {
    Set<String> others =
        subjects(recording, IntStream.range(0, recording.signals().size()).boxed());
    if (others.size() < 2 || recording.events().stream().allMatch(e -> e.subject().isEmpty())) {
      return recording.events();
    }
    others.removeAll(matched(recording, options));
    return recording.events().stream().filter(event -> !others.contains(event.subject())).toList();
  }

  /** Events from elsewhere, as those of the recording's own subject. */
  public static List<Event> adopted(List<Event> events, Recording by, RecordingOptions options) {
    String subject =
        Stream.concat(matched(by, options).stream(), by.events().stream().map(Event::subject))
            .findFirst()
            .orElse("");
    return events.stream().map(event -> new Event(event.name(), event.frame(), subject)).toList();
  }

  /**
   * The recording with those of some events that its subject lacks. It has an event already if one
   * of that meaning lies within half of the time after which such events repeat.
   */
  public static Recording completed(
      Recording recording, List<Event> offered, RecordingOptions options) {
    List<Event> own = of(recording, options);
    List<Event> all = new ArrayList<>(recording.events());
    adopted(offered, recording, options).stream()
        .collect(Collectors.groupingBy(event -> EventPairs.key(event.name())))
        .forEach(
            (key, events) -> {
              List<Event> same =
                  own.stream().filter(e -> EventPairs.key(e.name()).equals(key)).toList();
              double reach = Math.min(leastStep(same), leastStep(events)) / 2;
              events.stream()
                  .filter(
                      event ->
                          same.stream()
                              .noneMatch(e -> Math.abs(e.frame() - event.frame()) <= reach))
                  .map(event -> same.isEmpty() ? event : same.get(0).at(event.frame()))
                  .forEach(all::add);
            });
    return recording.withEvents(all);
  }

  private static double leastStep(List<Event> events) {
    return IntStream.range(1, events.size())
        .mapToDouble(k -> events.get(k).frame() - events.get(k - 1).frame())
        .filter(step -> step >= 1)
        .min()
        .orElse(Double.POSITIVE_INFINITY);
  }

  private static Set<String> matched(Recording recording, RecordingOptions options) {
    return subjects(recording, SignalChoice.of(recording, options).picked().stream());
  }

  private static Set<String> subjects(Recording recording, Stream<Integer> signals) {
    return signals
        .map(signal -> SignalNames.subject(recording.signals().get(signal).name()))
        .filter(subject -> !subject.isEmpty())
        .collect(Collectors.toCollection(TreeSet::new));
  }
}
