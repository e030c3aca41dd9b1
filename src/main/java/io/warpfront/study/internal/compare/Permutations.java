package io.warpfront.study.internal.compare;

import io.warpfront.curve.internal.Cores;
import io.warpfront.shape.internal.math.Vectors;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Student's t in every column of two groups of rows, and the threshold that its largest size passes
 * in only 5% of all relabellings (Nichols and Holmes, 2002). So the chance of any false effect is
 * 5%, however many columns there are and however they depend on each other.
 */
public final class Permutations {
  /** The chance of a false effect. */
  public static final double LEVEL = 0.05;

  /** Columns that are relabelled together stay in the fastest cache. */
  private static final int BLOCK = 128;

  /** Values of t within this ratio are one, as those of a labelling and of its mirror image are. */
  private static final double TIE = 1 + 1e-6;

  private final double[] t;

  /** The largest |t| of each relabelling, sorted. */
  private final double[] peaks;

  private final double peak;

  /** Tests the second group less the first. If paired, their rows belong together in order. */
  public Permutations(List<double[]> first, List<double[]> second, boolean paired) {
    double[][] rows =
        (paired
                ? IntStream.range(0, first.size()).mapToObj(k -> less(second.get(k), first.get(k)))
                : Stream.concat(first.stream(), second.stream()))
            .toArray(double[][]::new);
    List<int[]> choices =
        paired
            ? Relabellings.ofPairs(rows.length)
            : Relabellings.ofGroups(first.size(), second.size());
    this.t = new double[rows[0].length];
    double[][] ofLanes = new double[Cores.count()][choices.size()];
    Cores.inLanes(
        (t.length + BLOCK - 1) / BLOCK,
        (lane, task) -> {
          int from = task * BLOCK;
          int to = Math.min(t.length, from + BLOCK);
          ColumnBlock block = new ColumnBlock(rows, from, to, paired);
          System.arraycopy(block.t(choices.get(0)), 0, t, from, to - from);
          double[] most = ofLanes[lane];
          Arrays.setAll(most, k -> Math.max(most[k], block.peak(choices.get(k))));
        });
    this.peaks = new double[choices.size()];
    for (double[] lane : ofLanes) {
      Arrays.setAll(peaks, k -> Math.max(peaks[k], lane[k]));
    }
    this.peak = peaks[0];
    Arrays.sort(peaks);
  }

  /** A difference that is only rounding is none. */
  private static double[] less(double[] one, double[] other) {
    double[] difference = Vectors.plus(one, -1, other);
    Arrays.setAll(
        difference, k -> Math.abs(difference[k]) <= 1e-10 * Math.abs(one[k]) ? 0 : difference[k]);
    return difference;
  }

  /** For each column; NaN where too few were measured. */
  public double[] t() {
    return t;
  }

  /** The largest |t|. */
  public double peak() {
    return peak;
  }

  public double threshold() {
    return peaks[peaks.length - 1 - (int) (LEVEL * peaks.length)];
  }

  /** Whether a value of t is past the threshold. */
  public boolean exceeds(double value) {
    return Math.abs(value) > TIE * threshold();
  }

  /** The share of the relabellings whose peak is at least the true one's. */
  public double p() {
    return Arrays.stream(peaks).filter(other -> TIE * other >= peak).count()
        / (double) peaks.length;
  }

  public int relabellings() {
    return peaks.length;
  }

  /** Whether even the clearest difference would stay below the threshold. */
  public static boolean areTooFew(int first, int second, boolean paired) {
    int ways = (paired ? Relabellings.ofPairs(first) : Relabellings.ofGroups(first, second)).size();
    return (first == second ? 2 : 1) > LEVEL * ways;
  }
}
