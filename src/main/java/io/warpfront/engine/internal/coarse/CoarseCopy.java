package io.warpfront.engine.internal.coarse;

import static java.util.Comparator.comparingDouble;

import io.warpfront.curve.Curve;
import io.warpfront.curve.Landmark;
import io.warpfront.curve.LandmarkSpace;
import io.warpfront.curve.internal.Cores;
import io.warpfront.curve.internal.CurveArrays;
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

  private final Problem fine;
  private final int n;
  private final int m;

  /** With about one sample for every {@code ratio}, and a multiple of {@code step} rows. */
  public CoarseCopy(Problem fine, double ratio, int step) {
    this.fine = fine;
    n = step * (int) Math.ceil(fine.n() / ratio / step);
    m = (int) Math.round((double) fine.m() * n / fine.n());
  }

  /** The segments of both curves. */
  public int segments() {
    return n + m;
  }

  /** Chords keep a jump whole, where smoothing would spread it, and miss the optimum no more. */
  public Problem ofChords() {
    return with(chords(fine.a(), n), chords(fine.b(), m));
  }

  /**
   * So made that it tells the fine curves' copies from mere likeness.
   *
   * @param weight how many times the length that thinning lost counts
   */
  public Problem marked(Copies copies, double weight) {
    double ratio = (double) fine.n() / n;
    List<Srv> curves =
        Cores.map(
            List.of(
                new MarkedCurve(fine.a(), copies.sourcesOfA(), n, ratio),
                new MarkedCurve(fine.b(), copies.sourcesOfB(), m, ratio)),
            curve -> curve.withMarks(weight));
    return with(curves.get(0), curves.get(1));
  }

  /** How much shorter the chords are than the curves. */
  public double lostLength() {
    return fine.totalLength() - lengthOfChords(fine.a(), n) - lengthOfChords(fine.b(), m);
  }

  private Problem with(Srv a, Srv b) {
    Problem coarse = fine.withCurves(a, b).withBand(fine.band() * m / fine.m() + SLACK);
    return coarse.withPull(pull(fine, coarse));
  }

  private static Srv chords(Srv fine, int segments) {
    int channels = fine.channels();
    double[] points = new double[(segments + 1) * channels];
    Pieces.forEachIndex(
        segments + 1,
        k -> System.arraycopy(corner(fine, k, segments), 0, points, k * channels, channels));
    return Srv.of(Curve.wrap(points, channels));
  }

  private static double lengthOfChords(Srv fine, int segments) {
    return Pieces.sum(
        segments,
        (from, to) -> {
          double length = 0;
          double[] end = corner(fine, from, segments);
          for (int k = from; k < to; k++) {
            double[] start = end;
            end = corner(fine, k + 1, segments);
            length += CurveArrays.distance(start, end);
          }
          return length;
        });
  }

  private static double[] corner(Srv fine, int k, int segments) {
    return fine.curve().at((double) k * fine.segments() / segments);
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
