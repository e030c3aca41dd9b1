package io.warpfront.motion.internal.join;

import io.warpfront.motion.Rotation;
import io.warpfront.motion.Vec3;
import io.warpfront.motion.internal.body.BodyModel;
import io.warpfront.motion.internal.body.RestPose;
import io.warpfront.motion.internal.edit.Bearing;
import io.warpfront.motion.internal.edit.RootPath;
import io.warpfront.motion.internal.edit.Rounds;
import io.warpfront.motion.internal.math.RotationMath;
import io.warpfront.motion.internal.math.Vec3Math;
import io.warpfront.shape.FrameRange;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;

/**
 * The way that a clip goes where it goes straight. The hips swing and sway with every step, so it
 * takes whole strides to tell.
 *
 * @param bearing see {@link Bearing}
 * @param travels whether the body leaves its spot
 */
public record StraightCourse(double bearing, boolean travels) {
  /** A loop that travels this near to a coordinate axis was made to. */
  private static final double ALONG = Math.toRadians(1);

  /** The seconds before and after a moment that tell a capture's course. */
  private static final double REACH = 2;

  /** In leg lengths: the shortest path that shows a line, and the widest sway about that. */
  private static final double STRIDE = 1.2;

  private static final double SWAY = 0.1;

  /** Hips that face further than this from a course, or from square to it, are on a diagonal. */
  private static final double SKEWED = Math.toRadians(30);

  /** That of a body that is a straight loop, which one round tells exactly. */
  public static Optional<StraightCourse> ofLoop(BodyModel body) {
    double leg = body.rest().size();
    return Optional.of(body)
        .filter(Rounds::isLoop)
        .map(Rounds::path)
        .filter(Bearing::isStraight)
        .map(
            path -> new StraightCourse(Bearing.of(path, leg), Bearing.travels(path.travel(), leg)));
  }

  /** That of a capture that goes straight all the way, or else around a frame. */
  static Optional<StraightCourse> near(BodyModel body, double frame) {
    double reach = REACH * body.clip().rate();
    FrameRange range = body.framesAround(Math.max(0, frame - reach), frame + reach);
    double heading = RotationMath.twist(body.rootOrientation((int) frame), RestPose.UP);
    return fitted(body, body.frames())
        .or(() -> fitted(body, range))
        .filter(bearing -> Math.abs(Math.IEEEremainder(bearing - heading, 2 * Math.PI)) < SKEWED)
        .map(bearing -> new StraightCourse(bearing, true));
  }

  /** The bearing of the line that fits a path, if the path keeps to it. */
  private static Optional<Double> fitted(BodyModel body, FrameRange range) {
    RootPath path = RootPath.of(body, range, 1 / body.rest().size());
    if (Vec3Math.with(path.travel(), 1, 0).length() < STRIDE) {
      return Optional.empty();
    }
    // Least squares, in which each step counts by its length, so that standing counts for nothing.
    Rotation alongZ = Rotation.about(1, -Bearing.direction(path.travel()));
    List<Vec3> places =
        IntStream.range(0, path.frames())
            .mapToObj(k -> alongZ.apply(path.position().change(0, k)))
            .toList();
    double length = places.get(places.size() - 1).z();
    double mean = 0;
    double slope = 0;
    for (int k = 1; k < places.size(); k++) {
      Vec3 middle = Vec3Math.towards(places.get(k - 1), places.get(k), 0.5);
      double area = middle.x() * (places.get(k).z() - places.get(k - 1).z());
      mean += area / length;
      slope += 12 * area * (middle.z() - length / 2) / (length * length * length);
    }
    for (Vec3 place : places) {
      if (Math.abs(place.x() - mean - slope * (place.z() - length / 2)) > SWAY) {
        return Optional.empty();
      }
    }
    return Optional.of(Bearing.of(path, 1) + Math.atan(slope));
  }

  /**
   * Whether one loop stays on its spot and the other travels along an axis, as a game's idle and
   * walk do. They then face one way as they stand, however the stance turns the hips.
   */
  boolean sharesAxesWith(StraightCourse other) {
    double travelling = travels ? bearing : other.bearing;
    return travels != other.travels
        && Math.abs(Math.IEEEremainder(travelling, Math.PI / 2)) < ALONG;
  }
}
