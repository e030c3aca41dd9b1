package io.warpfront.recording.internal.marker;

import io.warpfront.motion.Rotation;
import io.warpfront.motion.Vec3;
import io.warpfront.motion.internal.math.Vec3Math;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/**
 * Which way is up in a trial. Files do not say, or say it wrongly, so the markers must tell.
 *
 * @param guessed whether no markers of known places on the body bore it out
 */
public record Vertical(Vec3 direction, boolean guessed) {
  /** Up in the frame in which trials are compared. */
  public static final Vec3 STAGE = Vec3Math.unit(1);

  /** A picture's rows count downwards. */
  static final Vertical OF_PICTURES = new Vertical(new Vec3(0, -1, 0), false);

  /** The least cosine between an axis and a body that stands along it. */
  private static final double ALONG = 0.7;

  /** A floor that leans by less, in radians, is taken to be level. */
  private static final double LEVEL = Math.toRadians(5);

  /** The most by which a body that stands on a floor leans against it on average. */
  private static final double UPRIGHT = Math.toRadians(15);

  /** Along the body from the feet or the hips upwards, or else by the markers' cloud. */
  public static Vertical of(MarkerPaths paths) {
    List<String> names = paths.names();
    List<List<Integer>> levels =
        Stream.of(
                BodySite.among(names, BodySite.HEEL, BodySite.TOE, BodySite.ANKLE_OUTER),
                BodySite.among(
                    names, BodySite.HIP_FRONT, BodySite.HIP_BACK, BodySite.SACRUM, BodySite.HIP),
                BodySite.among(names, BodySite.NECK, BodySite.SHOULDER, BodySite.HEAD))
            .filter(level -> !level.isEmpty())
            .toList();
    if (levels.size() > 1) {
      Vec3 sum = Vec3.ZERO;
      double length = 0;
      int[] frames = paths.someFrames();
      for (int frame : frames) {
        Vec3 rise = paths.centre(frame, levels.get(1)).minus(paths.centre(frame, levels.get(0)));
        sum = sum.plus(rise.direction().times(1.0 / frames.length));
        length += rise.length() / frames.length;
      }
      int nearest = Vec3Math.nearestAxis(sum);
      Vec3 axis = Vec3Math.unit(nearest).times(Math.signum(sum.get(nearest)));
      Optional<Vec3> floor = leaningFloor(paths, sum.direction(), length, axis);
      if (floor.isPresent() || Math.abs(sum.get(nearest)) > ALONG) {
        return new Vertical(floor.orElse(axis), false);
      }
    }
    return new Vertical(Vec3Math.unit(merit(paths, 1) > merit(paths, 2) ? 1 : 2), true);
  }

  /**
   * The floor's normal, if the axes lean against it, as a camera's do. The body then stands along
   * that normal. On a ramp or on stairs it stands along the axis, and the axis is right.
   */
  private static Optional<Vec3> leaningFloor(MarkerPaths paths, Vec3 body, double leg, Vec3 axis) {
    if (Rotation.between(body, axis).angle() < LEVEL / 2) {
      return Optional.empty();
    }
    return Floor.normal(paths, body, leg)
        .filter(floor -> Rotation.between(floor, axis).angle() > LEVEL)
        .filter(
            floor ->
                Rotation.between(floor, body).angle()
                    < Math.min(UPRIGHT, Rotation.between(floor, axis).angle() / 2));
  }

  /** By how many degrees this leans against the nearest axis. */
  double lean() {
    return Math.toDegrees(
        Math.acos(Math.min(1, Math.abs(direction.get(Vec3Math.nearestAxis(direction))))));
  }

  /** A body is tall along the vertical, does not travel along it, and stays above the floor. */
  private static double merit(MarkerPaths paths, int axis) {
    DoubleSummaryStatistics centres = new DoubleSummaryStatistics();
    DoubleSummaryStatistics heights = new DoubleSummaryStatistics();
    DoubleSummaryStatistics lows = new DoubleSummaryStatistics();
    for (int frame : paths.someFrames()) {
      DoubleSummaryStatistics places =
          paths.all().stream().mapToDouble(m -> paths.at(frame, m).get(axis)).summaryStatistics();
      centres.accept(places.getAverage());
      heights.accept(places.getMax() - places.getMin());
      lows.accept(places.getMin());
    }
    double size = paths.spread();
    double merit = heights.getAverage() / (centres.getMax() - centres.getMin() + size);
    return lows.getAverage() < -size / 4 ? merit / 4 : merit;
  }

  /** The turn that makes y point up. */
  public Rotation toStage() {
    return equals(OF_PICTURES) ? new Rotation(0, 1, 0, 0) : Rotation.between(direction, STAGE);
  }

  /** The nearest axis as a user names it, such as "+Z". */
  public String name() {
    return Vec3Math.axisName(direction);
  }
}
