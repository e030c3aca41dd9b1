package io.warpfront.report.internal.match;

import io.warpfront.report.internal.page.Markup;
import io.warpfront.report.internal.page.Resources;
import io.warpfront.shape.Match;
import java.util.List;
import java.util.Locale;
import java.util.Map;

/** Fills the slots of {@code report.html}. */
public final class ReportMarkup {

  private ReportMarkup() {}

  public static String of(Scene scene, String nameA, String nameB, List<String> notes) {
    Map<String, String> slots =
        Map.of(
            "a", Markup.escape(nameA),
            "b", Markup.escape(nameB),
            "facts", facts(scene) + Markup.linkToNotes(notes),
            "scene", Resources.text(scene.kind() + ".html"),
            "notes", Markup.items(notes),
            "joints", joints(scene));
    return Markup.fill("report.html", slots);
  }

  private static String facts(Scene scene) {
    Match match = scene.match();
    return Markup.fact("Distance", String.format(Locale.ROOT, "%.4g", match.distance()))
        + Markup.fact("Frames of A", match.searchedA().from() + "–" + match.searchedA().to())
        + Markup.fact("Frames of B", match.searchedB().from() + "–" + match.searchedB().to())
        + (scene.joints().isEmpty()
            ? Markup.fact("Channels", match.a().channels())
            : Markup.fact(scene.jointsTitle(), scene.joints().size()));
  }

  private static String joints(Scene scene) {
    List<String> joints = scene.joints();
    return joints.isEmpty()
        ? ""
        : scene.jointsTitle() + " matched: " + Markup.escape(String.join(", ", joints));
  }
}
