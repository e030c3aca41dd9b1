package io.warpfront.engine.internal.wavefront;

import io.warpfront.engine.internal.Problem;
import java.util.List;
import java.util.stream.Stream;

/**
 * The part of a grid that is searched, as boxes that may overlap. Positions are shares of the
 * curves, so that one region serves copies at every rate.
 */
record Region(List<Box> boxes) {
  static final Region ALL = new Region(List.of(new Box(0, 1, 0, 1)));

  record Box(double fromA, double toA, double fromB, double toB) {
    /** The nodes within a margin of the given rows and columns. */
    static Box around(Problem problem, int fromI, int toI, int fromJ, int toJ, double margin) {
      return new Box(
          (fromI - margin) / problem.n(),
          (toI + margin) / problem.n(),
          (fromJ - margin) / problem.m(),
          (toJ + margin) / problem.m());
    }
  }

  Region plus(List<Box> more) {
    return new Region(Stream.concat(boxes.stream(), more.stream()).toList());
  }

  /** The same nodes, in the grid of the reversed curves. */
  Region reversed() {
    return new Region(
        boxes.stream()
            .map(box -> new Box(1 - box.toA, 1 - box.fromA, 1 - box.toB, 1 - box.fromB))
            .toList());
  }
}
