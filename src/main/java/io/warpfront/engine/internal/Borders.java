package io.warpfront.engine.internal;

import io.warpfront.curve.Landmark;
import io.warpfront.curve.Warp;
import io.warpfront.curve.internal.Srv;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.stream.DoubleStream;

/**
 * What a warp scores for starting and ending where it does. The energy is length(A) + length(B) −
 * 2·score, so a part that is left out at a cost of κ times its length scores (1 − κ)/2 times it.
 * That is all that free ends change in the search.
 */
public final class Borders {
  private static final double FORBIDDEN = Double.NEGATIVE_INFINITY;

  private final Problem problem;
  private final Terms terms;
  private final Corridor corridor;
  private final Axis a;
  private final Axis b;
  private final double opening;

  /** One curve's part. Its landmarks must lie inside the stretch. */
  private static final class Axis {
    private final int segments;
    private final double skipCost;
    private final double latestStart;
    private final double earliestEnd;

    /** The length up to each sample; empty if the curve is pinned. */
    private final double[] running;

    Axis(Srv curve, double skipCost, DoubleStream landmarks) {
      this.skipCost = skipCost;
      segments = curve.segments();
      running = Double.isFinite(skipCost) ? curve.runningLength() : new double[0];
      DoubleSummaryStatistics positions = landmarks.summaryStatistics();
      latestStart = positions.getMin();
      earliestEnd = positions.getMax();
    }

    double start(int node) {
      if (node == 0) {
        return 0;
      }
      return running.length == 0 || node > latestStart ? FORBIDDEN : gain(running[node]);
    }

    double end(int node) {
      if (node == segments) {
        return 0;
      }
      return running.length == 0 || node < earliestEnd
          ? FORBIDDEN
          : gain(running[segments] - running[node]);
    }

    double cost(int from, int to) {
      return running.length == 0
          ? 0
          : skipCost * (running[from] + (running[segments] - running[to]));
    }

    private double gain(double length) {
      return (1 - skipCost) / 2 * length;
    }
  }

  public Borders(Problem problem, Terms terms, Corridor corridor) {
    this.problem = problem;
    this.terms = terms;
    this.corridor = corridor;
    Ends ends = problem.ends();
    List<Landmark> landmarks = problem.pull().landmarks();
    a = new Axis(problem.a(), ends.skipCostA(), landmarks.stream().mapToDouble(Landmark::a));
    b = new Axis(problem.b(), ends.skipCostB(), landmarks.stream().mapToDouble(Landmark::b));
    // No higher cost leads to another chain, and single precision would be lost to it.
    double prohibitive =
        problem.totalLength() > 0 ? (2 + ends.skipCostA()) * problem.totalLength() : 1;
    opening = ends.chain().map(chain -> Math.min(chain.cost(), prohibitive) / 2).orElse(0.0);
  }

  /** The score with which a warp starts at a node; −∞ if it may not. */
  public double start(int i, int j) {
    boolean onBorder = Math.min(i, j) == 0 && i < problem.n() && j < problem.m();
    if (!onBorder || !corridor.isInBand(i, j)) {
      return FORBIDDEN;
    }
    if (problem.ends().chain().filter(Chain::startsOpen).isPresent()) {
      return i + j == 0 ? 0 : FORBIDDEN;
    }
    // No step reaches the first node, so a landmark right on it is charged here.
    return a.start(i) + b.start(j) - terms.atNode(i, j) / 2 - opening;
  }

  /** The value that it costs to open a stretch of a {@link Chain}. */
  public double opening() {
    return opening;
  }

  /** The value of leaving out all that lies before a node, in a search for a {@link Chain}. */
  public double leftOutUpTo(int i, int j) {
    return a.gain(a.running[i]) + b.gain(b.running[j]);
  }

  /** The energy of leaving out the stretch that a warp covers. */
  public double costOfLeavingOut(Warp warp) {
    return a.cost(0, 0) + b.cost(0, 0) - skipped(warp);
  }

  /**
   * The score that a warp gains by ending at a node of the last row or column; −∞ if it may not.
   */
  public double end(int i, int j) {
    return a.end(i) + b.end(j);
  }

  /** The energy of matching nothing; +∞ if a curve is pinned or a landmark must be met. */
  public double emptyEnergy() {
    Ends ends = problem.ends();
    return ends.skipsA() && ends.skipsB() && terms.all().isEmpty()
        ? a.cost(0, 0) + b.cost(0, 0)
        : Double.POSITIVE_INFINITY;
  }

  /** The energy of all that a warp leaves out. */
  double skipped(Warp warp) {
    int last = warp.size() - 1;
    return a.cost((int) warp.a(0), (int) warp.a(last))
        + b.cost((int) warp.b(0), (int) warp.b(last));
  }
}
