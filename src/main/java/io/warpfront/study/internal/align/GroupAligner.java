package io.warpfront.study.internal.align;

import io.warpfront.curve.Curve;
import io.warpfront.curve.LandmarkSpace;
import io.warpfront.curve.Warp;
import io.warpfront.curve.internal.Cores;
import io.warpfront.curve.internal.Gaussian;
import io.warpfront.curve.internal.Spline;
import io.warpfront.curve.internal.Srv;
import io.warpfront.engine.Progress;
import io.warpfront.engine.internal.Workers;
import io.warpfront.shape.Match;
import io.warpfront.shape.MatchOptions;
import io.warpfront.shape.Matcher;
import io.warpfront.shape.internal.geodesic.Closure;
import io.warpfront.shape.internal.math.Polygons;
import io.warpfront.shape.internal.math.Vectors;
import io.warpfront.shape.internal.math.Warps;
import io.warpfront.shape.internal.search.Searches;
import io.warpfront.study.internal.signal.Sampling;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import java.util.stream.IntStream;

/**
 * Finds the warps that bring curves with one number of segments to their Karcher mean.
 *
 * <p>The mean of a few coarse copies is the first template, so that its many iterations cost the
 * same for any size of group. Then all curves are matched to the template, the warps are centred so
 * that they average to the identity, and the mean of the aligned square-root velocities becomes the
 * next template. Two or three such rounds are the rule.
 *
 * <p>Long signals go through those rounds as coarse copies. One last round at full length then only
 * corrects each warp, within a narrow band.
 */
public final class GroupAligner {
  private static final int SEED_CURVES = 24;
  private static final int SEED_SEGMENTS = 100;
  private static final int COARSER = 4;
  private static final int MOST_ROUNDS = 8;

  /** The aligned copies that are held at a time, on their way into a mean. */
  private static final int AT_ONCE = 64;

  /** Rounds end when one gains less than this share of the summed squared distances. */
  private static final double SETTLED = 0.02;

  private final Matcher matcher;
  private final List<Curve> curves;
  private final List<Integer> indices;
  private final MatchOptions options;
  private final Progress progress;
  private final int segments;

  /** For each curve, the positions of the landmarks; and their mean positions. */
  private final List<double[]> marks;

  private final double[] meanMarks;

  /** The positions of the template at which warps are read: its samples and landmarks. */
  private final double[] nodes;

  /**
   * One curve against the mean.
   *
   * @param warp centred, from the mean's positions to the curve's
   * @param match what found the warp, before it was centred; for a long signal, that of its coarse
   *     copy
   */
  public record Fit(Warp warp, Match match) {}

  /**
   * Prepares the alignment.
   *
   * @param marks for each curve, the rising positions that must meet those of the others
   */
  public GroupAligner(
      Matcher matcher, List<Curve> curves, List<double[]> marks, MatchOptions options) {
    this.matcher = matcher;
    this.curves = curves;
    this.indices = IntStream.range(0, curves.size()).boxed().toList();
    this.marks = marks;
    this.progress = options.progress();
    this.options = options.withProgress(Progress.NONE);
    this.segments = curves.get(0).samples() - 1;
    this.meanMarks = Vectors.mean(marks);
    this.nodes = Warps.withSamples(Warp.uniform(segments, segments), Arrays.stream(meanMarks));
  }

  /** One fit for each curve, in order. */
  public List<Fit> align() {
    boolean signals = !options.closed() && !options.ignoreRotation();
    return signals && segments > 2 * SEED_SEGMENTS ? coarseThenFine() : inRounds();
  }

  private int coarseSegments() {
    return Math.min(segments, Math.max(SEED_SEGMENTS, segments / COARSER));
  }

  private List<Fit> coarseThenFine() {
    int coarse = coarseSegments();
    double step = (double) segments / coarse;
    List<Curve> copies =
        Cores.map(
            curves,
            curve -> {
              double[] smooth =
                  Gaussian.smoothInPlace(curve.toArray(), curve.channels(), 0.4 * step);
              return Sampling.stretch(Polygons.like(curve, smooth), 0, segments, coarse);
            });
    List<double[]> coarseMarks =
        marks.stream().map(own -> Arrays.stream(own).map(at -> at / step).toArray()).toList();
    MatchOptions scaled =
        options
            .withBand(options.band() / step)
            .withWithin(
                options.within() / (options.landmarkSpace() == LandmarkSpace.TIME ? step : 1))
            .withProgress(Searches.part(progress, 0, 0.7));
    List<Fit> rough = new GroupAligner(matcher, copies, coarseMarks, scaled).inRounds();
    List<Warp> guides =
        rough.stream()
            .map(
                fit ->
                    Warps.map(fit.warp(), a -> a * segments / coarse, b -> b * segments / coarse))
            .toList();
    double[] samples = Polygons.evenly(segments, segments);
    List<Curve> guided =
        Cores.map(
            indices,
            k -> new Spline(curves.get(k), false).sample(Warps.at(guides.get(k), samples)));
    Curve template = meanOf(guided, Function.identity());
    MatchOptions narrow = options.withBand(2 * step).withMaxSlope(Math.min(2, options.maxSlope()));
    List<double[]> reached =
        Workers.map(
            indices,
            k -> {
              double[] own = Warps.at(guides.get(k).inverse(), marks.get(k));
              return Warps.at(
                  guides.get(k),
                  Warps.at(match(template, guided.get(k), own, narrow).warp(), nodes));
            },
            Searches.part(progress, 0.7, 1));
    return centred(reached, rough.stream().map(Fit::match).toList());
  }

