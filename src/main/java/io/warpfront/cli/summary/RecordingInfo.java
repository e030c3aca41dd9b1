package io.warpfront.cli.summary;

import io.warpfront.cli.print.Console;
import io.warpfront.cli.print.Table;
import io.warpfront.cli.print.Text;
import io.warpfront.curve.InputException;
import io.warpfront.curve.NoteSink;
import io.warpfront.curve.internal.Wording;
import io.warpfront.format.internal.Json;
import io.warpfront.motion.Vec3;
import io.warpfront.recording.Recording;
import io.warpfront.recording.RecordingOptions;
import io.warpfront.recording.Signal;
import io.warpfront.recording.internal.RecordingSpace;
import io.warpfront.recording.internal.SharedChannels;
import io.warpfront.recording.internal.marker.MarkerPaths;
import io.warpfront.recording.internal.marker.MarkerRig;
import io.warpfront.recording.internal.marker.Vertical;
import io.warpfront.recording.internal.signal.Gaps;
import io.warpfront.shape.MatchOptions;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** What {@code info} says of a marker trial or a table. */
public final class RecordingInfo {
  private final Recording recording;
  private final List<Signal> signals;
  private final int[] missing;

  /** The signals that are matched by default; none if the user has to pick. */
  private final List<Integer> matched = new ArrayList<>();

  private double length = Double.NaN;
  private @Nullable String up;

  public RecordingInfo(Recording recording, Optional<Vec3> givenUp, NoteSink notes) {
    this.recording = recording;
    this.signals = recording.signals();
    this.missing =
        IntStream.range(0, signals.size())
            .map(s -> Gaps.missing(recording, s, 0, recording.frames() - 1))
            .toArray();
    try {
      SharedChannels space = SharedChannels.of(List.of(recording), RecordingOptions.defaults());
      matched.addAll(space.signals());
      notes.acceptAll(space.notes());
      if (space.holdsMarkers() && signals.get(matched.get(0)).width() == 3) {
        up =
            givenUp
                .map(axis -> new Vertical(axis, false))
                .orElseGet(
                    () ->
                        Vertical.of(MarkerPaths.of(recording, matched, space.frames(recording), 1)))
                .name();
      }
      if (recording.isTable()) {
        RecordingSpace table =
            RecordingSpace.of(
                List.of(recording), RecordingOptions.defaults(), MatchOptions.defaults());
        notes.acceptAll(table.notes());
        length = table.curve(recording).length();
      }
    } catch (InputException cannotBeMatchedAsItIs) {
      notes.accept(cannotBeMatchedAsItIs.note());
    }
  }

  public Json json() {
    boolean markers = signals.stream().anyMatch(Signal::isPosition);
    Json json =
        new Json()
            .put("file", recording.name())
            .put("kind", recording.isTable() ? "curve" : markers ? "markers" : "columns")
            .put("frames", recording.frames())
            .put("channels", channels())
            .put("rate", recording.rate().orElse(Double.NaN));
    if (recording.isTable()) {
      json.put("length", length);
    }
    if (markers) {
      json.put("up", up).put("limbs", MarkerRig.showsLimbs(recording));
    }
    List<Json> listed = new ArrayList<>();
    for (int s = 0; s < signals.size(); s++) {
      Signal signal = signals.get(s);
      listed.add(
          new Json()
              .put("name", signal.name())
              .put("kind", kind(signal))
              .put("unit", signal.unit())
              .put("columns", signal.width())
              .put("missing", missing[s])
              .put("matched", matched.contains(s)));
    }
    return json.put("start", recording.time(0).orElse(Double.NaN))
        .put("missing", IntStream.of(missing).sum())
        .put("signals", listed)
        .put(
            "events",
            recording.events().stream()
                .map(event -> new Json().put("name", event.name()).put("frame", event.frame()))
                .toList());
  }

  public void print(Console console) {
    console.print(summary());
    if (!recording.events().isEmpty()) {
      Table events = new Table("Event", "Frame");
      recording
          .events()
          .forEach(event -> events.row(event.name(), Text.format("%.1f", event.frame())));
      console.line("");
      console.print(events);
    }
    if (!recording.isTable() || recording.hasGaps()) {
      Table table = new Table("Name", "Kind", "Unit", "Missing", "Matched");
      for (int s = 0; s < signals.size(); s++) {
        Signal signal = signals.get(s);
        table.row(
            signal.name().isEmpty() ? "" + (s + 1) : signal.name(),
            kind(signal),
            signal.unit(),
            missing[s],
            matched.contains(s) ? "yes" : "");
      }
      console.line("");
      console.print(table);
    }
  }

  private Table summary() {
    String rate =
        recording.rate().isPresent()
            ? Text.number(recording.rate().getAsDouble()) + " a second"
            : recording.listsTimes() ? "uneven" : "none";
    Table table =
        new Table()
            .row("File", recording.name())
            .row(recording.isTable() ? "Samples" : "Frames", recording.frames());
    table
        .row(
            "Channels",
            recording.isTable()
                ? "" + channels()
                : channels() + " matched, of " + recording.columns())
        .row("Rate", rate);
    if (recording.isTable()) {
      table.row("Length", length);
    }
    if (recording.isTable() && !signals.get(0).name().isEmpty()) {
      table.row("Columns", Wording.list(signals.stream().map(Signal::name).toList()));
    }
    if (up != null) {
      table
          .row("Up", up)
          .row("Limbs", MarkerRig.showsLimbs(recording) ? "recognised" : "not recognised");
    }
    return recording.hasGaps()
        ? table.row("Gaps", IntStream.of(missing).sum() + " samples")
        : table;
  }

  private int channels() {
    return recording.isTable()
        ? recording.columns()
        : matched.stream().mapToInt(s -> signals.get(s).width()).sum();
  }

  private static String kind(Signal signal) {
    return signal.kind().name().toLowerCase(Locale.ROOT).replace('_', ' ');
  }
}
