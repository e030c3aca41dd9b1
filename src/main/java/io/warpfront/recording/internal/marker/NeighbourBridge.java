package io.warpfront.recording.internal.marker;

import io.warpfront.motion.Vec3;
import io.warpfront.recording.internal.signal.Gaps;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.CommonOps_DDRM;

/**
 * Carries one marker across its long gaps with its neighbours, since a curve between the ends of a
 * gap misses a whole step. The marker is fitted as a weighted mean of those that keep their
 * distance from it best. Such a mean turns and travels with them, and is exact on a rigid segment
 * with four others. What the fit misses at the gap's ends is bridged as any gap is.
 */
final class NeighbourBridge {
  private static final int NEIGHBOURS = 5;
  private static final int SAMPLES = 200;

  /** Keeps the weights small where the neighbours tell little apart, as a share of their spread. */
  private static final double RIDGE = 1e-4;

  /** The frames on each side of a gap that give its ends' speeds. */
  private static final int MARGIN = 2;

  private final MarkerPaths paths;
  private final int marker;
  private final int[] seen;
  private final List<Integer> bySteadiness;
  private final Map<List<Integer>, double[]> fits = new HashMap<>();
  private final List<BitSet> lost;

  /** Takes paths that are bridged by curves, and each marker's frames in long gaps. */
  NeighbourBridge(MarkerPaths paths, List<BitSet> lost, int marker) {
    this.paths = paths;
    this.lost = lost;
    this.marker = marker;
    int[] all = IntStream.range(0, paths.frames()).filter(f -> !lost.get(marker).get(f)).toArray();
    int stride = Math.max(1, all.length / SAMPLES);
    this.seen = IntStream.range(0, all.length / stride).map(k -> all[k * stride]).toArray();
    double[] unsteadiness = paths.all().stream().mapToDouble(this::unsteadiness).toArray();
    this.bySteadiness =
        paths.all().stream()
            .filter(other -> other != marker && Double.isFinite(unsteadiness[other]))
            .sorted(Comparator.comparingDouble(other -> unsteadiness[other]))
            .toList();
  }

  /** The variance of another marker's distance; not finite if the two are seldom seen together. */
  private double unsteadiness(int other) {
    double[] distances =
        IntStream.of(seenWith(List.of(other)))
            .mapToDouble(f -> paths.at(f, other).minus(paths.at(f, marker)).length())
            .toArray();
    double mean = Arrays.stream(distances).average().orElse(0);
    return 2 * distances.length <= seen.length
        ? Double.NaN
        : Arrays.stream(distances).map(d -> (d - mean) * (d - mean)).sum() / distances.length;
  }

  private int[] seenWith(List<Integer> others) {
    return IntStream.of(seen)
        .filter(f -> others.stream().noneMatch(m -> lost.get(m).get(f)))
        .toArray();
  }

  /** Replaces the bridge from one frame to another in the marker's x, y and z. */
  void bridge(int from, int to, double[][] columns) {
    int first = Math.max(0, from - MARGIN);
    int end = Math.min(paths.frames(), to + MARGIN + 1);
    List<Integer> near =
        bySteadiness.stream()
            .filter(m -> lost.get(m).get(first, end).isEmpty())
            .limit(NEIGHBOURS)
            .toList();
    if (near.isEmpty()) {
      return;
    }
    double[] weights = fits.computeIfAbsent(near, this::fit);
    for (int axis = 0; axis < 3; axis++) {
      double[] own = columns[3 * marker + axis];
      double[] fitted = new double[end - first];
      for (int k = 0; k < weights.length; k++) {
        double[] other = columns[3 * near.get(k) + axis];
        for (int frame = first; frame < end; frame++) {
          fitted[frame - first] += weights[k] * other[frame];
        }
      }
      double[] miss = new double[fitted.length];
      Arrays.setAll(miss, k -> own[first + k] - fitted[k]);
      Arrays.fill(miss, from - first, to - first + 1, Double.NaN);
      Gaps.bridge(miss, paths.rate());
      for (int frame = from; frame <= to; frame++) {
        own[frame] = fitted[frame - first] + miss[frame - first];
      }
    }
  }

  /**
   * Weights that sum to 1: the first neighbour's place, plus least squares over the ways to the
   * rest.
   */
  private double[] fit(List<Integer> near) {
    int count = near.size();
    DMatrixRMaj normal = new DMatrixRMaj(count, count);
    DMatrixRMaj right = new DMatrixRMaj(count, 1);
    for (int frame : seenWith(near)) {
      Vec3 base = paths.at(frame, near.get(0));
      List<Vec3> ways = near.stream().map(m -> paths.at(frame, m).minus(base)).toList();
      for (int row = 0; row < count; row++) {
        right.add(row, 0, ways.get(row).dot(paths.at(frame, marker).minus(base)));
        for (int column = 0; column < count; column++) {
          normal.add(row, column, ways.get(row).dot(ways.get(column)));
        }
      }
    }
    double ridge = RIDGE * CommonOps_DDRM.trace(normal) / count;
    IntStream.range(0, count).forEach(k -> normal.add(k, k, ridge));
    DMatrixRMaj weights = new DMatrixRMaj(count, 1);
    if (ridge > 0) {
      CommonOps_DDRM.solve(normal, right, weights);
    }
    weights.add(0, 0, 1 - CommonOps_DDRM.elementSum(weights));
    return weights.data;
  }
}
