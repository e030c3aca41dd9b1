package io.warpfront.report.internal.match;

import io.warpfront.curve.internal.ShortNames;
import io.warpfront.library.Hit;
import io.warpfront.report.internal.page.Markup;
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
            Markup.fill(
                scene.kind() + ".html", Map.of("panes", panes(scene.kind().equals("clips")))),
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

  /** The three views of A, of what lies between, and of B: stick figures, or else plots. */
  private static String panes(boolean figures) {
    String view =
        figures
            ? "<canvas id=\"view-%s\" role=\"img\" aria-label=\"%s as a stick figure\"></canvas>"
            : "<div class=\"plot\" id=\"view-%s\"></div>";
    Map<String, String> slots =
        Map.of(
            "a",
            view.formatted("a", "Clip A"),
            "blend",
            view.formatted("blend", "The blend"),
            "b",
            view.formatted("b", "Clip B"),
            "between",
            figures ? "Blend" : "Geodesic");
    return Markup.fill("panes.html", slots);
  }
}
