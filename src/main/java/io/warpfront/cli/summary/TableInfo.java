package io.warpfront.cli.summary;

import io.warpfront.cli.print.Console;
import io.warpfront.cli.print.Table;
import io.warpfront.curve.Curve;
import io.warpfront.curve.NoteSink;
import io.warpfront.curve.internal.Wording;
import io.warpfront.format.internal.Json;
import io.warpfront.library.Item;
import io.warpfront.recording.Recording;
import io.warpfront.recording.RecordingOptions;
import io.warpfront.recording.Signal;
import io.warpfront.recording.internal.RecordingSpace;
import io.warpfront.recording.internal.signal.AngleWraps;
import io.warpfront.recording.internal.signal.Gaps;
import io.warpfront.recording.internal.signal.Quaternions;
import io.warpfront.shape.MatchOptions;
import java.util.List;
import java.util.Map;

/** What {@code info} says of a plain table. */
final class TableInfo extends RecordingInfo {
  private double length = Double.NaN;

  TableInfo(Item item, Recording recording, NoteSink notes) {
    super(item, recording);
    examine(
        any -> {
          RecordingSpace table =
              RecordingSpace.of(
                  List.of(recording), RecordingOptions.defaults(), MatchOptions.defaults());
          notes.acceptAll(table.notes());
          Curve curve = table.curve(recording);
          length = (item.range().isEmpty() ? curve : curve.crop(from, to)).length();
        },
        notes);
  }

  @Override
  Map<Integer, String> parts() {
    Map<Integer, String> parts = super.parts();
    for (int s = 0; s < signals.size(); s++) {
      if (Gaps.isConstant(recording, recording.firstColumn(s))) {
        parts.putIfAbsent(s, "constant");
      } else if (AngleWraps.isAngle(signals.get(s))) {
        parts.putIfAbsent(s, "angle");
      }
    }
    return parts;
  }

  @Override
  public Json json() {
    return withSignals(opening("curve", recording.columns()).put("length", length));
  }

  @Override
  public void print(Console console) {
    Table table =
        new Table()
            .row("File", recording.name())
            .row("Samples", frames())
            .row("Channels", "" + recording.columns())
            .row("Rate", rate())
            .row("Length", length);
    if (!signals.get(0).name().isEmpty()) {
      table.row("Columns", Wording.list(signals.stream().map(Signal::name).toList()));
    }
    print(table, recording.hasGaps() || !Quaternions.firstSignals(recording).isEmpty(), console);
  }
}
