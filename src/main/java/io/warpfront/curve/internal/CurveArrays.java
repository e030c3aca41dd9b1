package io.warpfront.curve.internal;

import io.warpfront.curve.Curve;
import java.lang.invoke.MethodHandles;
import java.lang.invoke.VarHandle;

/**
 * A curve's coordinates without a copy, which for a million frames would take half a gigabyte. A
 * curve is immutable to its users, so this stays out of its public methods.
 */
public final class CurveArrays {
  private static final VarHandle VALUES = valuesOf(Curve.class);

  private CurveArrays() {}

  /** The private array {@code values} of an immutable class. */
  public static VarHandle valuesOf(Class<?> type) {
    try {
      return MethodHandles.privateLookupIn(type, MethodHandles.lookup())
          .findVarHandle(type, "values", double[].class);
    } catch (ReflectiveOperationException e) {
      throw new LinkageError(type + " has changed", e);
    }
  }

  /** The coordinates, sample after sample. Callers must not write to them. */
  public static double[] of(Curve curve) {
    return (double[]) VALUES.get(curve);
  }

  /** The distance between two points. */
  public static double distance(double[] from, double[] to) {
    return Math.sqrt(squaredDistance(from, to));
  }

  public static double squaredDistance(double[] from, double[] to) {
    double squared = 0;
    for (int c = 0; c < from.length; c++) {
      squared += (to[c] - from[c]) * (to[c] - from[c]);
    }
    return squared;
  }

  /** The length of one segment of a curve with these values. */
  public static double step(double[] values, int channels, int segment) {
    double squared = 0;
    for (int k = segment * channels; k < (segment + 1) * channels; k++) {
      double delta = values[k + channels] - values[k];
      squared += delta * delta;
    }
    return Math.sqrt(squared);
  }
}
