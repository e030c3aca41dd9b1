package io.warpfront.report.internal.match;

import io.warpfront.curve.internal.ShortNames;
import io.warpfront.library.Hit;
import io.warpfront.report.internal.page.Markup;
import io.warpfront.report.internal.page.Resources;
import io.warpfront.shape.Match;
import java.util.List;
import java.util.Locale;
import java.util.Map;

/** Fills the slots of {@code report.html}. */
public final class ReportMarkup {

  private ReportMarkup() {}

  public static String of(
      Scene scene, List<String> names, List<String> notes, List<Hit> hits, ShortNames files) {
    Map<String, String> slots =
        Map.of(
            "a",
            Markup.escape(names.get(0)),
            "b",
            Markup.escape(names.get(1)),
            "facts",
            facts(scene, hits) + Markup.linkToNotes(notes),
            "ranking",
            Ranking.card(hits, files),
            "scene",
            Resources.text(scene.kind() + ".html"),
            "notes",
            Markup.items(notes),
            "joints",
            joints(scene));
    return Markup.fill("report.html", slots);
  }

  private static String facts(Scene scene, List<Hit> hits) {
    Match match = scene.match();
    double distance = hits.isEmpty() ? match.distance() : hits.get(0).distance();
    return Markup.fact("Distance", String.format(Locale.ROOT, "%.4g", distance))
        + (hits.isEmpty() ? "" : Markup.fact("Score", Ranking.score(hits.get(0))))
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
