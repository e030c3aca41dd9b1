package io.warpfront.engine.internal;

import io.warpfront.curve.Curve;
import io.warpfront.curve.Landmark;
import io.warpfront.curve.LandmarkSpace;
import io.warpfront.curve.Warp;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/**
 * The paper's energy, written as it is printed and sharing no arithmetic with the engines: both
 * curves are parametrised over [0, 1], and ∫ |q0 − sqrt(φ′)·q1∘φ|² is summed over intervals on
 * which the integrand is constant.
 */
final class Oracle {
  private final Problem problem;
  private final int n;
  private final int m;
  private final double[][] q0;
  private final double[][] q1;
  private final List<int[]> steps = new ArrayList<>();

  Oracle(Problem problem) {
    this.problem = problem;
    n = problem.n();
    m = problem.m();
    q0 = squareRootVelocity(problem.a().curve());
    q1 = squareRootVelocity(problem.b().curve());
    for (int u = 1; u <= problem.window(); u++) {
      for (int v = 1; v <= problem.window(); v++) {
        if (BigInteger.valueOf(u).gcd(BigInteger.valueOf(v)).equals(BigInteger.ONE)) {
          steps.add(new int[] {u, v});
        }
      }
    }
  }

  /** The least energy among all paths, each measured as a whole. */
  double byEnumeration() {
    double best = matchingNothing();
    for (int i = 0; i < n; i++) {
      for (int j = 0; j < m && (i == 0 || j == 0); j++) {
        if (skipped(i, j, 0, 0) < Double.POSITIVE_INFINITY) {
          best = Math.min(best, bestContinuation(new ArrayList<>(List.of(new int[] {i, j}))));
        }
      }
    }
    return best;
  }

  /** The least energy by the plain recursion over the whole table. */
  double byRecursion() {
    double[][] least = table();
    double best = matchingNothing();
    for (int i = 1; i <= n; i++) {
      for (int j = i < n ? m : 1; j <= m; j++) {
        best = Math.min(best, least[i][j] + skipped(i, j, n, m));
      }
    }
    return best;
  }

  /** The least energy into each node. */
  double[][] table() {
    double[][] least = new double[n + 1][m + 1];
    for (int i = 0; i <= n; i++) {
      Arrays.fill(least[i], Double.POSITIVE_INFINITY);
      for (int j = 0; j <= m && (i == 0 || j == 0); j++) {
        if (inBand(i, j)) {
          least[i][j] = skipped(i, j, 0, 0) + landmarksOnFirstNode(i, j);
        }
      }
    }
    for (int i = 1; i <= n; i++) {
      for (int j = 1; j <= m; j++) {
        for (int[] step : steps) {
          int k = i - step[0];
          int l = j - step[1];
          if (k >= 0 && l >= 0 && inBand(i, j) && least[k][l] < least[i][j]) {
            double energy = least[k][l] + integral(k, l, i, j) + landmarksOn(k, l, i, j);
            least[i][j] = Math.min(least[i][j], energy);
          }
        }
      }
    }
    return least;
  }

  /** The least energy of a chain, by the plain recursion over the energy that it saves. */
  double ofBestChain(Chain chain) {
    double[][] running = new double[n + 1][m + 1];
    double[][] ended = new double[n + 1][m + 1];
    for (int i = 0; i <= n; i++) {
      for (int j = 0; j <= m; j++) {
        if (i == 0 || j == 0) {
          double open = i + j == 0 ? 0 : Double.NEGATIVE_INFINITY;
          running[i][j] = chain.startsOpen() ? open : -chain.cost();
          continue;
        }
        running[i][j] = ended[i - 1][j - 1] - chain.cost();
        for (int[] step : steps) {
          int k = i - step[0];
          int l = j - step[1];
          if (k >= 0 && l >= 0) {
            running[i][j] = Math.max(running[i][j], running[k][l] + saving(k, l, i, j));
          }
        }
        ended[i][j] = Math.max(running[i][j], Math.max(ended[i - 1][j], ended[i][j - 1]));
      }
    }
    return matchingNothing() - (chain.endsOpen() ? running : ended)[n][m];
  }

