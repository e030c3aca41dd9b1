package io.warpfront.recording.internal.marker;

import io.warpfront.motion.Rotation;
import io.warpfront.motion.Vec3;
import io.warpfront.motion.internal.math.Vec3Math;
import java.util.DoubleSummaryStatistics;
import java.util.List;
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

  /** Along the body from the feet or the hips upwards, or else by the markers' cloud. */
  public static Vertical of(MarkerPaths paths) {
    List<String> names = paths.names();
    List<List<Integer>> levels =
        Stream.of(
                BodySite.among(names, BodySite.HEEL, BodySite.TOE, BodySite.ANKLE_OUTER),
                BodySite.among(names, BodySite.HIP_FRONT, BodySite.HIP_BACK, BodySite.SACRUM),
                BodySite.among(names, BodySite.NECK, BodySite.SHOULDER, BodySite.HEAD))
            .filter(level -> !level.isEmpty())
            .toList();
    if (levels.size() > 1) {
      Vec3 sum = Vec3.ZERO;
      int[] frames = paths.someFrames();
      for (int frame : frames) {
        Vec3 rise = paths.centre(frame, levels.get(1)).minus(paths.centre(frame, levels.get(0)));
        sum = sum.plus(rise.direction().times(1.0 / frames.length));
      }
      for (int axis = 0; axis < 3; axis++) {
        if (Math.abs(sum.get(axis)) > ALONG) {
          return new Vertical(Vec3Math.unit(axis).times(Math.signum(sum.get(axis))), false);
        }
      }
    }
    return new Vertical(Vec3Math.unit(merit(paths, 1) > merit(paths, 2) ? 1 : 2), true);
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

  /** The axis as a user names it, such as "+Z". */
  public String name() {
    int axis = Math.abs(direction.x()) > 0.5 ? 0 : Math.abs(direction.y()) > 0.5 ? 1 : 2;
    return (direction.get(axis) < 0 ? "-" : "+") + "XYZ".charAt(axis);
  }
}
