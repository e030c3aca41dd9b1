package io.warpfront.engine.internal.opencl;

import io.warpfront.engine.internal.Step;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;

/**
 * A step's score as a weight times an expression of OpenCL C, whose parts recur from step to step.
 *
 * <p>Along its longer side, a step passes one cell after another, or a share of each of two
 * neighbours. Its sum is therefore a <em>staircase</em> of the cells that have the larger share,
 * plus the smaller shares of the differences between those neighbours. Steps of similar slope start
 * with the same stairs and cross the same neighbours, and a compiler computes those once.
 */
final class StepFormula {
  private final Step step;
  private final int shorter;
  private final List<String> stairs = new ArrayList<>();
  private final Set<String> cells = new LinkedHashSet<>();

  /** The differences by their share, in parts of {@code shorter}: one to add, one to subtract. */
  private final Map<Integer, String> differences = new TreeMap<>();

  StepFormula(Step step) {
    this.step = step;
    shorter = Math.min(step.u(), step.v());
    int longer = Math.max(step.u(), step.v());
    for (int along = 0; along < longer; along++) {
      int across = along * shorter / longer;
      int beyond = (along + 1) * shorter - (across + 1) * longer;
      boolean climbs = 2 * beyond > shorter;
      stairs.add(product(along, climbs ? across + 1 : across));
      if (beyond > 0) {
        String difference = "(" + product(along, across + 1) + " - " + product(along, across) + ")";
        differences.merge(
            climbs ? shorter - beyond : beyond,
            climbs ? " - " + difference : difference,
            (earlier, later) -> climbs ? earlier + later : later + earlier);
      }
    }
  }

  static String literal(double value) {
    return (float) value + "f";
  }

  double weight() {
    return shorter / Math.sqrt(step.u() * step.v());
  }

  /** In terms of the macro {@code PRODUCT(rows, columns)}. */
  String sum() {
    StringBuilder sum = new StringBuilder(String.join(" + ", stairs));
    differences.forEach(
        (share, both) ->
            sum.append(" + " + literal((double) share / shorter) + " * (" + both + ")"));
    return sum.toString();
  }

  /** The arguments of that macro in the sum, with their brackets, in order of first use. */
  Set<String> cells() {
    return cells;
  }

  private String product(int along, int across) {
    String cell =
        "(" + (step.v() >= step.u() ? across + ", " + along : along + ", " + across) + ")";
    cells.add(cell);
    return "PRODUCT" + cell;
  }
}
