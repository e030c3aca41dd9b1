package io.warpfront.report;

import io.warpfront.curve.internal.ShortNames;
import io.warpfront.report.internal.page.Markup;
import io.warpfront.report.internal.page.Page;
import io.warpfront.report.internal.sync.SyncData;
import io.warpfront.study.Sync;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Stream;

/**
 * Two synchronised recordings as one HTML page that works offline: both on A's clock, the peaks of
 * their correlation, and the offset through the overlap. Every plot can be saved as SVG. Immutable.
 */
public final class SyncReport {
  private static final String DOUBT =
      """
      <section class="card" id="doubt"><h2>The offset is not certain</h2>
      <p>Compare the best offset with the runner-up in the close-up. <a href="#notes">The notes</a> say why.</p>
      </section>""";

  private final Sync sync;
  private final List<String> notes;

  private SyncReport(Sync sync, List<String> notes) {
    this.sync = sync;
    this.notes = List.copyOf(notes);
  }

  /** The page of a result, with its notes. */
  public static SyncReport of(Sync sync) {
    return new SyncReport(sync, sync.notes());
  }

  /** Shows these notes in place of the result's own. */
  public SyncReport withNotes(List<String> notes) {
    return new SyncReport(sync, notes);
  }

  /** Writes the page, and replaces the file only when it is whole. */
  public void write(Path file) {
    List<String> full = List.of(sync.a().name(), sync.b().name());
    ShortNames shorter = ShortNames.among(full);
    List<String> names = full.stream().map(shorter::of).toList();
    SyncData data = new SyncData(sync, names);
    List<String> shown = shorter.in(Stream.concat(notes.stream(), data.notes().stream()).toList());
    String title = names.get(1) + " on the clock of " + names.get(0);
    String facts =
        fact("Offset", "%.4f s", sync.offset())
            + fact("Drift", sync.drift() == 0 ? "none found" : "%.1f ppm", 1e6 * sync.drift())
            + fact("Overlap", "%.1f s", sync.overlap())
            + fact("Correlation", "%.3f", sync.correlation())
            + Markup.fact("Certain", sync.certain() ? "yes" : "no")
            + Markup.linkToNotes(shown);
    Map<String, String> slots =
        Map.of(
            "title",
            Markup.escape(title),
            "facts",
            facts,
            "doubt",
            sync.certain() ? "" : DOUBT,
            "notes",
            Markup.notesCard(shown));
    new Page(title)
        .style("chart.css")
        .style("sync.css")
        .body(Markup.fill("sync.html", slots))
        .script("sync/page.js", data.json())
        .write(file);
  }

  private static String fact(String name, String format, double value) {
    return Markup.fact(name, String.format(Locale.ROOT, format, value));
  }
}
