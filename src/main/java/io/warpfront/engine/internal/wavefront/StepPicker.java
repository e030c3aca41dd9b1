package io.warpfront.engine.internal.wavefront;

import io.warpfront.engine.internal.Step;
import io.warpfront.engine.internal.StepTable;
import io.warpfront.engine.internal.Term;
import io.warpfront.engine.internal.Terms;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Finds the best step into a node from its tile's table, so that no sweep needs an arg-max. */
final class StepPicker {
  private final Terms terms;
  private final StepTable steps;
  private final int window;

  /** The products behind the node, row by row. Most are crossed by several steps. */
  private final double[] products;

  StepPicker(Grid grid) {
    terms = grid.terms();
    window = grid.problem().window();
    steps = new StepTable(window);
    products = new double[window * window];
  }

  /** The best step into (i, j), the shortest among equals; null unless it beats a value. */
  @Nullable Step best(TileTable table, int i, int j, double toBeat) {
    int node = table.index(i, j);
    int rowStride = table.rowStride();
    int columnStride = table.columnStride();
    boolean hasTerms = !terms.all().isEmpty();
    List<Term> forward = hasTerms ? terms.in(terms.nearRow(i)) : List.of();
    List<Term> inverse = hasTerms ? terms.in(terms.nearColumns(j, j)) : List.of();
    for (int row = 0; row < window; row++) {
      for (int column = 0; column < window; column++) {
        products[row * window + column] =
            table.product(node - row * rowStride - column * columnStride);
      }
    }
    Step best = null;
    double bestScore = toBeat;
    for (int s = 0; s < steps.size(); s++) {
      Step step = steps.get(s);
      double score = table.score(node - step.u() * rowStride - step.v() * columnStride);
      if (score == Double.NEGATIVE_INFINITY) {
        continue;
      }
      for (int p = steps.firstPiece[s]; p < steps.firstPiece[s + 1]; p++) {
        score += steps.weights[p] * products[steps.rowsBack[p] * window + steps.columnsBack[p]];
      }
      if (hasTerms) {
        score -= charge(forward, inverse, step, i, j) / (2 * table.unit());
      }
      if (Double.isNaN(score)) {
        throw Tracer.brokenPath(i, j);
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
