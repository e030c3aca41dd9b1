package io.warpfront.engine.internal;

import io.warpfront.curve.Curve;
import io.warpfront.curve.Landmark;
import io.warpfront.curve.LandmarkSpace;
import io.warpfront.curve.internal.Srv;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;

/** Every form that a problem can take, and random problems of each. */
public enum Form {
  PLAIN,
  BAND,
  SOFT,
  SYMMETRIC,
  HARD,
  HARD_ONLY_SYMMETRIC,
  SOFT_IN_BAND,
  ON_CURVE,
  ON_CURVE_SYMMETRIC,
  ON_CURVE_HARD_SYMMETRIC,
  CIRCULAR_HARD_SYMMETRIC,
  MANY_SYMMETRIC,
  FREE,
  FREE_SYMMETRIC_IN_BAND,
  FREE_HARD_SYMMETRIC,
  FREE_ON_CURVE_HARD_SYMMETRIC,
  BENT;

  /** A problem on an n × m grid. Hard bounds and bands may leave it without a warp. */
  public Problem random(Random random, int n, int m, int window) {
    int channels = 1 + random.nextInt(5);
    return between(random, walk(random, n, channels), walk(random, m, channels), window);
  }

  /** The same on given curves. */
  public Problem between(Random random, Srv a, Srv b, int window) {
    Problem problem = Problem.of(a, b, window);
    if (has("BAND")) {
      problem = problem.withBand(random.nextBoolean() ? 2 : random.nextDouble() * problem.m() / 5);
    }
    if (has("FREE")) {
      // On random walks, low costs give empty and short warps, and high ones nearly pinned ones.
      problem = problem.withEnds(Ends.free(0.1 + random.nextDouble()));
    }
    if (has("BENT")) {
      problem = problem.withBend(random.nextBoolean() ? 0.5 : 2);
    }
    boolean hasLandmarks = !List.of(PLAIN, BAND, FREE, BENT).contains(this);
    return hasLandmarks ? problem.withPull(pull(random, problem)) : problem;
  }

  /** A random walk with some inertia and an occasional repeated point. */
  public static Srv walk(Random random, int segments, int channels) {
    double[][] rows = new double[segments + 1][channels];
    double[] velocity = new double[channels];
    for (int s = 1; s <= segments; s++) {
      boolean held = random.nextInt(12) == 0;
      for (int c = 0; c < channels; c++) {
        velocity[c] = 0.7 * velocity[c] + random.nextGaussian();
        rows[s][c] = rows[s - 1][c] + (held ? 0 : velocity[c]);
      }
    }
    return Srv.of(Curve.of(rows));
  }

  private Pull pull(Random random, Problem problem) {
    List<Landmark> landmarks = new ArrayList<>();
    int most = has("MANY") ? 3 + problem.n() / 8 : 3;
    for (int count = 1 + random.nextInt(most); count > 0; count--) {
      double share = random.nextInt(8) == 0 ? random.nextInt(2) : random.nextDouble();
      double stray = (has("HARD") ? 0.15 : 0.6) * (random.nextDouble() - 0.5);
      double a = share * problem.n();
      double b = Math.max(0, Math.min(1, share + stray)) * problem.m();
      boolean whole = random.nextBoolean();
      Landmark landmark =
          Landmark.of(whole ? Math.rint(a) : a, whole ? Math.rint(b) : b)
              .withWeight(0.2 + 3 * random.nextDouble());
      double within = has("CURVE") ? 3 * random.nextDouble() / problem.m() : random.nextInt(4);
      landmarks.add(has("HARD") && (count == 1 || whole) ? landmark.withBound(within) : landmark);
    }
    double lambda = has("ONLY") ? 0 : problem.totalLength() * (1 + 10 * random.nextDouble());
    LandmarkSpace space = has("CURVE") ? LandmarkSpace.CURVE : LandmarkSpace.TIME;
    return new Pull(landmarks, lambda, has("SYMMETRIC"), space, has("CIRCULAR"), 1);
  }

  private boolean has(String trait) {
    return name().contains(trait);
  }
}
