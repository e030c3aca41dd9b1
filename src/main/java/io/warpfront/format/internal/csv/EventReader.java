package io.warpfront.format.internal.csv;

import io.warpfront.format.internal.text.DecimalMarks;
import io.warpfront.format.internal.text.Separators;
import io.warpfront.format.internal.text.TextFile;
import io.warpfront.recording.Event;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;

/** Reads events from the columns {@code name,frame}, which a header may name in any order. */
public final class EventReader extends ListReader {
  private static final Set<String> NAMES = Set.of("name", "event", "label");

  private EventReader(TextFile file) {
    super(file);
  }

  public static List<Event> read(TextFile file) {
    return new EventReader(file).read();
  }

  private List<Event> read() {
    DecimalMarks marks = new DecimalMarks(file, cells.separator());
    List<Event> events = new ArrayList<>();
    while (nextRow("events")) {
      if (Separators.isHint(file) || cells.isComment()) {
        continue;
      }
      if (pastHeadings || cells.isNumber(second)) {
        if (cells.count() > width || cells.isEmpty(first) || !cells.isNumber(second)) {
          throw file.error("this row needs a name and a frame, and nothing else");
        }
        String called = CsvWriter.unguarded(LabelReader.plain(cells.text(first)));
        events.add(new Event(called, cells.sample(second, marks)));
        pastHeadings = true;
      } else if (cells.count() == 1) {
        noteSkipped();
      } else if (!takeHeader(NAMES, Set.of("frame"))) {
        throw file.error("events need the columns name,frame");
      }
    }
    marks.conclude();
    if (events.isEmpty()) {
      throw file.error(0, "found no events; each row needs a name and a frame");
    }
    return events;
  }
}