  /** The energy of some stretches; +∞ unless each is later than the one before. */
  double ofChain(Chain chain, List<Warp> stretches) {
    double energy = matchingNothing();
    int i = chain.startsOpen() ? 0 : -1;
    int j = i;
    for (Warp warp : stretches) {
      boolean goesOn = chain.startsOpen() && warp.a(0) + warp.b(0) == 0;
      if (!goesOn && (warp.a(0) <= i || warp.b(0) <= j)) {
        return Double.POSITIVE_INFINITY;
      }
      energy += goesOn ? 0 : chain.cost();
      for (int node = 1; node < warp.size(); node++) {
        i = (int) warp.a(node);
        j = (int) warp.b(node);
        energy -= saving((int) warp.a(node - 1), (int) warp.b(node - 1), i, j);
      }
    }
    return energy + (chain.endsOpen() && (i < n || j < m) ? chain.cost() : 0);
  }

  private double saving(int k, int l, int i, int j) {
    double lengths = 0;
    for (int row = k; row < i; row++) {
      lengths += Math.pow(norm(q0[row]), 2) / n;
    }
    for (int column = l; column < j; column++) {
      lengths += Math.pow(norm(q1[column]), 2) / m;
    }
    return problem.ends().skipCostA() * lengths - integral(k, l, i, j);
  }

  /** The energy of a path through grid nodes; +∞ if it breaks the window, the band or a bound. */
  double energy(Warp warp) {
    int last = warp.size() - 1;
    boolean onBorders =
        (warp.a(0) == 0 || warp.b(0) == 0) && (warp.a(last) == n || warp.b(last) == m);
    if (!onBorders || !inBand((int) warp.a(0), (int) warp.b(0))) {
      return Double.POSITIVE_INFINITY;
    }
    double sum =
        skipped((int) warp.a(0), (int) warp.b(0), 0, 0)
            + skipped((int) warp.a(last), (int) warp.b(last), n, m);
    for (int node = 1; node < warp.size(); node++) {
      int k = (int) warp.a(node - 1);
      int l = (int) warp.b(node - 1);
      int i = (int) warp.a(node);
      int j = (int) warp.b(node);
      if (!inBand(i, j) || Math.max(i - k, j - l) > problem.window() * Math.min(i - k, j - l)) {
        return Double.POSITIVE_INFINITY;
      }
      sum += integral(k, l, i, j);
    }
    for (Landmark landmark : problem.pull().landmarks()) {
      sum += term(landmark, warp.at(landmark.a()), landmark.b(), problem.b().curve());
      if (problem.pull().symmetric()) {
        sum += term(landmark, warp.inverse().at(landmark.b()), landmark.a(), problem.a().curve());
      }
    }
    return sum;
  }

  private double bestContinuation(List<int[]> path) {
    int[] last = path.get(path.size() - 1);
    if (last[0] == n || last[1] == m) {
      return energy(
          Warp.of(
              path.stream().mapToDouble(node -> node[0]).toArray(),
              path.stream().mapToDouble(node -> node[1]).toArray()));
    }
    double best = Double.POSITIVE_INFINITY;
    for (int[] step : steps) {
      if (last[0] + step[0] <= n && last[1] + step[1] <= m) {
        path.add(new int[] {last[0] + step[0], last[1] + step[1]});
        best = Math.min(best, bestContinuation(path));
        path.remove(path.size() - 1);
      }
    }
    return best;
  }

  private double matchingNothing() {
    return skipped(n, m, 0, 0)
        + (problem.pull().landmarks().isEmpty() ? 0 : Double.POSITIVE_INFINITY);
  }

  /** The cost of leaving out all between a node and a corner; +∞ if that holds a landmark. */
  private double skipped(int i, int j, int cornerI, int cornerJ) {
    for (Landmark landmark : problem.pull().landmarks()) {
      double side = cornerI == 0 ? 1 : -1;
      if (side * (landmark.a() - i) < 0 || side * (landmark.b() - j) < 0) {
        return Double.POSITIVE_INFINITY;
      }
    }
    return skipped(problem.a().curve(), i, cornerI, problem.ends().skipCostA())
        + skipped(problem.b().curve(), j, cornerJ, problem.ends().skipCostB());
  }

  private static double skipped(Curve curve, int from, int to, double cost) {
    if (from == to || cost == Double.POSITIVE_INFINITY) {
      return from == to ? 0 : cost;
    }
    return cost * curve.crop(Math.min(from, to), Math.max(from, to)).length();
  }

