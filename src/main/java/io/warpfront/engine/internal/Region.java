package io.warpfront.engine.internal;

import java.util.List;
import java.util.stream.Stream;

/**
 * The part of a grid that is searched, as boxes that may overlap. Positions are shares of the
 * curves, so that one region serves copies at every rate.
 */
public record Region(List<Box> boxes) {
  public static final Region ALL = new Region(List.of(new Box(0, 1, 0, 1)));

  public record Box(double fromA, double toA, double fromB, double toB) {
    /** The nodes within a margin of the given rows and columns. */
    public static Box around(
        Problem problem, int fromI, int toI, int fromJ, int toJ, double margin) {
      return around(problem.n(), problem.m(), fromI, toI, fromJ, toJ, margin);
    }

    /** The same in a grid of n by m segments. */
    public static Box around(int n, int m, int fromI, int toI, int fromJ, int toJ, double margin) {
      return new Box(
          (fromI - margin) / n, (toI + margin) / n, (fromJ - margin) / m, (toJ + margin) / m);
    }
  }

  public Region plus(List<Box> more) {
    return new Region(Stream.concat(boxes.stream(), more.stream()).toList());
  }

  /** The same nodes, in the grid of the reversed curves. */
  public Region reversed() {
    return new Region(
        boxes.stream()
            .map(box -> new Box(1 - box.toA, 1 - box.fromA, 1 - box.toB, 1 - box.fromB))
            .toList());
  }
}
