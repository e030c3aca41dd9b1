package io.warpfront.shape.internal.refine;

import io.warpfront.curve.Warp;
import io.warpfront.curve.internal.Pieces;
import io.warpfront.engine.internal.Problem;
import io.warpfront.shape.internal.math.Warps;
import java.util.Arrays;
import java.util.stream.IntStream;

/**
 * The positions of A at which refinement moves the warp: every sample that it spans, and every
 * position that a landmark or its bound speaks of. A pose that both curves hold gets no knots
 * inside, so the warp runs straight through it.
 */
final class Knots {
  private final double[] positions;
  private final boolean[] held;

  Knots(Problem problem, Warp grid, double[] required) {
    double[] all = Warps.withSamples(grid, Arrays.stream(required));
    boolean[] allHeld = held(problem, grid, all);
    boolean[] needed = new boolean[all.length];
    Arrays.stream(required).forEach(position -> needed[nearest(all, position)] = true);
    this.positions =
        IntStream.range(0, all.length)
            .filter(
                k -> k == 0 || k == all.length - 1 || needed[k] || !allHeld[k - 1] || !allHeld[k])
            .mapToDouble(k -> all[k])
            .toArray();
    this.held = positions.length == all.length ? allHeld : held(problem, grid, positions);
  }

  private Knots(double[] positions, boolean[] held) {
    this.positions = positions;
    this.held = held;
  }

  /** A run of these knots. */
  Knots part(int first, int count) {
    return new Knots(
        Arrays.copyOfRange(positions, first, first + count),
        Arrays.copyOfRange(held, first, first + count - 1));
  }

  private static boolean[] held(Problem problem, Warp grid, double[] positions) {
    double[] runA = problem.a().runningLength();
    double[] runB = problem.b().runningLength();
    boolean[] held = new boolean[positions.length - 1];
    Pieces.forEachIndex(
        held.length,
        k ->
            held[k] =
                isStill(runA, positions[k], positions[k + 1])
                    && isStill(runB, grid.at(positions[k]), grid.at(positions[k + 1])));
    return held;
  }

  private static boolean isStill(double[] runningLength, double from, double to) {
    // A closed warp that starts between two samples ends past the last.
    int last = (int) Math.ceil(to - Warps.SAME_POSITION / 2);
    return last < runningLength.length
        && runningLength[(int) (from + Warps.SAME_POSITION / 2)] == runningLength[last];
  }

  int size() {
    return positions.length;
  }

  double position(int knot) {
    return positions[knot];
  }

  /** The width of the interval from this knot to the next. */
  double width(int knot) {
    return positions[knot + 1] - positions[knot];
  }

  /** Whether both curves stand still from this knot to the next. */
  boolean isHeld(int knot) {
    return held[knot];
  }

  int nearest(double position) {
    return nearest(positions, position);
  }

  private static int nearest(double[] positions, double position) {
    int k = interval(positions, position);
    return position - positions[k] <= positions[k + 1] - position ? k : k + 1;
  }

  /** An index k with values[k] ≤ value ≤ values[k + 1], even where the values do not rise. */
  static int interval(double[] values, double value) {
    int low = 0;
    int high = values.length - 1;
    while (high - low > 1) {
      int middle = (low + high) >>> 1;
      if (values[middle] <= value) {
        low = middle;
      } else {
        high = middle;
      }
    }
    return low;
  }

  double[] read(Warp warp) {
    return Warps.at(warp, positions);
  }

  Warp warp(double[] phi) {
    return Warp.of(positions, phi);
  }
}
