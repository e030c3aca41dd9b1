package io.warpfront.motion.internal.clip;

import io.warpfront.curve.internal.CurveArrays;
import io.warpfront.motion.Clip;
import io.warpfront.motion.Skeleton;
import io.warpfront.motion.Vec3;
import java.lang.invoke.VarHandle;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;

/** What one frame of a clip holds, in the forms that only this library needs. */
public final class ClipFrames {
  private static final VarHandle VALUES = CurveArrays.valuesOf(Clip.class);

  private ClipFrames() {}

  /** All values without a copy, frame after frame. Callers must not write to them. */
  public static double[] values(Clip clip) {
    return (double[]) VALUES.get(clip);
  }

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
    Skeleton skeleton = clip.skeleton();
    return new TurnChannels(skeleton.joint(joint))
        .read(values(clip), frame * skeleton.columns() + skeleton.firstColumn(joint));
  }

  /** Whether a joint's angles get further than a tolerance from those in the first frame. */
  public static boolean turns(Clip clip, int joint, int first, int last, double tolerance) {
    Skeleton skeleton = clip.skeleton();
    TurnChannels turns = new TurnChannels(skeleton.joint(joint));
    double[] values = values(clip);
    int columns = skeleton.columns();
    int start = first * columns + skeleton.firstColumn(joint);
    int width = skeleton.joint(joint).channels().size();
    for (int at = start + columns; at <= start + (last - first) * columns; at += columns) {
      for (int c = 0; c < width; c++) {
        if (values[at + c] != values[start + c]
            && turns.read(values, at).minus(turns.read(values, start)).length() > tolerance) {
          return true;
        }
      }
    }
    return false;
  }

  /** Whether a joint's offset changes between two frames. */
  public static boolean shifts(Clip clip, int joint, int first, int last) {
    Vec3 start = clip.offset(first, joint);
    return JointChannels.hasPosition(clip.skeleton().joint(joint))
        && IntStream.rangeClosed(first, last)
            .anyMatch(frame -> clip.offset(frame, joint).minus(start).length() > 0);
  }

  /** The angle between a joint's rotations in two frames. */
  public static double turn(Clip clip, int from, int to, int joint) {
    return clip.rotation(from, joint).inverse().times(clip.rotation(to, joint)).angle();
  }
}
