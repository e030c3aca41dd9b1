package io.warpfront.shape.internal;

import io.warpfront.curve.Landmark;
import io.warpfront.engine.Progress;
import io.warpfront.engine.internal.Problem;
import io.warpfront.engine.internal.Solution;
import io.warpfront.shape.internal.GridSearch.Part;
import io.warpfront.shape.internal.grid.GridPair;
import io.warpfront.shape.internal.math.GridBox;
import io.warpfront.shape.internal.search.LongSearchWatch;
import io.warpfront.shape.internal.search.Searches;
import io.warpfront.shape.internal.search.StartAndRotation;
import io.warpfront.shape.internal.stretch.ChainFinder;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;

/** The grid search with gaps: chooses the chain, then finds the warp of each of its stretches. */
final class ChainSearch {
  private ChainSearch() {}

  static GridSearch of(GridPair pair, Searches searches, Progress progress) {
    Problem whole = pair.problem();
    double skipCost = pair.options().skipCost();
    ChainFinder finder = new ChainFinder(whole, skipCost);
    double choosing = finder.cells() / (finder.cells() + whole.expectedCells());
    List<GridBox> boxes =
        finder.find(pair.gapShare(), searches, Searches.part(progress, 0, choosing));
    List<Landmark> landmarks = whole.pull().landmarks();
    requireHeld(pair, landmarks, boxes);
    List<Problem> problems = boxes.stream().map(box -> box.cutFrom(whole)).toList();
    Progress rest =
        LongSearchWatch.of(
            Searches.part(progress, choosing, 1), searches, pair.options().earlyNotes());
    List<Progress> shares = Searches.parts(rest, problems);
    double gapCost = pair.gapShare() * whole.totalLength();
    double squared = skipCost * whole.totalLength();
    double charges = 0;
    List<Part> parts = new ArrayList<>();
    for (int k = 0; k < boxes.size(); k++) {
      GridBox box = boxes.get(k);
      Problem problem = problems.get(k);
      Progress share = shares.get(k);
      Solution found = GridSearch.explained(pair, () -> searches.solve(problem, share));
      double gain = skipCost * problem.totalLength() - found.elastic();
      // Coarse copies may look more alike than the curves do.
      if (gain > gapCost || landmarks.stream().anyMatch(box::holds)) {
        parts.add(new Part(problem, found, box::place));
        squared -= gain;
        charges += gapCost + (found.energy() - found.elastic());
      }
    }
    progress.advanced(1);
    squared = Math.max(0, squared);
    return new GridSearch(
        StartAndRotation.AS_GIVEN, whole, parts, parts, Math.sqrt(squared), squared + charges);
  }

  private static void requireHeld(GridPair pair, List<Landmark> landmarks, List<GridBox> boxes) {
    List<Integer> outside =
        IntStream.range(0, landmarks.size())
            .filter(k -> boxes.stream().noneMatch(box -> box.holds(landmarks.get(k))))
            .boxed()
            .toList();
    if (!outside.isEmpty()) {
      throw pair.impossible(outside);
    }
  }
}
