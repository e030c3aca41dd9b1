package io.warpfront.motion.internal.clip;

import io.warpfront.curve.internal.Pieces;
import io.warpfront.motion.Clip;
import io.warpfront.motion.Joint;
import io.warpfront.motion.Skeleton;
import io.warpfront.motion.Vec3;
import io.warpfront.motion.internal.math.RigidTransform;
import java.util.List;
import java.util.function.IntPredicate;

/** A clip in which some joints are placed anew, and all other values stay as they are. */
public final class ClipRewrite {
  /** Gives a joint's placement in its parent's frame. */
  public interface Placer {
    RigidTransform place(int frame, int joint);
  }

  /** A joint that leaves its offset by less than this share of it only shows rounding. */
  private static final double RIGID = 1e-9;

  private ClipRewrite() {}

  /** Places the chosen joints, which gain the channels that they need for it. */
  public static Clip of(Clip clip, IntPredicate chosen, Placer placer) {
    Skeleton old = clip.skeleton();
    Joint[] joints = new Joint[old.size()];
    Pieces.forEachTask(
        joints.length,
        clip.frames(),
        j -> joints[j] = chosen.test(j) ? widened(clip, j, placer) : old.joint(j));
    Skeleton skeleton = Skeleton.of(List.of(joints));
    double[] values = new double[Math.multiplyExact(clip.frames(), skeleton.columns())];
    Pieces.forEachTask(
        joints.length,
        clip.frames(),
        j -> {
          TurnChannels turns = new TurnChannels(joints[j]);
          Vec3 angles = Vec3.ZERO;
          for (int frame = 0; frame < clip.frames(); frame++) {
            int at = frame * skeleton.columns() + skeleton.firstColumn(j);
            if (chosen.test(j)) {
              RigidTransform local = placer.place(frame, j);
              angles = turns.nearest(local.rotation(), angles);
              turns.write(angles, values, at);
              JointChannels.writeOffset(joints[j], local.position(), values, at);
            } else {
              for (int c = 0; c < joints[j].channels().size(); c++) {
                values[at + c] = clip.value(frame, old.firstColumn(j) + c);
              }
            }
          }
        });
    return Clip.wrap(skeleton, values, clip.rate()).withName(clip.name());
  }

  private static Joint widened(Clip clip, int index, Placer placer) {
    Joint joint = clip.skeleton().joint(index);
    TurnChannels angles = new TurnChannels(joint);
    boolean turns = false;
    boolean shifts = false;
    for (int frame = 0; frame < clip.frames() && joint.channels().size() < 6; frame++) {
      RigidTransform local = placer.place(frame, index);
      turns |= !angles.canPlay(local.rotation());
      shifts |=
          local.position().minus(joint.offset()).length() > RIGID * (1 + joint.offset().length());
    }
    Joint turning = turns ? JointChannels.withAllRotations(joint) : joint;
    return shifts ? JointChannels.withAllPositions(turning) : turning;
  }
}
