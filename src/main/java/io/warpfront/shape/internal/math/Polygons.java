package io.warpfront.shape.internal.math;

import io.warpfront.curve.Curve;
import io.warpfront.curve.internal.CurveArrays;
import io.warpfront.curve.internal.Pieces;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.stream.IntStream;

/** Small operations on curves read as polygons. A closed one repeats its first sample. */
public final class Polygons {
  /** A gap below this share of the mean segment is a repeated first point, rounded. */
  private static final double REPEATED = 1e-3;

  private Polygons() {}

  /** The closed polygon, whether or not the curve repeats its first point. */
  public static Curve close(Curve curve) {
    int last = curve.samples() - 1;
    int channels = curve.channels();
    boolean repeats =
        CurveArrays.distance(curve.at(0), curve.at(last)) <= REPEATED * curve.length() / last;
    int end = repeats ? last : last + 1;
    double[] values = Arrays.copyOf(curve.toArray(), (end + 1) * channels);
    System.arraycopy(values, 0, values, end * channels, channels);
    return like(curve, values);
  }

  /** The same closed polygon, begun at another sample. */
  public static Curve restart(Curve closed, int start) {
    int channels = closed.channels();
    int tail = (closed.samples() - 1 - start) * channels;
    double[] values = closed.toArray();
    double[] moved = new double[values.length];
    System.arraycopy(values, start * channels, moved, 0, tail);
    System.arraycopy(values, 0, moved, tail, (start + 1) * channels);
    return like(closed, moved);
  }

  /** The polygon's points at the given positions, which wrap if it is closed. It has no rate. */
  public static Curve sample(Curve curve, double[] positions, boolean closed) {
    int channels = curve.channels();
    double[] values = new double[Math.multiplyExact(positions.length, channels)];
    Pieces.forEach(
        positions.length,
        (from, to) -> {
          for (int i = from; i < to; i++) {
            double position = closed ? wrap(positions[i], curve.samples() - 1) : positions[i];
            System.arraycopy(curve.at(position), 0, values, i * channels, channels);
          }
        });
    return Curve.wrap(values, channels);
  }

  /** The positions that cut the stretch from 0 to {@code last} into equal segments. */
  public static double[] evenly(double last, int segments) {
    double[] positions = new double[segments + 1];
    Arrays.setAll(positions, i -> i * last / segments);
    return positions;
  }

  public static Curve scale(Curve curve, double factor) {
    double[] values = curve.toArray();
    Arrays.setAll(values, k -> values[k] * factor);
    return like(curve, values);
  }

  /** The mean of the polygon's points by arc length, which does not depend on the sampling. */
  public static double[] centroid(Curve curve) {
    double[] centroid = curve.at(0);
    double[] first = curve.at(0);
    for (int i = 1; curve.length() > 0 && i < curve.samples(); i++) {
      double share = CurveArrays.distance(curve.at(i - 1), curve.at(i)) / curve.length();
      double[] middle = curve.at(i - 0.5);
      Arrays.setAll(centroid, c -> centroid[c] + share * (middle[c] - first[c]));
    }
    return centroid;
  }

  /** A curve that takes new coordinates over, with the model's channels and rate. */
  public static Curve like(Curve model, double[] values) {
    return withRateOf(model, Curve.wrap(values, model.channels()));
  }

  public static Curve withRateOf(Curve model, Curve curve) {
    return model.rate().isPresent() ? curve.withRate(model.rate().getAsDouble()) : curve;
  }

  /** The position in [0, period) that is the same point of a closed curve. */
  public static double wrap(double position, double period) {
    double wrapped = position - period * Math.floor(position / period);
    return wrapped < period ? wrapped : 0;
  }

  /** For a closed planar curve: its signed area, as a share of that of a circle of its length. */
  public static double roundness(Curve closed) {
    double twiceArea = 0;
    for (int k = 1; k < closed.samples() - 1; k++) {
      twiceArea +=
          (closed.get(k, 0) - closed.get(0, 0)) * (closed.get(k + 1, 1) - closed.get(0, 1))
              - (closed.get(k + 1, 0) - closed.get(0, 0)) * (closed.get(k, 1) - closed.get(0, 1));
    }
    return 2 * Math.PI * twiceArea / Math.pow(closed.length(), 2);
  }

  private static DoubleSummaryStatistics range(Curve curve, int channel) {
    return IntStream.range(0, curve.samples())
        .mapToDouble(i -> curve.get(i, channel))
        .summaryStatistics();
  }

  /** The middle of a channel's range. */
  public static double middle(Curve curve, int channel) {
    DoubleSummaryStatistics range = range(curve, channel);
    return (range.getMin() + range.getMax()) / 2;
  }

  /** The width of a channel's range. */
  public static double extent(Curve curve, int channel) {
    DoubleSummaryStatistics range = range(curve, channel);
    return range.getMax() - range.getMin();
  }
}
