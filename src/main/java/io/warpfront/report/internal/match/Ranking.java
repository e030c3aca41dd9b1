package io.warpfront.report.internal.match;

import io.warpfront.curve.internal.ShortNames;
import io.warpfront.curve.internal.Wording;
import io.warpfront.library.Hit;
import io.warpfront.report.internal.page.Markup;
import java.util.List;
import java.util.Locale;
import java.util.Map;

/** The hits of a search, as the card above the page that plays the first of them. */
final class Ranking {
  private Ranking() {}

  static String card(List<Hit> hits, ShortNames names) {
    if (hits.isEmpty()) {
      return "";
    }
    StringBuilder rows = new StringBuilder();
    for (int k = 0; k < hits.size(); k++) {
      Hit hit = hits.get(k);
      rows.append(
          String.format(
              Locale.ROOT,
              "<tr><td>%d</td><td>%s</td><td>%d</td><td>%d</td><td>%s</td><td>%s</td>"
                  + "<td><i style=\"width: %.1f%%\"></i></td></tr>\n",
              k + 1,
              Markup.escape(names.of(hit.name())),
              hit.frames().from(),
              hit.frames().to(),
              Wording.figure(hit.distance()),
              score(hit),
              100 * Math.min(1, hit.score())));
    }
    return Markup.fill("ranking.html", Map.of("rows", rows.toString()));
  }

  static String score(Hit hit) {
    return String.format(Locale.ROOT, "%.4f", hit.score());
  }
}