  private List<Fit> inRounds() {
    Curve template = seed();
    List<Fit> fits = List.of();
    double energy = Double.POSITIVE_INFINITY;
    for (int round = 0; round < MOST_ROUNDS; round++) {
      Progress part =
          Searches.part(progress, 1 - Math.pow(0.5, round), 1 - Math.pow(0.5, round + 1));
      List<Match> matches = matchAll(template, part);
      double reached = matches.stream().mapToDouble(it -> it.distance() * it.distance()).sum();
      fits = centred(matches.stream().map(it -> Warps.at(it.warp(), nodes)).toList(), matches);
      if (reached >= (1 - SETTLED) * energy) {
        break;
      }
      energy = reached;
      template = average(fits);
    }
    progress.advanced(1);
    return fits;
  }

  private Curve seed() {
    int coarse = coarseSegments();
    List<Curve> some = new ArrayList<>();
    for (int index : Sampling.evenly(indices, SEED_CURVES)) {
      Warp onMarks = Warp.of(withEnds(meanMarks), withEnds(marks.get(index)));
      double[] positions = Warps.at(onMarks, Polygons.evenly(segments, coarse));
      some.add(Polygons.sample(curves.get(index), positions, false));
    }
    // Landmarks have fixed the timing already, and a mean that moved it would fight them.
    Curve mean =
        meanMarks.length > 0 && !options.ignoreRotation()
            ? meanOf(some, Function.identity())
            : matcher
                .mean(some, options.withRefine(false).withBand(options.band() * coarse / segments))
                .curve();
    return new Spline(mean, options.closed()).sample(Polygons.evenly(mean.samples() - 1, segments));
  }

  private double[] withEnds(double[] inner) {
    double[] all = new double[inner.length + 2];
    System.arraycopy(inner, 0, all, 1, inner.length);
    all[inner.length + 1] = segments;
    return all;
  }

  private List<Match> matchAll(Curve template, Progress part) {
    return Workers.map(indices, k -> match(template, curves.get(k), marks.get(k), options), part);
  }

  private Match match(Curve template, Curve curve, double[] ownMarks, MatchOptions unguided) {
    MatchOptions guided = unguided;
    for (int k = 0; k < meanMarks.length; k++) {
      guided = guided.withLandmark(meanMarks[k], ownMarks[k]);
    }
    return matcher.match(template, curve, guided);
  }

  /** Composes each warp with the inverse of their mean. A closed warp keeps its start. */
  private List<Fit> centred(List<double[]> reached, List<Match> matches) {
    double[] mean = Vectors.mean(reached);
    double start = mean[0];
    Arrays.setAll(mean, k -> k == mean.length - 1 ? segments : mean[k] - start);
    return indices.stream()
        .map(index -> new Fit(Warp.of(mean, reached.get(index)), matches.get(index)))
        .toList();
  }

  private Curve average(List<Fit> fits) {
    double[] samples = Polygons.evenly(segments, segments);
    return meanOf(
        fits,
        fit -> Polygons.sample(fit.match().b(), Warps.at(fit.warp(), samples), options.closed()));
  }

  private <T> Curve meanOf(List<T> all, Function<T, Curve> aligned) {
    Curve first = aligned.apply(all.get(0));
    int channels = first.channels();
    double[] srv = new double[(first.samples() - 1) * channels];
    for (int from = 0; from < all.size(); from += AT_ONCE) {
      Cores.map(
              all.subList(from, Math.min(all.size(), from + AT_ONCE)),
              one -> Srv.of(aligned.apply(one)).toArray())
          .forEach(one -> Vectors.add(srv, 1.0 / all.size(), one));
    }
    return Curve.of(
        Closure.integrate(
            options.closed() ? Closure.project(srv, channels) : srv, new double[channels]),
        channels);
  }
}
