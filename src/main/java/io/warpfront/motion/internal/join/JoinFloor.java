package io.warpfront.motion.internal.join;

import io.warpfront.motion.internal.body.BodyModel;
import io.warpfront.motion.internal.body.RestPose;
import io.warpfront.motion.internal.edit.RootPath;
import java.util.stream.IntStream;

/**
 * The floor under a join. A capture's floor is a little tilted and its feet meet it in different
 * ways, so each clip seems to end a little higher or lower than it began. That must not add up.
 * Only a real climb takes the floor along.
 */
final class JoinFloor {
  /** Floors within this share of a leg are one floor, met by other parts of the foot. */
  private static final double SAME = 0.04;

  /** Less than this share of a leg, which is half a stair, is no climb. */
  private static final double STEP = 0.1;

  /** Nor is less than this share of the travel. */
  private static final double TILT = 0.025;

  /** Within these seconds of any moment, even of a leap, a foot is on the ground. */
  private static final double FOOTFALL = 0.8;

  private final double leg;
  private double level = Double.NaN;

  JoinFloor(double leg) {
    this.leg = leg;
  }

  /**
   * Puts the next clip's path on the floor. The first clip stays as it is.
   *
   * @param scale takes the body's lengths to the path's
   * @param frames the body's frames along the path
   */
  void add(RootPath path, BodyModel body, double scale, double[] frames) {
    int last = frames.length - 1;
    double start = scale * near(body, frames[0]);
    double end = scale * near(body, frames[last]);
    boolean climbs = Math.abs(end - start) > Math.max(STEP * leg, TILT * path.travel().length());
    if (Double.isNaN(level)) {
      level = climbs ? end : (start + end) / 2;
      return;
    }
    double drift = climbs || Math.abs(end - start) < SAME * leg ? 0 : end - start;
    double gap = level - (climbs ? start : (start + end - drift) / 2);
    double rise = drift == 0 && Math.abs(gap) < SAME * leg ? 0 : gap;
    for (int k = 0; k <= last; k++) {
      path.position().add(k, RestPose.UP.times(rise - drift * k / last));
    }
    if (climbs) {
      level = end + rise;
    }
  }

  private static double near(BodyModel body, double frame) {
    double reach = FOOTFALL * body.clip().rate();
    return body.floor(
        IntStream.rangeClosed(
            (int) Math.max(body.firstFrame(), frame - reach),
            (int) Math.min(body.lastFrame(), frame + reach)));
  }
}
