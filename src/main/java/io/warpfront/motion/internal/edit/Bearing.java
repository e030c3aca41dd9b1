package io.warpfront.motion.internal.edit;

import io.warpfront.motion.Vec3;
import io.warpfront.motion.internal.math.Vec3Math;
import java.util.stream.IntStream;

/**
 * The way that a body is meant to face, as an angle about the vertical. The hips swing with every
 * step, and many people hold them a little askew, so the direction of travel tells it better.
 */
public final class Bearing {
  /** A body that covers less than this, in leg lengths, stays on the spot. */
  private static final double SPOT = 0.3;

  /** A loop that turns by less than this in a round was meant to go straight. */
  private static final double STRAIGHT = Math.toRadians(5);

  private Bearing() {}

  /**
   * The bearing over some frames of a path: that of the travel, give or take the quarter turns by
   * which the body steps sideways or backwards. On the spot it is the mean heading.
   */
  public static double of(RootPath path, int from, int to, double leg) {
    double heading =
        IntStream.range(from, to)
            .mapToDouble(f -> path.heading().get(f, 0))
            .average()
            .orElseThrow();
    Vec3 travel = path.position().change(from, to);
    return travels(travel, leg)
        ? heading + Math.IEEEremainder(direction(travel) - heading, Math.PI / 2)
        : heading;
  }

  /** The bearing of a whole path. */
  public static double of(RootPath path, double leg) {
    return of(path, 0, path.frames() - 1, leg);
  }

  /** Whether a change of place takes a body off its spot. */
  public static boolean travels(Vec3 change, double leg) {
    return Vec3Math.with(change, 1, 0).length() > SPOT * leg;
  }

  /** Whether the path of a loop ends facing as it began. */
  public static boolean isStraight(RootPath loop) {
    return Math.abs(Math.IEEEremainder(loop.netTurn(), 2 * Math.PI)) < STRAIGHT;
  }

  /** The heading of a body that faces along a vector. */
  public static double direction(Vec3 vector) {
    return Math.atan2(vector.x(), vector.z());
  }

  /**
   * Makes a straight loop go the way of a wanted travel, by turning all of it, so that no foot
   * slides. If that is no travel to speak of, the loop is made to cover just that instead.
   */
  public static void steer(RootPath loop, Vec3 travel, double leg) {
    if (travels(travel, leg)) {
      loop.turn(Math.IEEEremainder(direction(travel) - direction(loop.travel()), 2 * Math.PI));
      return;
    }
    Vec3 missing = Vec3Math.with(travel.minus(loop.travel()), 1, 0);
    for (int frame = 1; frame < loop.frames(); frame++) {
      loop.position().add(frame, missing.times(frame / (loop.frames() - 1.0)));
    }
  }
}
