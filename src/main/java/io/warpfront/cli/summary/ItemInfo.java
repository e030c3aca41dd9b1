package io.warpfront.cli.summary;

import io.warpfront.cli.print.Console;
import io.warpfront.cli.print.Table;
import io.warpfront.cli.print.Text;
import io.warpfront.curve.NoteSink;
import io.warpfront.format.internal.Json;
import io.warpfront.library.Item;
import io.warpfront.library.internal.space.Member;
import io.warpfront.library.internal.space.Space;
import io.warpfront.library.internal.space.SpaceOptions;
import io.warpfront.motion.ClipOptions;
import io.warpfront.recording.Event;
import io.warpfront.recording.RecordingOptions;
import io.warpfront.recording.internal.EventPairs;
import io.warpfront.shape.FrameRange;
import io.warpfront.shape.MatchOptions;
import java.util.List;

/**
 * What {@code info} says of any input. With a range it speaks of those frames, by the file's own
 * numbers.
 */
public abstract class ItemInfo {
  final Item item;
  final int from;
  final int to;

  ItemInfo(Item item) {
    this.item = item;
    this.from = item.range().map(FrameRange::from).orElse(0);
    this.to = item.range().map(FrameRange::to).orElse(item.frames() - 1);
  }

  /** Examines an input. An option that it has no use for is refused. */
  public static ItemInfo of(
      Item item, ClipOptions clips, RecordingOptions markers, NoteSink notes) {
    SpaceOptions options = new SpaceOptions(MatchOptions.defaults(), clips, markers);
    Member member = new Member(item, options, false, false);
    Space.of(List.of(member), options);
    return item.recording()
        .<ItemInfo>map(
            it ->
                it.isTable()
                    ? new TableInfo(item, it, notes)
                    : new TrialInfo(item, it, markers.ups().stream().findFirst(), notes))
        .orElseGet(() -> new ClipInfo(item, member.body(), notes));
  }

  public abstract Json json();

  public abstract void print(Console console);

  int frames() {
    return to - from + 1;
  }

  List<Event> events() {
    return item.range()
        .map(frames -> EventPairs.within(item.events(), frames))
        .orElse(item.events());
  }

  void printEvents(Console console) {
    if (!events().isEmpty()) {
      boolean several = item.events().stream().map(Event::subject).distinct().count() > 1;
      Table table = new Table("Event", "Frame");
      for (Event event : events()) {
        String whose = several && !event.subject().isEmpty() ? event.subject() + ": " : "";
        table.row(whose + event.name(), Text.format("%.1f", event.frame()));
      }
      console.printApart(table);
    }
  }

  List<Json> eventsJson() {
    return events().stream()
        .map(
            event ->
                new Json()
                    .put("name", event.name())
                    .put("frame", event.frame())
                    .put("subject", event.subject()))
        .toList();
  }
}
