package io.warpfront.study.internal.sync;

import io.warpfront.curve.internal.Quantiles;
import io.warpfront.study.internal.sync.ClockMap.Local;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;

/**
 * Parallel lines through the local offsets of some windows: one slope, which is the drift, and a
 * level for each run of windows between two losses of frames.
 *
 * <p>A window that holds a rest, or a loss, may have any offset. So the windows are first sorted
 * into runs by the median slope between neighbours, and only runs enter the least squares.
 */
final class ClockFit {
  /** No clock drifts more. It leaves room for 60 frames a second that are really 59.94. */
  static final double MOST_DRIFT = 0.002;

  /** Fewer windows may agree by chance. */
  private static final int SHORTEST_RUN = 3;

  /** The windows that may lie between two of a run, before the run is confirmed. */
  private static final int MOST_SKIPPED = 2;

  /** A window is off its line at so many standard deviations of the offsets. */
  private static final double OFF_LINE = 5;

  /** A slope below so many of its standard errors is no drift. */
  private static final double SIGNIFICANT = 4;

  /** The windows on each line, in the order of time; none if no windows agree. */
  final List<List<Local>> runs = new ArrayList<>();

  private double drift;

  /**
   * Fits the lines.
   *
   * @param locals in the order of time
   * @param finest no smaller jump is told from the scatter
   * @param widest no window that is further off its line belongs to it
   */
  ClockFit(List<Local> locals, double finest, double widest) {
    List<Local> steps =
        IntStream.range(1, locals.size())
            .mapToObj(k -> difference(locals.get(k), locals.get(k - 1)))
            .filter(step -> Math.abs(step.offset()) <= widest + MOST_DRIFT * step.at())
            .toList();
    if (steps.isEmpty()) {
      return;
    }
    drift = Quantiles.median(steps.stream().mapToDouble(it -> it.offset() / it.at()).toArray());
    double scatter =
        Quantiles.median(steps.stream().mapToDouble(it -> Math.abs(level(it))).toArray());
    double tolerance = Math.max(finest, Math.min(widest, OFF_LINE * scatter));
    findRuns(locals, tolerance);
    drift = slope();
    joinRuns(tolerance);
    drift = slope();
    if (!isSignificant() || Math.abs(drift) > MOST_DRIFT) {
      drift = 0;
      joinRuns(tolerance);
    }
  }

  double drift() {
    return drift;
  }

  /** A run's offset at B's start. */
  double level(List<Local> run) {
    return level(centre(run));
  }

  private double level(Local local) {
    return local.offset() - drift * local.at();
  }

  private void findRuns(List<Local> locals, double tolerance) {
    for (int start = 0; start < locals.size(); start++) {
      List<Local> run = new ArrayList<>(List.of(locals.get(start)));
      int last = start;
      for (int k = start + 1; k < locals.size() && k <= last + 1 + MOST_SKIPPED; k++) {
        if (Math.abs(level(locals.get(k)) - level(locals.get(last))) <= tolerance) {
          run.add(locals.get(k));
          last = k;
        }
      }
      if (run.size() >= SHORTEST_RUN) {
        runs.add(run);
        start = last;
      }
    }
  }

  /** Offsets that come back to a line never left it for good, so what lies between is dropped. */
  private void joinRuns(double tolerance) {
    for (int k = 0; k < runs.size(); k++) {
      for (int later = runs.size() - 1; later > k; later--) {
        if (Math.abs(level(runs.get(later)) - level(runs.get(k))) <= tolerance) {
          List<List<Local>> between = runs.subList(k + 1, later + 1);
          for (List<Local> run : between) {
            if (Math.abs(level(run) - level(runs.get(k))) <= tolerance) {
              runs.get(k).addAll(run);
            }
          }
          between.clear();
          break;
        }
      }
    }
  }

  private double slope() {
    double spread = centred().stream().mapToDouble(it -> it.at() * it.at()).sum();
    return spread > 0
        ? centred().stream().mapToDouble(it -> it.at() * it.offset()).sum() / spread
        : 0;
  }

  private boolean isSignificant() {
    List<Local> centred = centred();
    double explained = centred.stream().mapToDouble(it -> Math.pow(drift * it.at(), 2)).sum();
    double left = centred.stream().mapToDouble(it -> Math.pow(level(it), 2)).sum();
    int freedom = centred.size() - runs.size() - 1;
    return freedom >= SHORTEST_RUN && explained * freedom > SIGNIFICANT * SIGNIFICANT * left;
  }

  private List<Local> centred() {
    List<Local> centred = new ArrayList<>();
    for (List<Local> run : runs) {
      Local centre = centre(run);
      run.forEach(local -> centred.add(difference(local, centre)));
    }
    return centred;
  }

  private static Local centre(List<Local> run) {
    return new Local(
        run.stream().mapToDouble(Local::at).average().orElseThrow(),
        run.stream().mapToDouble(Local::offset).average().orElseThrow());
  }

  private static Local difference(Local one, Local other) {
    return new Local(one.at() - other.at(), one.offset() - other.offset());
  }
}
