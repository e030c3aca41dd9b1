package io.warpfront.format.internal.csv;

import io.warpfront.format.internal.InputLimits;
import io.warpfront.format.internal.text.CellCursor;
import io.warpfront.format.internal.text.DecimalMarks;
import io.warpfront.format.internal.text.Separators;
import io.warpfront.format.internal.text.TextFile;
import io.warpfront.recording.Event;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;

/** Reads events from the columns {@code name,frame}, which a header may name in any order. */
public final class EventReader {
  private static final Set<String> NAMES = Set.of("name", "event", "label");

  private EventReader() {}

  public static List<Event> read(TextFile file) {
    CellCursor cells = new CellCursor(file, Separators.ofPairs(file));
    DecimalMarks marks = new DecimalMarks(file, cells.separator());
    List<Event> events = new ArrayList<>();
    int name = 0;
    int frame = 1;
    int width = 2;
    boolean started = false;
    for (int row = 0; cells.nextRow(); row++) {
      file.limit(row, InputLimits.LIST_ROWS, "events");
      if (Separators.isHint(file) || cells.isComment()) {
        continue;
      }
      if (started || cells.isNumber(frame)) {
        if (cells.count() > width || cells.isEmpty(name) || !cells.isNumber(frame)) {
          throw file.error("this row needs a name and a frame, and nothing else");
        }
        String called = CsvWriter.unguarded(LabelReader.plain(cells.text(name)));
        events.add(new Event(called, cells.sample(frame, marks)));
        started = true;
      } else if (cells.count() > 1) {
        List<String> keys = new HeaderRow(cells).keys;
        name = keys.stream().filter(NAMES::contains).findFirst().map(keys::indexOf).orElse(-1);
        frame = keys.indexOf("frame");
        if (name < 0 || frame < 0) {
          throw file.error("events need the columns name,frame");
        }
        width = keys.size();
        started = true;
      } else {
        file.note("skipped the text on line " + cells.line());
      }
    }
    marks.conclude();
    if (events.isEmpty()) {
      throw file.error(0, "found no events; each row needs a name and a frame");
    }
    return events;
  }
}
