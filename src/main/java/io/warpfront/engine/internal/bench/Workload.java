package io.warpfront.engine.internal.bench;

import java.util.List;
import java.util.Locale;

/**
 * A whole piece of work, at the usual channels and window, whose time is taken apart.
 *
 * @param pairs 1 except for a batch
 */
public record Workload(Task task, int frames, int pairs) {
  /** The same on every machine, so results compare. */
  static final List<Workload> ALL =
      List.of(
          new Workload(Task.MATCH, 2000, 1),
          new Workload(Task.MATCH, 32_000, 1),
          new Workload(Task.FAST_MATCH, 32_000, 1),
          new Workload(Task.MATCH, 128_000, 1),
          new Workload(Task.FAST_MATCH, 128_000, 1),
          new Workload(Task.BATCH, 300, 45),
          new Workload(Task.BATCH, 300, 4950));

  /** A fast search sweeps about this many cells for each frame. */
  private static final int FAST_CELLS_A_FRAME = 3000;

  /** What is done. */
  public enum Task {
    /** The exact search of one pair, and refinement. */
    MATCH,
    /** The same with the fast search. */
    FAST_MATCH,
    /** The distances between all pairs of some clips. */
    BATCH
  }

  /** The work in words, such as "fast match of 32,000 frames". */
  public String name() {
    String work =
        switch (task) {
          case MATCH -> "match";
          case FAST_MATCH -> "fast match";
          case BATCH -> String.format(Locale.ROOT, "%,d pairs", pairs);
        };
    return String.format(Locale.ROOT, "%s of %,d frames", work, frames);
  }

  Case size() {
    return new Case(frames, Case.USUAL.channels(), Case.USUAL.window());
  }

  /** All cells of the grids, whether or not they are searched. */
  double cells() {
    return pairs * size().cells();
  }

  double expectedMultiplyAdds() {
    double share = task == Task.FAST_MATCH ? (double) FAST_CELLS_A_FRAME / frames : 1;
    return share * pairs * size().multiplyAdds();
  }
}
