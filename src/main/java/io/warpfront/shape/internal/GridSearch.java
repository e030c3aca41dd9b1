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
import io.warpfront.shape.internal.search.Searches;
import io.warpfront.shape.internal.search.StartAndRotation;
import io.warpfront.shape.internal.search.StartAndRotationSearch;
import io.warpfront.shape.internal.stretch.ChainFinder;
import java.util.ArrayList;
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
  /** What a cell costs in choosing a chain, in the engines' cells. It only paces the progress. */
  private static final double CHAIN_CELL = 10;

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
      return chain(pair, searches, progress);
    }
    EitherOrder.Found best =
        explained(pair, () -> EitherOrder.best(pair.problem(), pair.options(), searches, progress));
    Alignment found = best.alignment();
    return new GridSearch(
        found.placement(),
        found.problem(),
        whole(best.searched()),
        whole(found),
        found.distance(),
        found.energy());
  }

  private static List<Part> whole(Alignment found) {
    return List.of(new Part(found.problem(), found.solution(), found::fromOwnStart));
  }

  /** The search in the order given, whose warp starts on a sample of both curves. */
  static Alignment align(GridPair pair, Searches searches, Progress progress) {
    return explained(
        pair,
        () -> StartAndRotationSearch.best(pair.problem(), pair.options(), searches, progress));
  }

  private static <T> T explained(GridPair pair, Supplier<T> search) {
    try {
      return search.get();
    } catch (NoPathException failure) {
      throw pair.explain(failure);
    }
  }

  private static GridSearch chain(GridPair pair, Searches searches, Progress progress) {
    Problem whole = pair.problem();
    double skipCost = pair.options().skipCost();
    ChainFinder finder = new ChainFinder(whole, skipCost);
    double choosing = CHAIN_CELL * finder.cells() / (CHAIN_CELL * finder.cells() + whole.cells());
    List<GridBox> boxes =
        finder.find(pair.gapShare(), searches, Searches.part(progress, 0, choosing));
    double gapCost = pair.gapShare() * whole.totalLength();
    double squared = skipCost * whole.totalLength();
    List<Part> parts = new ArrayList<>();
    for (Part part : solve(whole, boxes, searches, Searches.part(progress, choosing, 1))) {
      double gain = skipCost * part.length() - part.solution().elastic();
      // Coarse copies may look more alike than the curves do.
      if (gain > gapCost) {
        parts.add(part);
        squared -= gain;
      }
    }
    progress.advanced(1);
    squared = Math.max(0, squared);
    return new GridSearch(
        StartAndRotation.AS_GIVEN,
        whole,
        parts,
        parts,
        Math.sqrt(squared),
        squared + gapCost * parts.size());
  }

  private static List<Part> solve(
      Problem whole, List<GridBox> boxes, Searches searches, Progress progress) {
    List<Problem> problems = boxes.stream().map(box -> box.cutFrom(whole)).toList();
    List<Progress> shares = Searches.parts(progress, problems);
    List<Part> parts = new ArrayList<>();
    for (int k = 0; k < boxes.size(); k++) {
      Problem problem = problems.get(k);
      parts.add(new Part(problem, searches.solve(problem, shares.get(k)), boxes.get(k)::place));
    }
    return parts;
  }
}
