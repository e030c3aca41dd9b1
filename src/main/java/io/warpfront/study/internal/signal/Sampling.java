package io.warpfront.study.internal.signal;

import io.warpfront.curve.Curve;
import io.warpfront.shape.internal.math.Polygons;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.ejml.data.DMatrixRMaj;

/** Evenly spread parts of lists and curves. */
public final class Sampling {
  private Sampling() {}

  /** All items, or {@code most} that are evenly spread among them. */
  public static <T> List<T> evenly(List<T> items, int most) {
    int count = Math.min(most, items.size());
    return IntStream.range(0, count)
        .mapToObj(k -> items.get((int) ((k + 0.5) * items.size() / count)))
        .toList();
  }

  /** The polygon between two positions, cut into equal segments. */
  public static Curve stretch(Curve curve, double from, double to, int segments) {
    double[] positions = new double[segments + 1];
    Arrays.setAll(positions, k -> from + (to - from) * k / segments);
    return Polygons.sample(curve, positions, false);
  }

  /** A flat array as rows. */
  public static double[][] rows(double[] values, int columns) {
    return DMatrixRMaj.wrap(values.length / columns, columns, values).get2DData();
  }

  /** The changes from each sample to the next, sample after sample. */
  public static double[] steps(Curve curve) {
    double[] values = curve.toArray();
    double[] steps = new double[values.length - curve.channels()];
    Arrays.setAll(steps, k -> values[k + curve.channels()] - values[k]);
    return steps;
  }

  /** The reverse of {@link #rows}. */
  public static double[] flat(double[][] rows) {
    return new DMatrixRMaj(rows).data;
  }
}
