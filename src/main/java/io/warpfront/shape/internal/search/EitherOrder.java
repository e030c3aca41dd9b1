package io.warpfront.shape.internal.search;

import io.warpfront.curve.Curve;
import io.warpfront.curve.Warp;
import io.warpfront.engine.Progress;
import io.warpfront.engine.internal.Problem;
import io.warpfront.engine.internal.Solution;
import io.warpfront.shape.MatchOptions;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.CommonOps_DDRM;

/**
 * Makes the distance of two closed curves the same in either order.
 *
 * <p>A search makes A's first sample meet one of B's, and with the curves swapped it makes B's
 * first meet one of A's. So both are searched, and the better wins. Which is searched first, and in
 * full, depends on the curves alone. The other only descends from where the first ended.
 */
public final class EitherOrder {
  /** Up to this many segments a side, both orders are searched in full. */
  private static final int COARSE = 64;

  private EitherOrder() {}

  /**
   * The result.
   *
   * @param alignment of A with B. If the swapped search won, its warp starts between two samples
   * @param searched the search that won
   */
  public record Found(Alignment alignment, Alignment searched) {}

  /** Like {@link StartAndRotationSearch#best}, which it is for any but closed curves. */
  public static Found best(
      Problem problem, MatchOptions options, Searches searches, Progress progress) {
    // Landmarks and a band speak of A and B by name, so with them the order does count.
    boolean symmetric =
        options.closed()
            && problem.pull().landmarks().isEmpty()
            && Double.isInfinite(problem.band());
    int order = symmetric ? compare(problem.a().curve(), problem.b().curve()) : 0;
    if (order == 0) {
      Alignment found = StartAndRotationSearch.best(problem, options, searches, progress);
      return new Found(found, found);
    }
    Problem swapped = problem.withCurves(problem.b(), problem.a());
    Problem leading = order < 0 ? problem : swapped;
    Problem following = order < 0 ? swapped : problem;
    Alignment first = StartAndRotationSearch.best(leading, options, searches, progress);
    Alignment second =
        Math.max(problem.n(), problem.m()) <= COARSE
            ? StartAndRotationSearch.best(following, options, searches, Progress.NONE)
            : StartAndRotationSearch.near(
                inverted(first, following).placement(), following, options, searches);
    Alignment given = order < 0 ? first : second;
    Alignment other = order < 0 ? second : first;
    return other.energy() < given.energy() - 1e-13 * problem.totalLength()
        ? new Found(inverted(other, problem), other)
        : new Found(given, given);
  }

  private static int compare(Curve a, Curve b) {
    return a.samples() == b.samples()
        ? Arrays.compare(a.toArray(), b.toArray())
        : a.samples() - b.samples();
  }

  /** What was found for B and A, as an alignment of A with B. */
  private static Alignment inverted(Alignment swapped, Problem problem) {
    Warp warp = swapped.solution().warp().inverse();
    // A's first sample lies this far along the warp, which began at a later one.
    double seam = Math.floorMod(-swapped.placement().start(), problem.n());
    double reached = warp.at(seam);
    double start = Math.floor(reached);
    List<double[]> nodes = new ArrayList<>(List.of(new double[] {0, reached - start}));
    for (int lap = 0; lap < 2; lap++) {
      for (int node = 1; node < warp.size(); node++) {
        double a = warp.a(node) + lap * problem.n() - seam;
        if (a > 0 && a < problem.n()) {
          nodes.add(new double[] {a, warp.b(node) + lap * problem.m() - start});
        }
      }
    }
    nodes.add(new double[] {problem.n(), reached - start + problem.m()});
    DMatrixRMaj rotation = swapped.placement().rotation();
    StartAndRotation placement =
        new StartAndRotation(
            (int) start, rotation == null ? null : CommonOps_DDRM.transpose(rotation, null));
    Warp rebased =
        Warp.of(
            nodes.stream().mapToDouble(node -> node[0]).toArray(),
            nodes.stream().mapToDouble(node -> node[1]).toArray());
    return new Alignment(
        placement,
        placement.apply(problem),
        new Solution(Optional.of(rebased), swapped.energy(), swapped.energy(), false));
  }
}
