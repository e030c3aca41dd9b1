package io.warpfront.engine.internal;

import io.warpfront.curve.Curve;
import io.warpfront.curve.LandmarkSpace;
import io.warpfront.curve.Warp;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;

/** A problem's landmark terms: the forward ones, then the inverse ones, each in order of node. */
public final class Terms {
  private final List<Term> all = new ArrayList<>();
  private final int forwardCount;
  private final int window;

  public Terms(Problem problem) {
    window = problem.window();
    forwardCount = problem.pull().landmarks().size();
    if (forwardCount > 0) {
      add(problem, false);
      if (problem.pull().symmetric()) {
        add(problem, true);
      }
    }
  }

  /** Indices into {@link #all}, from {@code first} up to but excluding {@code end}. */
  public record Range(int first, int end) {}

  public List<Term> all() {
    return all;
  }

  /** The forward terms that a step into the given row of nodes may be charged. */
  public Range nearRow(int i) {
    return nearRows(i, i);
  }

  public Range nearRows(int first, int last) {
    return new Range(after(first - window, 0, forwardCount), after(last, 0, forwardCount));
  }

  /** The inverse terms that a step into the given columns of nodes may be charged. */
  public Range nearColumns(int first, int last) {
    return new Range(
        after(first - window, forwardCount, all.size()), after(last, forwardCount, all.size()));
  }

  public List<Term> in(Range range) {
    return all.subList(range.first(), range.end());
  }

  /**
   * The cost of the terms that lie right on a node. The step into the node is charged them, from
   * whichever end the grid is swept.
   */
  public double atNode(int i, int j) {
    if (all.isEmpty()) {
      return 0;
    }
    double sum = 0;
    for (Term term : in(nearRow(i))) {
      sum += term.liesOn(i) ? term.onStep(i, 1, j, 1) : 0;
    }
    for (Term term : in(nearColumns(j, j))) {
      sum += term.liesOn(j) ? term.onStep(j, 1, i, 1) : 0;
    }
    return sum;
  }

  /** The landmark energy of a warp. */
  double on(Warp warp) {
    double sum = 0;
    for (Term term : all) {
      sum += term.on(warp);
    }
    return sum;
  }

  /** The first index in [from, to) whose term's node lies after the given one, else {@code to}. */
  private int after(int node, int from, int to) {
    int low = from;
    int high = to;
    while (low < high) {
      int middle = (low + high) >>> 1;
      if (all.get(middle).node() > node) {
        high = middle;
      } else {
        low = middle + 1;
      }
    }
    return low;
  }

  private void add(Problem problem, boolean inverse) {
    boolean onCurve = problem.pull().space() == LandmarkSpace.CURVE;
    double extent = onCurve ? extent((inverse ? problem.a() : problem.b()).curve()) : 0;
    int first = all.size();
    for (int landmark = 0; landmark < forwardCount; landmark++) {
      all.add(new Term(problem, landmark, inverse, extent));
    }
    all.subList(first, all.size()).sort(Comparator.comparingInt(Term::node));
  }

  private static double extent(Curve curve) {
    double greatest = 0;
    for (int sample = 1; sample < curve.samples(); sample++) {
      double squared = 0;
      for (int c = 0; c < curve.channels(); c++) {
        double gap = curve.get(sample, c) - curve.get(0, c);
        squared += gap * gap;
      }
      greatest = Math.max(greatest, squared);
    }
    return curve.length() > 0 ? Math.sqrt(greatest) / curve.length() : 0;
  }
}
