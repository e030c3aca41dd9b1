package io.warpfront.motion.internal.clip;

import io.warpfront.motion.Clip;
import io.warpfront.motion.Vec3;
import java.util.function.IntPredicate;

/** What one frame of a clip holds, in the forms that only this library needs. */
public final class ClipFrames {
  private ClipFrames() {}

  public static WorldPose pose(Clip clip, int frame) {
    return pose(clip, frame, joint -> true);
  }

  /** The pose of the wanted joints only, whose parents must be wanted too. */
  public static WorldPose pose(Clip clip, int frame, IntPredicate wanted) {
    return new WorldPose(
        clip.skeleton(), j -> clip.offset(frame, j), j -> clip.rotation(frame, j), wanted);
  }

  /** A joint's angles as the clip stores them, in radians, outermost first. */
  public static Vec3 angles(Clip clip, int frame, int joint) {
    int first = clip.skeleton().firstColumn(joint);
    return JointChannels.readAngles(
        clip.skeleton().joint(joint), column -> clip.value(frame, first + column));
  }

  /** The angle between a joint's rotations in two frames. */
  public static double turn(Clip clip, int from, int to, int joint) {
    return clip.rotation(from, joint).inverse().times(clip.rotation(to, joint)).angle();
  }
}
