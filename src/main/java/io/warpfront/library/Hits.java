package io.warpfront.library;

import io.warpfront.library.internal.job.Job;
import io.warpfront.library.internal.job.PreparedItem;
import io.warpfront.library.internal.job.PreparedItems;
import io.warpfront.library.internal.pairs.PairMeasurer;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;

/** What a search found. */
public final class Hits extends Result {
  private final List<Hit> hits;

  Hits(Job job, List<Hit> hits) {
    super(job);
    this.hits = List.copyOf(hits);
  }

  static Hits nearest(Job job, PreparedItems prepared, int top, double maxScore) {
    double[] distances = PairMeasurer.fromQueries(job, prepared);
    double queryLength = prepared.queries().get(0).curve().srv().length();
    List<Hit> hits = new ArrayList<>();
    for (int k = 0; k < distances.length; k++) {
      PreparedItem member = prepared.members().get(k);
      double lengths = queryLength + member.curve().srv().length();
      double score = lengths == 0 ? 0 : distances[k] * distances[k] / lengths;
      if (Double.isFinite(distances[k])) {
        hits.add(new Hit(member.source().item(), member.frames(), distances[k], score));
      } else {
        job.leaveOut(member.name(), "no warp keeps to the band and the landmarks' bounds");
      }
    }
    Set<String> unlike =
        prepared.members().stream()
            .filter(member -> member.isStill() != prepared.queries().get(0).isStill())
            .map(PreparedItem::name)
            .collect(Collectors.toSet());
    return new Hits(
        job,
        hits.stream()
            .filter(hit -> hit.score() <= maxScore)
            .sorted(
                Comparator.comparing((Hit hit) -> unlike.contains(hit.name()))
                    .thenComparingDouble(Hit::distance))
            .limit(top)
            .toList());
  }

  /** Best first: whole items by distance, and stretches by score. */
  public List<Hit> hits() {
    return hits;
  }
}
