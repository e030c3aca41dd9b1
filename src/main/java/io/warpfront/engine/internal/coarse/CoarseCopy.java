package io.warpfront.engine.internal.coarse;

import static java.util.Comparator.comparingDouble;

import io.warpfront.curve.Curve;
import io.warpfront.curve.Landmark;
import io.warpfront.curve.LandmarkSpace;
import io.warpfront.curve.internal.Pieces;
import io.warpfront.curve.internal.Srv;
import io.warpfront.engine.internal.Problem;
import io.warpfront.engine.internal.Pull;
import java.util.ArrayList;
import java.util.List;

/** A problem at a lower rate. Bands and bounds are eased, so that no fine warp is ruled out. */
public final class CoarseCopy {
  /** How far a coarse warp may have to stray from the fine one, in coarse samples. */
  private static final double SLACK = 2;

  private CoarseCopy() {}

  /** With about one sample for every {@code ratio}, and a multiple of {@code step} rows. */
  public static Problem of(Problem fine, double ratio, int step) {
    int n = step * (int) Math.ceil(fine.n() / ratio / step);
    int m = (int) Math.round((double) fine.m() * n / fine.n());
    Problem coarse =
        fine.withCurves(chords(fine.a(), n), chords(fine.b(), m))
            .withBand(fine.band() * m / fine.m() + SLACK);
    return coarse.withPull(pull(fine, coarse));
  }

  /**
   * A coarse copy again, so made that it tells the fine curves' copies from mere likeness.
   *
   * @param weight how many times the length that thinning lost counts
   */
  public static Problem marked(Problem coarse, Problem fine, Copies copies, double weight) {
    double ratio = (double) fine.n() / coarse.n();
    return coarse.withCurves(
        new MarkedCurve(fine.a(), copies.sourcesOfA(), coarse.n(), ratio).withMarks(weight),
        new MarkedCurve(fine.b(), copies.sourcesOfB(), coarse.m(), ratio).withMarks(weight));
  }

  /** Chords keep a jump whole, where smoothing would spread it, and miss the optimum no more. */
  private static Srv chords(Srv fine, int segments) {
    int channels = fine.channels();
    double[] points = new double[(segments + 1) * channels];
    Pieces.forEachIndex(
        segments + 1,
        k -> {
          double[] point = fine.curve().at((double) k * fine.segments() / segments);
          System.arraycopy(point, 0, points, k * channels, channels);
        });
    return Srv.of(Curve.wrap(points, channels));
  }

  /** A bound in curve space is dropped: a coarse polygon may pass nowhere near enough. */
  private static Pull pull(Problem fine, Problem coarse) {
    Pull pull = fine.pull();
    boolean onCurve = pull.space() == LandmarkSpace.CURVE;
    List<Landmark> landmarks =
        pull.landmarks().stream()
            .map(
                it ->
                    new Landmark(
                        it.a() / fine.n() * coarse.n(),
                        it.b() / fine.m() * coarse.m(),
                        it.weight(),
                        onCurve
                            ? Double.POSITIVE_INFINITY
                            : it.within() * coarse.m() / fine.m() + SLACK))
            .toList();
    // A miss in curve space is a share of the polygon's length, and a coarse polygon is shorter.
    double length = fine.b().length();
    double shrinkage = onCurve && length > 0 ? coarse.b().length() / length : 1;
    return new Pull(
        spacedOut(landmarks, fine.window()),
        pull.lambda() * shrinkage * shrinkage,
        pull.symmetric(),
        pull.space(),
        pull.circular(),
        pull.inverseBoundScale());
  }

  /** Merges landmarks that now lie within a window, for which the kernels have no quick way. */
  private static List<Landmark> spacedOut(List<Landmark> landmarks, int window) {
    List<Landmark> spaced = new ArrayList<>();
    for (Landmark next : landmarks.stream().sorted(comparingDouble(Landmark::a)).toList()) {
      int last = spaced.size() - 1;
      boolean isNear =
          last >= 0
              && Math.min(next.a() - spaced.get(last).a(), next.b() - spaced.get(last).b())
                  <= window
              && Math.max(
                      next.a() - spaced.get(last).a(), Math.abs(next.b() - spaced.get(last).b()))
                  <= window * window;
      if (isNear) {
        spaced.set(last, merged(spaced.get(last), next, window));
      } else {
        spaced.add(next);
      }
    }
    return spaced;
  }

  /** Two parabolas add up to one about their weighted mean. Its bound allows all that theirs do. */
  private static Landmark merged(Landmark first, Landmark second, int window) {
    double weight = first.weight() + second.weight();
    double share = weight > 0 ? second.weight() / weight : 0.5;
    double rows = second.a() - first.a();
    double columns = second.b() - first.b();
    double apart = window * (rows + Math.abs(columns));
    return new Landmark(
        first.a() + share * rows,
        first.b() + share * columns,
        weight,
        Math.min(first.within() + share * apart, second.within() + (1 - share) * apart));
  }
}
