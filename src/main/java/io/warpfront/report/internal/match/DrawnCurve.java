package io.warpfront.report.internal.match;

import io.warpfront.curve.Curve;
import io.warpfront.format.internal.Json;
import io.warpfront.report.internal.page.Base64Arrays;
import io.warpfront.shape.internal.math.Polygons;
import java.util.Arrays;

/**
 * A planar curve as a page draws it, by frame. Its middle and size are those of the box around it.
 */
@SuppressWarnings("ArrayRecordComponent") // Internal, and never compared.
record DrawnCurve(double[] frames, Curve points) {
  double size() {
    return Math.hypot(Polygons.extent(points, 0), Polygons.extent(points, 1));
  }

  double gapTo(DrawnCurve other) {
    return Math.hypot(other.middle(0) - middle(0), other.middle(1) - middle(1));
  }

  DrawnCurve centredOn(DrawnCurve other) {
    double[] shift = {other.middle(0) - middle(0), other.middle(1) - middle(1)};
    double[] moved = points.toArray();
    Arrays.setAll(moved, k -> moved[k] + shift[k % 2]);
    return new DrawnCurve(frames, Curve.wrap(moved, 2));
  }

  Json data() {
    return new Json()
        .put("frames", Base64Arrays.doubles(frames))
        .put("points", Base64Arrays.doubles(points.toArray()));
  }

  private double middle(int axis) {
    return Polygons.middle(points, axis);
  }
}
