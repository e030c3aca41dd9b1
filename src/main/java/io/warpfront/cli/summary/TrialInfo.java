package io.warpfront.cli.summary;

import io.warpfront.cli.print.Console;
import io.warpfront.cli.print.Table;
import io.warpfront.curve.NoteSink;
import io.warpfront.format.internal.Json;
import io.warpfront.library.Item;
import io.warpfront.motion.Vec3;
import io.warpfront.recording.Recording;
import io.warpfront.recording.Signal;
import io.warpfront.recording.internal.marker.MarkerPaths;
import io.warpfront.recording.internal.marker.MarkerRig;
import io.warpfront.recording.internal.marker.Vertical;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** What {@code info} says of markers, or of a model's angles. */
final class TrialInfo extends RecordingInfo {
  private @Nullable String up;

  TrialInfo(Item item, Recording recording, Optional<Vec3> givenUp, NoteSink notes) {
    super(item, recording);
    examine(
        space -> {
          if (space.holdsMarkers() && signals.get(matched.get(0)).width() == 3) {
            up =
                givenUp
                    .map(axis -> new Vertical(axis, false))
                    .orElseGet(
                        () ->
                            Vertical.of(
                                MarkerPaths.of(recording, matched, space.frames(recording), 1)))
                    .name();
          }
        },
        notes);
  }

  @Override
  public Json json() {
    return withSignals(
        signals.stream().anyMatch(Signal::isPosition)
            ? opening("markers", channels())
                .put("up", up)
                .put("limbs", MarkerRig.showsLimbs(recording))
            : opening("columns", channels()));
  }

  @Override
  public void print(Console console) {
    Table table =
        new Table()
            .row("File", recording.name())
            .row("Frames", frames())
            .row("Channels", channels() + " matched, of " + recording.columns())
            .row("Rate", rate());
    if (up != null) {
      table
          .row("Up", up)
          .row("Limbs", MarkerRig.showsLimbs(recording) ? "recognised" : "not recognised");
    }
    print(table, true, console);
  }

  private int channels() {
    return matched.stream().mapToInt(s -> signals.get(s).width()).sum();
  }
}
