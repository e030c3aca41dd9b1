package io.warpfront.engine.internal.wavefront;

import io.warpfront.engine.internal.Step;
import io.warpfront.engine.internal.Term;
import io.warpfront.engine.internal.Terms;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Finds the best step into a node from its tile's table, so that no sweep needs an arg-max. */
final class StepPicker {
  private final Terms terms;
  private final Step[] steps;
  private final int[] firstPiece;
  private final int[] rowsBack;
  private final int[] columnsBack;
  private final double[] weights;

  StepPicker(Grid grid) {
    terms = grid.terms();
    steps = Step.within(grid.problem().window()).toArray(new Step[0]);
    int pieces = Step.multiplyAdds(grid.problem().window(), 0);
    firstPiece = new int[steps.length + 1];
    rowsBack = new int[pieces];
    columnsBack = new int[pieces];
    weights = new double[pieces];
    int next = 0;
    for (int s = 0; s < steps.length; s++) {
      for (Step.Piece piece : steps[s].pieces()) {
        rowsBack[next] = piece.rowsBack();
        columnsBack[next] = piece.columnsBack();
        weights[next++] = piece.weight();
      }
      firstPiece[s + 1] = next;
    }
  }

  /** The best step into (i, j), the shortest among equals; null if no warp reaches the node. */
  @Nullable Step best(TileTable table, int i, int j) {
    int node = table.index(i, j);
    int rowStride = table.rowStride();
    int columnStride = table.columnStride();
    boolean hasTerms = !terms.all().isEmpty();
    List<Term> forward = hasTerms ? terms.in(terms.nearRow(i)) : List.of();
    List<Term> inverse = hasTerms ? terms.in(terms.nearColumns(j, j)) : List.of();
    Step best = null;
    double bestScore = Double.NEGATIVE_INFINITY;
    for (int s = 0; s < steps.length; s++) {
      Step step = steps[s];
      double score = table.score(node - step.u() * rowStride - step.v() * columnStride);
      if (score == Double.NEGATIVE_INFINITY) {
        continue;
      }
      for (int p = firstPiece[s]; p < firstPiece[s + 1]; p++) {
        score +=
            weights[p]
                * table.product(node - rowsBack[p] * rowStride - columnsBack[p] * columnStride);
      }
      if (hasTerms) {
        score -= charge(forward, inverse, step, i, j) / (2 * table.unit());
      }
      if (score > bestScore) {
        best = step;
        bestScore = score;
      }
    }
    return best;
  }

  private static double charge(List<Term> forward, List<Term> inverse, Step step, int i, int j) {
    double sum = 0;
    for (Term term : forward) {
      sum += term.onStep(i, step.u(), j, step.v());
    }
    for (Term term : inverse) {
      sum += term.onStep(j, step.v(), i, step.u());
    }
    return sum;
  }
}
