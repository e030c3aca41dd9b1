package io.warpfront.motion;

import java.util.List;

/** The paths of the four points that can bear weight: each foot's ankle and ball. */
final class Feet {
  static final int POINTS = 4;

  private final Track[] points = new Track[POINTS];

  Feet(int frames) {
    for (int point = 0; point < POINTS; point++) {
      points[point] = new Track(frames, 3);
    }
  }

  void set(int frame, List<Leg> legs, Pose pose) {
    for (int side = 0; side < 2; side++) {
      ankle(side).set(frame, pose.position(legs.get(side).ankle()));
      ball(side).set(frame, pose.position(legs.get(side).ball()));
    }
  }

  Track point(int point) {
    return points[point];
  }

  Track ankle(int side) {
    return points[2 * side];
  }

  Track ball(int side) {
    return points[2 * side + 1];
  }
}
