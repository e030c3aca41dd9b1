package io.warpfront.engine.internal;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;

/** Explains why a problem has no warp. */
public final class Obstacles {
  private Obstacles() {}

  /**
   * Blames the window, the band, or as few hard landmarks as the corridor can single out.
   *
   * @param solvable runs a search, to tell whether a narrow band alone is at fault
   */
  public static NoPathException explain(Problem problem, Predicate<Problem> solvable) {
    int window = problem.window();
    if (problem.ends().isPinned() && isTooSteep(problem)) {
      return new NoPathException(
          "a slope window of "
              + window
              + " cannot stretch "
              + (problem.n() + 1)
              + " samples onto "
              + (problem.m() + 1),
          List.of());
    }
    List<Term> hard = new Terms(problem).all().stream().filter(Term::isHard).toList();
    String reach =
        problem.ends().isPinned() ? " joins the ends of these curves" : " covers all the landmarks";
    boolean narrowBand = problem.band() <= 2.0 * window;
    if (hard.isEmpty() || (narrowBand && !solvable.test(problem.withPull(Pull.NONE)))) {
      return new NoPathException(
          Double.isFinite(problem.band())
              ? "the band is too narrow for any warp with a slope window of " + window
              : "no warp with a slope window of " + window + reach,
          List.of());
    }
    return new NoPathException(
        "no warp keeps these hard bounds with a slope window of "
            + window
            + (Double.isFinite(problem.band()) ? " inside the band" : ""),
        fewest(problem, hard).stream().map(Term::landmark).distinct().sorted().toList());
  }

  /** Whether a warp is sure to exist, so that a device that finds none has failed. */
  public static boolean areAbsent(Problem problem) {
    return problem.ends().isPinned()
        && !isTooSteep(problem)
        && Double.isInfinite(problem.band())
        && new Terms(problem).all().stream().noneMatch(Term::isHard);
  }

  private static boolean isTooSteep(Problem problem) {
    long longer = Math.max(problem.n(), problem.m());
    return longer > (long) problem.window() * Math.min(problem.n(), problem.m());
  }

  private static List<Term> fewest(Problem problem, List<Term> hard) {
    List<Term> blamed = new ArrayList<>(hard);
    for (int k = blamed.size() - 1; k >= 0; k--) {
      Term spared = blamed.remove(k);
      if (!Corridor.of(problem, blamed).isClosed()) {
        blamed.add(k, spared);
      }
    }
    return blamed;
  }
}
