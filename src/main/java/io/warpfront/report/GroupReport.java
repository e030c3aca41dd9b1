package io.warpfront.report;

import io.warpfront.curve.Notes;
import io.warpfront.report.internal.group.Findings;
import io.warpfront.report.internal.group.GroupData;
import io.warpfront.report.internal.page.Markup;
import io.warpfront.report.internal.page.Page;
import io.warpfront.study.AlignedGroup;
import io.warpfront.study.AlignedInput;
import io.warpfront.study.Comparison;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;

/**
 * An aligned group as one HTML page that works offline: each channel before and after, the warps,
 * the modes, the outliers, and where two groups differ. Every plot can be saved as SVG. Immutable.
 */
public final class GroupReport {
  private final AlignedGroup group;
  private final Notes notes;

  private GroupReport(AlignedGroup group, Notes notes) {
    this.group = group;
    this.notes = notes;
  }

  /** The page of a group, with the group's notes. */
  public static GroupReport of(AlignedGroup group) {
    return new GroupReport(group, group.notes());
  }

  /** Shows these notes in place of the group's own. */
  public GroupReport withNotes(List<String> notes) {
    return new GroupReport(group, Notes.from(notes));
  }

  /** Writes the page, and replaces the file only when it is whole. */
  public void write(Path file) {
    GroupData data = new GroupData(group);
    List<String> shown =
        data.names().in(Stream.concat(notes.stream(), data.notes().stream()).toList());
    long outliers = group.inputs().stream().filter(input -> input.outlier().isPresent()).count();
    String facts =
        Markup.fact("Channels", group.channels().size())
            + Markup.fact(
                "Variance left after alignment", Math.round(100 * group.varianceLeft()) + "%")
            + Markup.fact("Outliers", outliers)
            + Markup.linkToNotes(shown);
    Optional<Comparison> comparison = group.comparison();
    Map<String, String> slots =
        Map.of(
            "title",
            title(),
            "facts",
            facts,
            "notes",
            Markup.notesCard(shown),
            "findings",
            Markup.items(
                comparison.map(it -> Findings.of(it, Integer.MAX_VALUE)).orElse(List.of())),
            "method",
            Markup.escape(comparison.map(Findings::method).orElse("")));
    new Page(title())
        .style("chart.css")
        .style("group.css")
        .body(Markup.fill("group.html", slots))
        .script("group/page.js", data.json())
        .write(file);
  }

  private String title() {
    int count = group.inputs().size();
    long trials = group.inputs().stream().map(AlignedInput::name).distinct().count();
    return group.inputs().get(0).cycle().isEmpty()
        ? count + " inputs, aligned to their mean"
        : count
            + " cycles of "
            + (trials == 1 ? "one trial" : trials + " trials")
            + ", aligned to their mean";
  }
}
