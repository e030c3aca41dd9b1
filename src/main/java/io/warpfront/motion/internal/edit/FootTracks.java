package io.warpfront.motion.internal.edit;

import io.warpfront.motion.internal.body.Leg;
import io.warpfront.motion.internal.clip.WorldPose;
import io.warpfront.motion.internal.math.Track;
import java.util.List;

/** The paths of the four points that can bear weight: each foot's ankle and ball. */
public final class FootTracks {
  public static final int POINTS = 4;

  private final Track[] points = new Track[POINTS];

  public FootTracks(int frames) {
    for (int point = 0; point < POINTS; point++) {
      points[point] = new Track(frames, 3);
    }
  }

  public void set(int frame, List<Leg> legs, WorldPose pose) {
    for (int side = 0; side < 2; side++) {
      ankle(side).set(frame, pose.position(legs.get(side).ankle()));
      ball(side).set(frame, pose.position(legs.get(side).ball()));
    }
  }

  public Track point(int point) {
    return points[point];
  }

  /** The height of the lowest point. */
  double lowest(int frame) {
    return Math.min(
        Math.min(ankle(0).get(frame, 1), ball(0).get(frame, 1)),
        Math.min(ankle(1).get(frame, 1), ball(1).get(frame, 1)));
  }

  public Track ankle(int side) {
    return points[2 * side];
  }

  public Track ball(int side) {
    return points[2 * side + 1];
  }
}
