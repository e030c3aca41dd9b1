package io.warpfront.report.internal.match;

import io.warpfront.curve.Curve;
import io.warpfront.curve.internal.CurveArrays;
import io.warpfront.curve.internal.Gaussian;
import io.warpfront.format.internal.Json;
import io.warpfront.motion.Anatomy;
import io.warpfront.motion.Body;
import io.warpfront.motion.Gait;
import io.warpfront.motion.Pose;
import io.warpfront.motion.Vec3;
import io.warpfront.motion.internal.math.Vec3Math;
import io.warpfront.report.internal.page.Base64Arrays;
import io.warpfront.report.internal.page.Thinning;
import java.util.Arrays;

/**
 * The ankles of one clip as seen from the side: height against distance along the way that the body
 * goes, with its bends straightened out, or else against time.
 */
final class FootPaths {
  private static final int MOST_POINTS = 900;

  /** σ, in seconds, that takes the single steps out of the way. */
  private static final double STEPS = 0.5;

  /** Below this speed, in legs a second, the way gives over to the direction first faced. */
  private static final double STANDING = 0.02;

  private final Vec3 up;
  private final Vec3[] way;
  private final Vec3[] forward;
  private final double[] gone;

  private FootPaths(Body body, Gait gait, Vec3 up) {
    this.up = up;
    this.way = way(gait, STEPS * body.clip().rate());
    this.forward = new Vec3[way.length];
    this.gone = new double[way.length];
    Anatomy anatomy = Anatomy.of(body);
    Pose first = body.clip().pose(0);
    double least = STANDING * anatomy.legLength(first).orElseThrow() / body.clip().rate();
    for (int frame = 0; frame < way.length; frame++) {
      int next = Math.max(1, frame);
      Vec3 step = way[next].minus(way[next - 1]);
      Vec3 ahead = step.plus(anatomy.facing(first).times(least));
      forward[frame] = Vec3Math.across(ahead, up).direction();
      gone[frame] = frame == 0 ? 0 : gone[frame - 1] + step.dot(forward[frame]);
    }
  }

  static Json of(Body body, Gait gait, Vec3 up, boolean byTime) {
    FootPaths paths = new FootPaths(body, gait, up);
    return new Json()
        .put("left", paths.fromTheSide(gait.leftFoot(), byTime))
        .put("right", paths.fromTheSide(gait.rightFoot(), byTime));
  }

  /** The smoothed path of the point between the ankles. */
  private static Vec3[] way(Gait gait, double sigma) {
    double[] middle = gait.leftFoot().toArray();
    double[] right = gait.rightFoot().toArray();
    Arrays.setAll(middle, k -> (middle[k] + right[k]) / 2);
    double[] smooth = Gaussian.smooth(middle, 3, sigma);
    Vec3[] way = new Vec3[smooth.length / 3];
    Arrays.setAll(way, frame -> Vec3Math.read(smooth, 3 * frame));
    return way;
  }

  private String fromTheSide(Curve ankle, boolean byTime) {
    int[] frames = Thinning.atMost(MOST_POINTS, ankle.samples());
    double[] points = new double[2 * frames.length];
    for (int k = 0; k < frames.length; k++) {
      int frame = frames[k];
      Vec3 place = Vec3Math.read(CurveArrays.of(ankle), 3 * frame);
      points[2 * k] =
          byTime
              ? frame / ankle.rate().orElseThrow()
              : gone[frame] + place.minus(way[frame]).dot(forward[frame]);
      points[2 * k + 1] = place.dot(up);
    }
    return Base64Arrays.floats(points);
  }
}
