package io.warpfront.engine.internal;

import io.warpfront.curve.Warp;
import io.warpfront.curve.internal.Srv;
import java.util.BitSet;
import java.util.Optional;
import java.util.stream.IntStream;

/**
 * Finishes a path from the search. Where a curve holds still all paths tie, and rounding picks a
 * wandering one; such stretches are made straight wherever that leaves the energy as it is.
 */
public final class Straightener {
  /** A step is still if A or B covers less than this share of its usual length on it. */
  private static final double STILL = 1e-8;

  /** The share of the total length by which all straightening together may move the energy. */
  private static final double FREE = 1e-9;

  private final Problem problem;
  private final Terms terms;
  private final Borders borders;
  private final Warp path;
  private final BitSet dropped = new BitSet();

  private Straightener(Problem problem, Terms terms, Borders borders, Warp path) {
    this.problem = problem;
    this.terms = terms;
    this.borders = borders;
    this.path = path;
  }

  /** The straightened path, with its energies. */
  public static Solution finish(Problem problem, Terms terms, Borders borders, Warp path) {
    Straightener straightener = new Straightener(problem, terms, borders, path);
    Solution found = straightener.measure(straightener.straighten());
    int last = path.size() - 1;
    found = straightener.preferEven(found, path.a(0), path.b(0), path.a(last), path.b(last));
    // A free end may have stopped anywhere in a pose that both curves hold.
    return problem.ends().skipsA()
        ? straightener.preferEven(found, 0, 0, problem.n(), problem.m())
        : found;
  }

  private Warp straighten() {
    int runStart = 0;
    for (int k = 1; k <= path.size(); k++) {
      if (k == path.size() || !isStill(k)) {
        straighten(runStart, k - 1);
        runStart = k;
      }
    }
    int[] kept = IntStream.range(0, path.size()).filter(k -> !dropped.get(k)).toArray();
    double[] a = new double[kept.length];
    double[] b = new double[kept.length];
    for (int k = 0; k < kept.length; k++) {
      a[k] = path.a(kept[k]);
      b[k] = path.b(kept[k]);
    }
    return Warp.of(a, b);
  }

  /** Joins two nodes directly if that is free; else the parts on either side of a landmark. */
  private void straighten(int from, int to) {
    if (to - from < 2) {
      return;
    }
    double wandering = 0;
    for (int k = from; k < to; k++) {
      wandering += cost(k, k + 1);
    }
    double allowance = FREE * problem.totalLength() * (to - from) / path.size();
    if (Math.abs(cost(from, to) - wandering) <= allowance) {
      dropped.set(from + 1, to);
      return;
    }
    int charged = chargedStep(from, to);
    if (charged >= 0) {
      straighten(from, charged);
      straighten(charged + 1, to);
    }
  }

  /** The first node of the step with a landmark that lies nearest to the middle, or −1. */
  private int chargedStep(int from, int to) {
    int middle = (from + to) >>> 1;
    int nearest = -1;
    for (int k = from; k < to; k++) {
      if (isCharged(k) && (nearest < 0 || Math.abs(k - middle) < Math.abs(nearest - middle))) {
        nearest = k;
      }
    }
    return nearest;
  }

  private boolean isCharged(int k) {
    for (Term term : terms.all()) {
      Warp own = term.inverse() ? path.inverse() : path;
      if (own.a(k) < term.node() && term.node() <= own.a(k + 1)) {
        return true;
      }
    }
    return false;
  }

  private double cost(int from, int to) {
    int i = (int) path.a(to);
    int j = (int) path.b(to);
    int u = i - (int) path.a(from);
    int v = j - (int) path.b(from);
    double cost = Energy.along(problem.a(), problem.b(), problem.bend(), i - u, j - v, i, j);
    for (Term term : terms.all()) {
      cost += term.inverse() ? term.onStep(j, v, i, u) : term.onStep(i, u, j, v);
    }
    return cost;
  }

  private boolean isStill(int k) {
    return isStill(problem.a(), (int) path.a(k - 1), (int) path.a(k))
        || isStill(problem.b(), (int) path.b(k - 1), (int) path.b(k));
  }

  private static boolean isStill(Srv srv, int from, int to) {
    double limit = STILL * srv.length() / srv.segments();
    double length = 0;
    for (int segment = from; segment < to && length <= limit; segment++) {
      length += srv.norm(segment) * srv.norm(segment);
    }
    return length <= limit;
  }

  /**
   * Takes the path that repeats one step from end to end, if there is one and it is no worse. So a
   * curve meets itself in the identity, also where it moves too little for single precision.
   */
  private Solution preferEven(Solution found, double fromA, double fromB, double toA, double toB) {
    int height = (int) (toA - fromA);
    int width = (int) (toB - fromB);
    int repeats = Step.gcd(height, width);
    boolean nearlyFree = found.elastic() <= problem.tolerance();
    if (!nearlyFree || Math.max(height, width) / repeats > problem.window()) {
      return found;
    }
    double[] a = new double[repeats + 1];
    double[] b = new double[repeats + 1];
    for (int k = 0; k <= repeats; k++) {
      a[k] = fromA + (double) k * height / repeats;
      b[k] = fromB + (double) k * width / repeats;
    }
    Solution even = measure(Warp.of(a, b));
    return even.energy() <= found.energy() ? even : found;
  }

  private Solution measure(Warp warp) {
    double elastic = Energy.elastic(problem.a(), problem.b(), problem.bend(), warp);
    double energy = elastic + terms.on(warp) + borders.skipped(warp);
    return new Solution(Optional.of(warp), elastic, energy, touchesBand(warp));
  }

  /** Whether a node has a neighbour in its row that the band rules out. */
  private boolean touchesBand(Warp warp) {
    double slope = (double) problem.m() / problem.n();
    int pinned = problem.ends().isPinned() ? 1 : 0;
    for (int k = pinned; k < warp.size() - pinned; k++) {
      if (Math.abs(warp.b(k) - warp.a(k) * slope) + 1 > problem.band()) {
        return true;
      }
    }
    return false;
  }
}
