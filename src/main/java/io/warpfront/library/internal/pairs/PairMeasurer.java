package io.warpfront.library.internal.pairs;

import io.warpfront.curve.Landmark;
import io.warpfront.curve.Note;
import io.warpfront.curve.internal.Setting;
import io.warpfront.engine.Progress;
import io.warpfront.engine.internal.Workers;
import io.warpfront.library.internal.job.Job;
import io.warpfront.library.internal.job.PreparedItem;
import io.warpfront.library.internal.job.PreparedItems;
import io.warpfront.motion.JointSpace;
import io.warpfront.recording.internal.EventPairs;
import io.warpfront.shape.MatchOptions;
import io.warpfront.shape.SearchMode;
import io.warpfront.shape.internal.Distances;
import io.warpfront.shape.internal.search.Searches;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/** Measures batches of pairs for one job, and sums up what should be said about them. */
public final class PairMeasurer {
  /** Closed curves and rotations take about this many searches a pair. */
  private static final int PLACEMENTS = 100;

  /** What a pair costs however small it is, in cells. */
  private static final int OVERHEAD = 5_000;

  private final Job job;
  private long pairCount;
  private long resampled;
  private long cramped;
  private long unmatched;

  /** Two items, and whether they are loops that a single match would close too. */
  record Pair(PreparedItem a, PreparedItem b, boolean loops) {
    Pair(PreparedItem a, PreparedItem b) {
      this(
          a,
          b,
          a.round().isPresent()
              && b.round().isPresent()
              && JointSpace.closedForLoops(
                      List.of(a.source().body(), b.source().body()), MatchOptions.defaults())
                  .closed());
    }

    Distances.Pair curves() {
      return loops
          ? new Distances.Pair(a.round().orElseThrow(), b.round().orElseThrow())
          : new Distances.Pair(a.curve(), b.curve());
    }
  }

  PairMeasurer(Job job) {
    this.job = job;
  }

  /** The distances from each query to all members, row after row. */
  public static double[] fromQueries(Job job, PreparedItems prepared) {
    List<Pair> pairs =
        prepared.queries().stream()
            .flatMap(query -> prepared.members().stream().map(member -> new Pair(query, member)))
            .toList();
    PairMeasurer measurer = new PairMeasurer(job);
    double[] values = measurer.measure(pairs, job.options().progress());
    measurer.finish();
    return values;
  }

  /** Roughly the cells that a pair takes. */
  double cost(Pair pair) {
    double cells = (double) pair.a().curve().srv().segments() * pair.b().curve().srv().segments();
    boolean placed = pair.loops() || job.options().closed() || job.options().ignoreRotation();
    return (cells + OVERHEAD) * (placed ? PLACEMENTS : 1);
  }

  /** The distances in the pairs' order; +∞ where there is no warp. */
  public double[] measure(List<Pair> pairs, Progress progress) {
    double[] values =
        job.clipOptions().autoLandmarks() == 0 && !job.recordingOptions().eventLandmarks()
            ? together(pairs, job.options().withProgress(progress))
            : Workers.map(pairs, this::alongGait, progress).stream()
                .mapToDouble(Double::doubleValue)
                .toArray();
    for (int k = 0; k < values.length; k++) {
      count(pairs.get(k), values[k]);
    }
    return values;
  }

  /** Takes account of a pair, also of one that an earlier run measured. */
  public void count(Pair pair, double distance) {
    pairCount++;
    resampled += pair.curves().isResampled(job.options()) ? 1 : 0;
    cramped += pair.curves().isCramped(job.options()) ? 1 : 0;
    unmatched += Double.isFinite(distance) ? 0 : 1;
  }

  void finish() {
    String ofAll = " of " + pairCount + " pairs";
    if (job.options().search() == SearchMode.FAST) {
      job.accept(
          Note.of(
              "the search was fast, so the distances are not proven to be the least; ",
              Setting.SEARCH.with(SearchMode.EXACT),
              " proves them"));
    }
    if (resampled > 0) {
      job.accept(
          "in "
              + resampled
              + ofAll
              + " the coarser input was resampled, because the rates or the lengths differ too"
              + " much");
    }
    if (cramped > 0) {
      job.accept(
          Note.of(
              "in "
                  + cramped
                  + ofAll
                  + " the lengths differ so much that the warp has little room, which raises the"
                  + " distance; consider a wider ",
              Setting.MAX_SLOPE));
    }
    if (unmatched > 0) {
      job.accept(
          Note.of(
              unmatched,
              ofAll
                  + " have no distance, since no warp keeps to the band and the landmarks' bounds;"
                  + " widen ",
              Setting.BAND,
              " or ",
              Setting.WITHIN));
    }
  }

  private double[] together(List<Pair> pairs, MatchOptions options) {
    double[] values = new double[pairs.size()];
    double total = pairs.stream().mapToDouble(this::cost).sum();
    double done = 0;
    for (boolean loops : new boolean[] {false, true}) {
      int[] own =
          IntStream.range(0, values.length).filter(k -> pairs.get(k).loops() == loops).toArray();
      List<Pair> kind = Arrays.stream(own).mapToObj(pairs::get).toList();
      if (!kind.isEmpty()) {
        double from = done;
        done += kind.stream().mapToDouble(this::cost).sum() / total;
        MatchOptions part =
            options
                .withClosed(loops || options.closed())
                .withProgress(Searches.part(options.progress(), from, Math.min(1, done)));
        double[] found =
            Distances.values(job.searches(), kind.stream().map(Pair::curves).toList(), part);
        IntStream.range(0, own.length).forEach(k -> values[own[k]] = found[k]);
      }
    }
    return values;
  }

  private double alongGait(Pair pair) {
    MatchOptions options = job.options().withProgress(Progress.NONE);
    for (int k = 0; k < pair.a().passes().size(); k++) {
      options = options.withLandmark(pair.a().passes().get(k), pair.b().passes().get(k));
    }
    if (job.recordingOptions().eventLandmarks()) {
      for (Landmark landmark : EventPairs.landmarks(pair.a().events(), pair.b().events())) {
        options = options.withLandmark(landmark);
      }
    }
    return together(List.of(pair), options)[0];
  }
}
