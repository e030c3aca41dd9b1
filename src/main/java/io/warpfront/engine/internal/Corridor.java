package io.warpfront.engine.internal;

import java.util.Arrays;
import java.util.List;

/**
 * For each row of nodes, the columns that a warp can visit. The band is exact. The slope window and
 * the hard bounds give cones that contain every admissible warp, and perhaps more. A warp with free
 * ends is thought of as running on beyond the grid, so the cones may leave it.
 */
public final class Corridor {
  /** Keeps a node that lies on a border, whatever the rounding. */
  private static final double BAND_SLACK = 1e-9;

  private static final double CONE_SLACK = 1e-3;

  private final int n;
  private final int m;
  private final int window;
  private final double band;
  private final boolean spansAllRows;
  private final double[] lowest;
  private final double[] highest;

  private Corridor(Problem problem) {
    n = problem.n();
    m = problem.m();
    window = problem.window();
    band = problem.band();
    lowest = new double[n + 1];
    highest = new double[n + 1];
    spansAllRows = !problem.ends().skipsA();
    Arrays.fill(lowest, spansAllRows ? 0 : Double.NEGATIVE_INFINITY);
    Arrays.fill(highest, spansAllRows ? m : Double.POSITIVE_INFINITY);
  }

  /** The corridor under the given terms. */
  public static Corridor of(Problem problem, List<Term> terms) {
    Corridor corridor = new Corridor(problem);
    if (!problem.ends().skipsB()) {
      corridor.atMost(0, 0);
      corridor.atLeast(problem.n(), problem.m());
    }
    for (Term term : terms) {
      if (term.isHard()) {
        corridor.obey(term);
      }
    }
    corridor.spread();
    return corridor;
  }

  /** The first column of a row. It never falls from one row to the next. */
  public int first(int i) {
    return (int) Math.max(0, Math.ceil(Math.max(lowest[i] - CONE_SLACK, bandEdge(i, -1))));
  }

  /** The last column of a row. It never falls from one row to the next. */
  public int last(int i) {
    return (int) Math.min(m, Math.floor(Math.min(highest[i] + CONE_SLACK, bandEdge(i, 1))));
  }

  /** Whether it is certain that no warp gets through. */
  public boolean isClosed() {
    for (int i = 0; i <= n; i++) {
      double from = spansAllRows ? Math.max(lowest[i], bandEdge(i, -1)) : lowest[i];
      double to = spansAllRows ? Math.min(highest[i], bandEdge(i, 1)) : highest[i];
      if (from > to + CONE_SLACK) {
        return true;
      }
    }
    return false;
  }

  boolean isInBand(int i, int j) {
    return bandEdge(i, -1) <= j && j <= bandEdge(i, 1);
  }

  private double bandEdge(int i, int side) {
    return (double) i * m / n + side * (band + BAND_SLACK);
  }

  private void obey(Term term) {
    int span = term.other().samples() - 1;
    double from = term.target() - term.limit();
    double to = term.target() + term.limit();
    if (term.onCurve()) {
      int first = 0;
      int last = span - 1;
      while (first < last && !term.admits(first)) {
        first++;
      }
      while (last > first && !term.admits(last)) {
        last--;
      }
      from = first;
      to = last + 1;
    } else if (term.period() > 0 && (from <= 0 || to >= span)) {
      return; // The bound reaches round the seam, so it allows both ends.
    }
    if (term.inverse()) {
      atMost(Math.max(0, from), term.position());
      atLeast(Math.min(n, to), term.position());
    } else {
      atLeast(term.position(), from);
      atMost(term.position(), to);
    }
  }

  /** φ(x) ≥ y. */
  private void atLeast(double x, double y) {
    int before = Math.min(n - 1, (int) x);
    lowest[before] = Math.max(lowest[before], y - (x - before) * window);
    lowest[before + 1] = Math.max(lowest[before + 1], y + (before + 1 - x) / window);
  }

  /** φ(x) ≤ y. */
  private void atMost(double x, double y) {
    int before = Math.min(n - 1, (int) x);
    highest[before] = Math.min(highest[before], y - (x - before) / window);
    highest[before + 1] = Math.min(highest[before + 1], y + (before + 1 - x) * window);
  }

  /** Carries each limit to the other rows at the steepest and the flattest slope. */
  private void spread() {
    double flattest = 1.0 / window;
    for (int i = 1; i <= n; i++) {
      lowest[i] = Math.max(lowest[i], lowest[i - 1] + flattest);
      highest[i] = Math.min(highest[i], highest[i - 1] + window);
    }
    for (int i = n - 1; i >= 0; i--) {
      lowest[i] = Math.max(lowest[i], lowest[i + 1] - window);
      highest[i] = Math.min(highest[i], highest[i + 1] - flattest);
    }
  }
}
