package io.warpfront.report.internal.match;

import io.warpfront.format.internal.Json;
import io.warpfront.report.internal.page.Base64Arrays;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.stream.IntStream;

/** A curve as a page draws it in the plane. Its middle and size are those of the box around it. */
final class DrawnCurve {
  private final double[] frames;
  private final double[] points;

  /** For each frame, the points hold x and y. */
  DrawnCurve(double[] frames, double[] points) {
    this.frames = frames;
    this.points = points;
  }

  double size() {
    return Math.hypot(along(0).getMax() - along(0).getMin(), along(1).getMax() - along(1).getMin());
  }

  double gapTo(DrawnCurve other) {
    return Math.hypot(other.middle(0) - middle(0), other.middle(1) - middle(1));
  }

  DrawnCurve centredOn(DrawnCurve other) {
    double[] shift = {other.middle(0) - middle(0), other.middle(1) - middle(1)};
    double[] moved = new double[points.length];
    Arrays.setAll(moved, k -> points[k] + shift[k % 2]);
    return new DrawnCurve(frames, moved);
  }

  Json data() {
    return new Json()
        .put("frames", Base64Arrays.doubles(frames))
        .put("points", Base64Arrays.doubles(points));
  }

  private double middle(int axis) {
    return (along(axis).getMin() + along(axis).getMax()) / 2;
  }

  private DoubleSummaryStatistics along(int axis) {
    return IntStream.range(0, frames.length)
        .mapToDouble(k -> points[2 * k + axis])
        .summaryStatistics();
  }
}
