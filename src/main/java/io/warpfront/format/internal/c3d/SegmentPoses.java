package io.warpfront.format.internal.c3d;

import io.warpfront.motion.Rotation;
import io.warpfront.motion.Vec3;
import io.warpfront.motion.internal.math.Vec3Math;
import io.warpfront.recording.CarriedColumn;
import io.warpfront.recording.Recording;
import io.warpfront.recording.Signal;
import java.util.ArrayList;
import java.util.List;

/**
 * The group {@code ROTATION}, in which markerless systems store each segment's pose: a 4 × 4 matrix
 * by columns, and a reliability that is negative where the segment was lost.
 */
final class SegmentPoses {
  static final int NUMBERS = 17;
  private static final int ORIGIN = 12;

  private SegmentPoses() {}

  /** A table of each segment's orientation as a quaternion, which carries the origins along. */
  static Recording table(List<String> names, float[] stored) {
    int poses = stored.length / NUMBERS;
    int width = 4 * names.size();
    double[] values = new double[4 * poses];
    for (int pose = 0; pose < poses; pose++) {
      Rotation aim = Rotation.between(Vec3Math.unit(2), column(stored, pose, 8));
      Vec3 rolled = aim.inverse().apply(column(stored, pose, 4));
      Rotation turn = aim.times(Rotation.about(2, Math.atan2(-rolled.x(), rolled.y())));
      double[] parts = {turn.w(), turn.x(), turn.y(), turn.z()};
      for (int k = 0; k < 4; k++) {
        values[4 * pose + k] = isLost(stored, pose) ? Double.NaN : parts[k];
      }
    }
    List<Signal> signals = new ArrayList<>();
    List<CarriedColumn> origins = new ArrayList<>();
    for (int s = 0; s < names.size(); s++) {
      String name = names.get(s).isEmpty() ? "Segment" + (s + 1) : names.get(s);
      "wxyz".chars().forEach(part -> signals.add(Signal.column(name + "." + (char) part)));
      for (int axis = 0; axis < 3; axis++) {
        int segment = s;
        int along = axis;
        origins.add(
            CarriedColumn.ofNumbers(
                name + ".origin." + "xyz".charAt(axis),
                CarriedColumn.Role.OTHER,
                width,
                poses / names.size(),
                frame -> origin(stored, frame * names.size() + segment, along)));
      }
    }
    return Recording.wrap(signals, values).withCarried(origins);
  }

  private static double origin(float[] stored, int pose, int axis) {
    return isLost(stored, pose) ? Double.NaN : column(stored, pose, ORIGIN).get(axis);
  }

  private static boolean isLost(float[] stored, int pose) {
    return stored[NUMBERS * pose + NUMBERS - 1] < 0 || !(column(stored, pose, 8).length() > 0);
  }

  private static Vec3 column(float[] stored, int pose, int first) {
    int at = NUMBERS * pose + first;
    return new Vec3(stored[at], stored[at + 1], stored[at + 2]);
  }
}
