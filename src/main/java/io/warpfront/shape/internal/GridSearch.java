package io.warpfront.shape.internal;

import io.warpfront.curve.Warp;
import io.warpfront.engine.Progress;
import io.warpfront.engine.internal.NoPathException;
import io.warpfront.engine.internal.Problem;
import io.warpfront.engine.internal.Solution;
import io.warpfront.shape.internal.grid.GridPair;
import io.warpfront.shape.internal.math.GridBox;
import io.warpfront.shape.internal.search.Alignment;
import io.warpfront.shape.internal.search.EitherOrder;
import io.warpfront.shape.internal.search.LongSearchWatch;
import io.warpfront.shape.internal.search.Searches;
import io.warpfront.shape.internal.search.StartAndRotation;
import io.warpfront.shape.internal.search.StartAndRotationSearch;
import java.util.List;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;

/**
 * What the grid search of one match found.
 *
 * @param problem the whole grid, with B already placed
 * @param searched the searches behind the result, in order: one, or one for each stretch of a chain
 * @param stretches what they found, from A to B
 * @param energy with all its terms
 */
record GridSearch(
    StartAndRotation placement,
    Problem problem,
    List<Part> searched,
    List<Part> stretches,
    double distance,
    double energy) {

  /**
   * One search, and its solution.
   *
   * @param toWhole takes a warp of that search to the whole grid
   */
  record Part(Problem problem, Solution solution, UnaryOperator<Warp> toWhole) {
    double length() {
      return GridBox.around(solution.warp()).lengthIn(problem);
    }

    double score() {
      double length = length();
      return length > 0 ? solution.elastic() / length : 0;
    }
  }

  static GridSearch of(GridPair pair, Searches searches, Progress progress) {
    if (pair.options().gaps()) {
      return ChainSearch.of(pair, searches, progress);
    }
    Progress watched = LongSearchWatch.of(progress, searches, pair.options().earlyNotes());
    EitherOrder.Found best =
        explained(pair, () -> EitherOrder.best(pair.problem(), pair.options(), searches, watched));
    Alignment found = best.alignment();
    Alignment searched = best.searched();
    return new GridSearch(
        found.placement(),
        found.problem(),
        List.of(new Part(searched.problem(), searched.solution(), searched::fromOwnStart)),
        found.solution().isEmpty()
            ? List.of()
            : List.of(
                new Part(
                    found.problem(),
                    SettledEnds.of(found.problem(), found.solution(), searches),
                    found::fromOwnStart)),
        found.distance(),
        found.energy());
  }

  /** The search in the order given, whose warp starts on a sample of both curves. */
  static Alignment align(GridPair pair, Searches searches, Progress progress) {
    return explained(
        pair,
        () -> StartAndRotationSearch.best(pair.problem(), pair.options(), searches, progress));
  }

  /** Runs a search, and says in the user's terms why it finds no warp. */
  static <T> T explained(GridPair pair, Supplier<T> search) {
    try {
      return search.get();
    } catch (NoPathException failure) {
      throw pair.explain(failure);
    }
  }
}
