package io.warpfront.cli.summary;

import io.warpfront.cli.print.Console;
import io.warpfront.cli.print.Table;
import io.warpfront.cli.print.Text;
import io.warpfront.curve.InputException;
import io.warpfront.curve.NoteSink;
import io.warpfront.format.internal.Json;
import io.warpfront.library.Item;
import io.warpfront.recording.Analog;
import io.warpfront.recording.CarriedColumn;
import io.warpfront.recording.Recording;
import io.warpfront.recording.RecordingOptions;
import io.warpfront.recording.Signal;
import io.warpfront.recording.internal.SharedChannels;
import io.warpfront.recording.internal.signal.Gaps;
import io.warpfront.recording.internal.signal.Quaternions;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** What {@code info} says of signals and their gaps, in a marker trial or a table. */
abstract class RecordingInfo extends ItemInfo {
  final Recording recording;
  final List<Signal> signals;
  final int[] missing;

  /** The signals that are matched by default; none if the user has to pick. */
  final List<Integer> matched = new ArrayList<>();

  RecordingInfo(Item item, Recording recording) {
    super(item);
    this.recording = recording;
    this.signals = recording.signals();
    this.missing =
        IntStream.range(0, signals.size()).map(s -> Gaps.missing(recording, s, from, to)).toArray();
  }

  /**
   * Finds what is matched by default. An input that cannot be matched as it is can still be looked
   * at.
   */
  final void examine(Consumer<SharedChannels> further, NoteSink notes) {
    try {
      SharedChannels space = SharedChannels.of(List.of(recording), RecordingOptions.defaults());
      matched.addAll(space.signals());
      notes.acceptAll(space.notes());
      further.accept(space);
    } catch (InputException refusal) {
      notes.accept(refusal.note());
    }
  }

  final Json opening(String kind, int channels) {
    return new Json()
        .put("file", recording.name())
        .put("kind", kind)
        .put("frames", frames())
        .put("channels", channels)
        .put("rate", recording.rate().orElse(Double.NaN));
  }

  final Json withSignals(Json json) {
    Map<Integer, String> parts = parts();
    List<Json> listed = new ArrayList<>();
    for (int s = 0; s < signals.size(); s++) {
      Signal signal = signals.get(s);
      listed.add(
          new Json()
              .put("name", signal.name())
              .put("kind", kind(signal))
              .put("role", parts.getOrDefault(s, kind(signal)))
              .put("unit", signal.unit())
              .put("columns", signal.width())
              .put("missing", missing[s])
              .put("matched", matched.contains(s)));
    }
    return json.put("start", recording.time(from).orElse(Double.NaN))
        .put("missing", IntStream.of(missing).sum())
        .put("signals", listed)
        .put("analog", recording.analog().stream().map(this::json).toList())
        .put(
            "carried",
            carried().map(it -> new Json().put("name", it.name()).put("role", it.role())).toList())
        .put("events", eventsJson());
  }

  private Json json(Analog channel) {
    return new Json()
        .put("name", channel.name())
        .put("unit", channel.unit())
        .put("rate", rateOf(channel));
  }

  private double rateOf(Analog channel) {
    return channel.perFrame() * recording.rate().orElse(Double.NaN);
  }

  final void print(Table summary, boolean listsSignals, Console console) {
    console.print(
        recording.hasGaps()
            ? summary.row("Gaps", IntStream.of(missing).sum() + " samples")
            : summary);
    printEvents(console);
    if (listsSignals || carried().findAny().isPresent()) {
      Map<Integer, String> parts = parts();
      Table table = new Table("Name", "Kind", "Unit", "Missing", "Matched");
      for (int s = 0; s < signals.size(); s++) {
        Signal signal = signals.get(s);
        table.row(
            signal.name().isEmpty() ? "" + (s + 1) : signal.name(),
            parts.getOrDefault(s, kind(signal)),
            signal.unit(),
            missing[s],
            matched.contains(s) ? "yes" : "");
      }
      carried().forEach(it -> table.row(it.name(), Text.name(it.role()), "", "", ""));
      console.printApart(table);
    }
    if (!recording.analog().isEmpty()) {
      Table table = new Table("Analog channel", "Unit", "Rate");
      recording.analog().forEach(it -> table.row(it.name(), it.unit(), Text.number(rateOf(it))));
      console.printApart(table);
    }
  }

  /** The columns of the file that are not among the signals. */
  private Stream<CarriedColumn> carried() {
    return recording.carried().stream().filter(it -> it.role() != CarriedColumn.Role.LOST);
  }

  /** The single columns of which more is known than their kind says. */
  Map<Integer, String> parts() {
    Map<Integer, String> parts = new HashMap<>();
    for (int first : Quaternions.firstSignals(recording)) {
      IntStream.range(first, first + Quaternions.WIDTH).forEach(s -> parts.put(s, "quaternion"));
    }
    return parts;
  }

  final String rate() {
    return recording.rate().isPresent()
        ? Text.number(recording.rate().getAsDouble()) + " a second"
        : recording.listsTimes() ? "uneven" : "none";
  }

  private static String kind(Signal signal) {
    return signal.kind().name().toLowerCase(Locale.ROOT).replace('_', ' ');
  }
}
