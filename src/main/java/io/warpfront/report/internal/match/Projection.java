package io.warpfront.report.internal.match;

import io.warpfront.curve.Curve;
import io.warpfront.shape.internal.math.Polygons;
import io.warpfront.shape.internal.math.Vectors;
import io.warpfront.study.internal.signal.PrincipalComponents;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;

/**
 * Puts curves of any dimension in the plane: one channel against the frame, two as they are, and
 * more on the two principal axes of A and B together.
 */
final class Projection {
  /** The points of each curve that the axes are found from. */
  private static final int SAMPLES = 200;

  private final int channels;

  /** The direction of each axis, the widest first. Curves that lie on a line have only one. */
  private final List<double[]> axes;

  Projection(Curve a, Curve b) {
    this.channels = a.channels();
    this.axes =
        channels > 2 ? principalAxes(a, b) : List.of(new double[] {1, 0}, new double[] {0, 1});
  }

  /** Whether x is the frame, so that the two axes have no common scale. */
  boolean isGraph() {
    return channels == 1;
  }

  List<String> labels() {
    return switch (channels) {
      case 1 -> List.of("Frame", "Value");
      case 2 -> List.of("x", "y");
      default -> List.of("First principal axis", "Second principal axis");
    };
  }

  /** x and y of the kept samples, which play at the given frames. */
  double[] flatten(Curve curve, int[] kept, double[] frames) {
    double[] points = new double[2 * kept.length];
    for (int k = 0; k < kept.length; k++) {
      points[2 * k] = isGraph() ? frames[k] : along(curve, kept[k], 0);
      points[2 * k + 1] = along(curve, kept[k], isGraph() ? 0 : 1);
    }
    return points;
  }

  private double along(Curve curve, int sample, int axis) {
    double sum = 0;
    for (int c = 0; axis < axes.size() && c < channels; c++) {
      sum += curve.get(sample, c) * axes.get(axis)[c];
    }
    return sum;
  }

  private static List<double[]> principalAxes(Curve a, Curve b) {
    double[][] rows = Stream.concat(centred(a), centred(b)).toArray(double[][]::new);
    return new PrincipalComponents(rows, 2)
        .components().stream().map(PrincipalComponents.Component::direction).toList();
  }

  /** The match ignores where a curve lies, so each is centred on its own. */
  private static Stream<double[]> centred(Curve curve) {
    double[] positions = Polygons.evenly(curve.samples() - 1, SAMPLES - 1);
    List<double[]> rows = Arrays.stream(positions).mapToObj(curve::at).toList();
    double[] mean = Vectors.mean(rows);
    return rows.stream().map(row -> Vectors.plus(row, -1, mean));
  }
}