  private double landmarksOnFirstNode(int i, int j) {
    double sum = 0;
    for (Landmark landmark : problem.pull().landmarks()) {
      if (i > 0 && landmark.a() == i) {
        sum += term(landmark, j, landmark.b(), problem.b().curve());
      }
      if (problem.pull().symmetric() && j > 0 && landmark.b() == j) {
        sum += term(landmark, i, landmark.a(), problem.a().curve());
      }
    }
    return sum;
  }

  /** What the general metric adds to |x − y|², by the law of cosines. */
  private double bending(double[] x, double[] y) {
    double norms = problem.bend() == 1 ? 0 : norm(x) * norm(y);
    if (norms == 0) {
      return 0;
    }
    double inner = 0;
    for (int c = 0; c < x.length; c++) {
      inner += x[c] * y[c];
    }
    double angle = Math.acos(Math.max(-1, Math.min(1, inner / norms)));
    return 2 * (inner - norms * Math.cos(Math.min(Math.PI, problem.bend() * angle)));
  }

  private boolean inBand(int i, int j) {
    return Math.abs(j - (double) i * m / n) <= problem.band() + 1e-9;
  }

  /** Cut into (i − k)·(j − l) equal intervals, the line crosses no grid line inside any of them. */
  private double integral(int k, int l, int i, int j) {
    int intervals = (i - k) * (j - l);
    double span = (double) (i - k) / n;
    double rootSlope = Math.sqrt((double) (j - l) / m / span);
    double sum = 0;
    for (int s = 0; s < intervals; s++) {
      double middle = (s + 0.5) / intervals;
      double[] x = q0[(int) (k + middle * (i - k))];
      double[] y = q1[(int) (l + middle * (j - l))];
      for (int c = 0; c < x.length; c++) {
        sum += (x[c] - rootSlope * y[c]) * (x[c] - rootSlope * y[c]);
      }
      sum += rootSlope * bending(x, y);
    }
    return sum * span / intervals;
  }

  private double landmarksOn(int k, int l, int i, int j) {
    double sum = 0;
    for (Landmark landmark : problem.pull().landmarks()) {
      double a = landmark.a();
      double b = landmark.b();
      if ((k < a || k == 0) && a <= i) {
        sum += term(landmark, l + (a - k) * (j - l) / (i - k), b, problem.b().curve());
      }
      if (problem.pull().symmetric() && (l < b || l == 0) && b <= j) {
        sum += term(landmark, k + (b - l) * (i - k) / (j - l), a, problem.a().curve());
      }
    }
    return sum;
  }

  private double term(Landmark landmark, double reached, double wanted, Curve curve) {
    double share;
    boolean holds;
    if (problem.pull().space() == LandmarkSpace.TIME) {
      int span = curve.samples() - 1;
      double miss = Math.abs(reached - wanted);
      miss = problem.pull().circular() ? Math.min(miss, span - miss) : miss;
      share = miss / span;
      holds = miss <= Math.max(0.5, landmark.within()) + 1e-9;
    } else {
      double[] x = curve.at(reached);
      double[] y = curve.at(wanted);
      Arrays.setAll(x, c -> x[c] - y[c]);
      share = curve.length() == 0 ? 0 : norm(x) / curve.length();
      holds = share <= landmark.within() + 1e-12;
    }
    return holds
        ? problem.pull().lambda() * landmark.weight() * share * share
        : Double.POSITIVE_INFINITY;
  }

  private static double[][] squareRootVelocity(Curve curve) {
    int segments = curve.samples() - 1;
    double[][] q = new double[segments][curve.channels()];
    for (int s = 0; s < segments; s++) {
      for (int c = 0; c < curve.channels(); c++) {
        q[s][c] = (curve.get(s + 1, c) - curve.get(s, c)) * segments;
      }
      double speed = norm(q[s]);
      for (int c = 0; c < curve.channels(); c++) {
        q[s][c] = speed == 0 ? 0 : q[s][c] / Math.sqrt(speed);
      }
    }
    return q;
  }

  private static double norm(double[] vector) {
    double squared = 0;
    for (double value : vector) {
      squared += value * value;
    }
    return Math.sqrt(squared);
  }
}
