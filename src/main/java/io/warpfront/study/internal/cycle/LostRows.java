package io.warpfront.study.internal.cycle;

import io.warpfront.curve.Curve;
import io.warpfront.curve.internal.Quantiles;
import io.warpfront.recording.Recording;
import io.warpfront.recording.internal.signal.Gaps;
import io.warpfront.shape.internal.math.Polygons;
import io.warpfront.study.internal.trial.Excerpt;
import io.warpfront.study.internal.trial.PreparedTrial;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;

/**
 * Bridges the rows that a device lost with the same part of a neighbouring cycle. A plain bridge
 * cuts across the movement, which would shift the cuts beside it and make its cycle look odd.
 */
final class LostRows {
  /** A plain bridge over this share of a cycle is good enough. */
  private static final double SHORTEST = 0.1;

  /** The share of a cycle that is compared on each side, and by which its pace may differ. */
  private static final double MARGIN = 0.25;

  private final Curve curve;
  private final BitSet lost = new BitSet();
  private final double period;
  private final int margin;

  private LostRows(PreparedTrial trial, double period) {
    this.curve = trial.matched();
    this.period = period;
    this.margin = (int) Math.ceil(MARGIN * period);
    Recording measured = trial.measured();
    for (int row = 0; row < curve.samples(); row++) {
      int frame = trial.first() + row;
      lost.set(
          row,
          IntStream.range(0, measured.signals().size())
              .noneMatch(signal -> measured.isMeasured(frame, signal)));
    }
  }

  /** The trial with those bridges in the copy that is matched, or itself if it needs none. */
  static PreparedTrial bridged(PreparedTrial trial, List<Excerpt> cycles) {
    if (cycles.isEmpty() || !trial.measured().hasGaps()) {
      return trial;
    }
    double period = Quantiles.median(cycles.stream().mapToDouble(Excerpt::frames).toArray());
    return new LostRows(trial, period)
        .bridged()
        .map(curve -> new PreparedTrial(trial.source(), curve, trial.first(), trial.measured()))
        .orElse(trial);
  }

  private Optional<Curve> bridged() {
    double[] values = curve.toArray();
    boolean changed = false;
    for (List<Integer> run : Gaps.runs(curve.samples(), lost::get)) {
      int before = run.get(0) - 1;
      int after = run.get(1) + 1;
      Optional<Integer> lag =
          after - before > SHORTEST * period ? lag(before, after) : Optional.empty();
      lag.ifPresent(rows -> copy(before, after, rows, values));
      changed |= lag.isPresent();
    }
    return changed ? Optional.of(Polygons.like(curve, values)) : Optional.empty();
  }

  /** How far away, about a cycle earlier or later, the measured rows are most like these. */
  private Optional<Integer> lag(int before, int after) {
    if (before < 0 || after == curve.samples()) {
      return Optional.empty();
    }
    int from = Math.max(0, before - margin);
    int to = Math.min(curve.samples() - 1, after + margin);
    return IntStream.rangeClosed((int) period - margin, (int) period + margin)
        .flatMap(rows -> IntStream.of(-rows, rows))
        .filter(rows -> from + rows >= 0 && to + rows < curve.samples())
        .filter(rows -> lost.get(before + rows, after + rows + 1).isEmpty())
        .boxed()
        .min(Comparator.comparing(rows -> misfit(from, before, rows) + misfit(after, to, rows)));
  }

  /** Compares steps, so that a drift from one cycle to the next does not count. */
  private double misfit(int from, int to, int lag) {
    double sum = 0;
    for (int row = from; row < to; row++) {
      for (int c = 0; c < curve.channels(); c++) {
        double miss = change(row + 1, lag, c) - change(row, lag, c);
        sum += miss * miss;
      }
    }
    return sum;
  }

  /** Tilts the copy so that it meets the measured rows at both ends. */
  private void copy(int before, int after, int lag, double[] values) {
    for (int row = before + 1; row < after; row++) {
      double share = (row - before) / (double) (after - before);
      for (int c = 0; c < curve.channels(); c++) {
        double tilt = (1 - share) * change(before, lag, c) + share * change(after, lag, c);
        values[row * curve.channels() + c] = curve.get(row + lag, c) - tilt;
      }
    }
  }

  private double change(int row, int lag, int channel) {
    return curve.get(row + lag, channel) - curve.get(row, channel);
  }
}
