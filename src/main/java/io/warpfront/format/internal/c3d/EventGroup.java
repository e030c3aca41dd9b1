package io.warpfront.format.internal.c3d;

import io.warpfront.curve.NoteSink;
import io.warpfront.recording.Event;
import io.warpfront.recording.Recording;
import io.warpfront.recording.internal.EventPairs;
import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/** Reads and writes the events of a C3D file. */
final class EventGroup {
  // Where the header has its events, in bytes.
  private static final int HEADER_COUNT = 300;
  private static final int HEADER_TIMES = 304;
  private static final int HEADER_LABELS = 396;
  private static final int MOST_IN_HEADER = 18;

  private static final String GENERAL = "General";
  private static final Pattern SIDED = Pattern.compile("(Left|Right) (.+)");

  /** What a file says of a kind of event. Gait software tells strikes from lifts by the icon. */
  private record Kind(String context, String label, String description, int icon) {
    static Kind of(String name) {
      Matcher sided = SIDED.matcher(name);
      String key = EventPairs.key(name);
      int icon = key.endsWith("footstrike") ? 1 : key.endsWith("footoff") ? 2 : 0;
      return sided.matches()
          ? new Kind(sided.group(1), sided.group(2), "", icon)
          : new Kind(GENERAL, name, "", icon);
    }

    String name() {
      return ((context.equalsIgnoreCase(GENERAL) ? "" : context) + " " + label).strip();
    }
  }

  private EventGroup() {}

  /**
   * The events of the group, or else of the header. They are timed on the clock of the whole
   * capture, of which a cropped file has skipped some frames. But some programs time them from the
   * file's own start, which shows in events that would otherwise lie before it.
   */
  static List<Event> read(
      ParameterSection parameters,
      ByteBuffer header,
      double rate,
      double skipped,
      int frames,
      NoteSink notes) {
    List<Event> listed = inGroup(parameters, rate);
    List<Event> events =
        (listed.isEmpty() ? inHeader(header, parameters.layout, rate) : listed)
            .stream().filter(event -> !event.name().isEmpty()).toList();
    boolean fromOwnStart =
        parameters.numbers("TRIAL:ACTUAL_START_FIELD").length == 0
            && events.stream().anyMatch(event -> event.frame() < skipped - 1)
            && events.stream().allMatch(event -> event.frame() >= 0 && event.frame() <= frames);
    if (fromOwnStart) {
      notes.accept("the events are timed from this file's first frame, not from the capture's");
    }
    double start = fromOwnStart ? 0 : skipped;
    return events.stream().map(e -> e.at(Math.rint((e.frame() - start) * 1e3) / 1e3)).toList();
  }

  private static List<Event> inGroup(ParameterSection parameters, double rate) {
    List<Kind> kinds = kinds(parameters);
    List<String> subjects = parameters.texts("EVENT:SUBJECTS", kinds.size());
    double[] times = parameters.numbers("EVENT:TIMES");
    List<Event> events = new ArrayList<>();
    for (int k = 0; k < Math.min(kinds.size(), times.length / 2); k++) {
      double frame = (60 * times[2 * k] + times[2 * k + 1]) * rate;
      if (Double.isFinite(frame)) {
        events.add(new Event(kinds.get(k).name(), frame, subjects.get(k)));
      }
    }
    return events;
  }

  private static List<Event> inHeader(ByteBuffer header, NumberLayout layout, double rate) {
    int count = header.getShort(HEADER_COUNT);
    List<Event> events = new ArrayList<>();
    for (int k = 0; count <= MOST_IN_HEADER && k < count; k++) {
      double frame = layout.real(header, HEADER_TIMES + 4 * k) * rate;
      if (Double.isFinite(frame)) {
        events.add(new Event(ParameterSection.text(header, HEADER_LABELS + 4 * k, 4), frame));
      }
    }
    return events;
  }

  private static List<Kind> kinds(ParameterSection parameters) {
    List<String> labels = parameters.texts("EVENT:LABELS");
    int used = (int) Math.min(labels.size(), parameters.number("EVENT:USED").orElse(labels.size()));
    List<String> contexts = parameters.texts("EVENT:CONTEXTS", labels.size());
    List<String> descriptions = parameters.texts("EVENT:DESCRIPTIONS", labels.size());
    double[] icons = parameters.numbers("EVENT:ICON_IDS");
    return IntStream.range(0, used)
        .mapToObj(
            k ->
                new Kind(
                    contexts.get(k),
                    labels.get(k),
                    descriptions.get(k),
                    k < icons.length ? (int) icons[k] : 0))
        .toList();
  }

  /** Puts a recording's events, each as its source described that kind. */
  static void put(
      Recording recording,
      double start,
      double rate,
      ParameterSection source,
      ParameterWriter out) {
    Map<String, Kind> known = new HashMap<>();
    kinds(source).stream()
        .filter(kind -> !kind.context().isEmpty())
        .forEach(kind -> known.putIfAbsent(kind.name(), kind));
    List<Event> events = recording.events();
    List<Kind> kinds = events.stream().map(e -> known.computeIfAbsent(e.name(), Kind::of)).toList();
    Function<Function<Kind, String>, List<String>> each =
        part -> kinds.stream().map(part).map(C3dWriter::shortened).toList();
    if (!out.group("EVENT_CONTEXT").has("USED")) {
      out.integers("USED", 3).texts("LABELS", List.of("Left", "Right", GENERAL));
    }
    out.group("EVENT")
        .integers("USED", events.size())
        .texts("CONTEXTS", each.apply(Kind::context))
        .texts("LABELS", each.apply(Kind::label))
        .texts("DESCRIPTIONS", each.apply(Kind::description))
        .texts("SUBJECTS", events.stream().map(Event::subject).toList())
        .integerList("ICON_IDS", kinds.stream().map(Kind::icon).toList())
        .integerList("GENERIC_FLAGS", Collections.nCopies(events.size(), 0))
        .times("TIMES", events.stream().map(event -> start + event.frame() / rate).toList());
  }
}
