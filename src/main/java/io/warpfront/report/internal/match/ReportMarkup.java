package io.warpfront.report.internal.match;

import static java.util.stream.Collectors.joining;

import io.warpfront.report.internal.page.Markup;
import io.warpfront.report.internal.page.Resources;
import io.warpfront.shape.Match;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Fills the slots of {@code report.html}, in one pass, so that a name is never read as a slot. */
public final class ReportMarkup {
  private static final Pattern SLOT = Pattern.compile("\\{\\{(\\w+)}}");

  private ReportMarkup() {}

  public static String of(Scene scene, String nameA, String nameB, List<String> notes) {
    Map<String, String> slots =
        Map.of(
            "a", Markup.escape(nameA),
            "b", Markup.escape(nameB),
            "facts", facts(scene) + (notes.isEmpty() ? "" : fact("Notes", link(notes))),
            "scene", Resources.text(scene.kind() + ".html"),
            "notes", notes(notes),
            "joints", joints(scene.joints()));
    return SLOT.matcher(Resources.text("report.html"))
        .replaceAll(
            slot -> Matcher.quoteReplacement(Objects.requireNonNull(slots.get(slot.group(1)))));
  }

  private static String facts(Scene scene) {
    Match match = scene.match();
    return fact("Distance", String.format(Locale.ROOT, "%.4g", match.distance()))
        + fact("Frames of A", match.searchedA().from() + "–" + match.searchedA().to())
        + fact("Frames of B", match.searchedB().from() + "–" + match.searchedB().to())
        + (scene.joints().isEmpty()
            ? fact("Channels", match.a().channels())
            : fact("Joints", scene.joints().size()));
  }

  private static String fact(String name, Object value) {
    return "<div><dt>" + name + "</dt><dd>" + value + "</dd></div>";
  }

  /** The notes stand at the foot of the page, where nobody would look unprompted. */
  private static String link(List<String> notes) {
    return "<a href=\"#notes\">" + notes.size() + " below</a>";
  }

  private static String notes(List<String> notes) {
    return notes.stream().map(note -> "<li>" + Markup.escape(note) + "</li>").collect(joining());
  }

  private static String joints(List<String> joints) {
    return joints.isEmpty() ? "" : "Joints matched: " + Markup.escape(String.join(", ", joints));
  }
}
