package io.warpfront.motion.internal.edit;

import io.warpfront.curve.internal.Pieces;
import io.warpfront.motion.Rotation;
import io.warpfront.motion.Vec3;
import io.warpfront.motion.internal.body.BodyModel;
import io.warpfront.motion.internal.body.Leg;
import io.warpfront.motion.internal.clip.Hierarchy;
import io.warpfront.motion.internal.clip.WorldPose;
import io.warpfront.motion.internal.math.Track;

/**
 * Inverse kinematics for small moves of an ankle: the knee bends about its own hinge, the hip aims
 * the leg, and the foot keeps its orientation.
 *
 * <p>A nearly straight leg would need a wild bend for the least change of length, which shows as a
 * pop. So the bend is a damped least-squares step, and falls short there instead.
 */
final class LegReach {
  /** The damping, in leg lengths per radian: what a knee bent by about 30° yields. */
  private static final double DAMPING = 0.12;

  /** The furthest that an ankle is moved, in leg lengths. */
  private static final double FURTHEST = 0.1;

  private final EditableMotion motion;
  private final Leg leg;
  private final double size;
  private final boolean[] toAnkle;

  LegReach(EditableMotion motion, Leg leg) {
    this.motion = motion;
    this.leg = leg;
    this.size = motion.rig().reference().rest().size();
    BodyModel body = motion.rig().reference();
    this.toAnkle = new boolean[body.skeleton().size()];
    Hierarchy.path(body.skeleton(), body.root(), leg.ankle()).forEach(j -> toAnkle[j] = true);
  }

  /** Moves the ankle by a shift in the world, smoothing the bend over σ frames. */
  void moveAnkle(Track shifts, double sigma) {
    Vec3 hinge = hinge();
    Track targets = new Track(motion.frames(), 3);
    Track bends = new Track(motion.frames(), 1);
    Pieces.forEachIndex(
        motion.frames(),
        frame -> {
          WorldPose pose = motion.pose(frame, joint -> toAnkle[joint]);
          Vec3 shift = shifts.get(frame);
          shift = shift.direction().times(limit(shift.length(), FURTHEST * size));
          targets.set(frame, pose.position(leg.ankle()).plus(shift));
          bends.set(frame, 0, bend(pose, hinge, targets.get(frame)));
        });
    bends.smooth(sigma);
    Pieces.forEachIndex(
        motion.frames(),
        frame -> reach(frame, Rotation.of(hinge.times(bends.get(frame, 0))), targets.get(frame)));
  }

  /** The axis about which the knee bends, in the shin's frame; zero if it never does. */
  private Vec3 hinge() {
    Vec3 sum = Vec3.ZERO;
    for (int frame = 0; frame < motion.frames(); frame += 1 + motion.frames() / 1000) {
      WorldPose pose = motion.pose(frame, joint -> toAnkle[joint]);
      Vec3 normal = pose.span(leg.hip(), leg.knee()).cross(pose.span(leg.knee(), leg.ankle()));
      sum = sum.plus(pose.orientation(leg.knee()).inverse().apply(normal));
    }
    return sum.length() > 1e-6 * size * size ? sum.direction() : Vec3.ZERO;
  }

  private double bend(WorldPose pose, Vec3 hinge, Vec3 target) {
    Vec3 whole = pose.span(leg.hip(), leg.ankle());
    Vec3 shin = pose.span(leg.knee(), leg.ankle());
    double stretch = target.minus(pose.position(leg.hip())).length() - whole.length();
    double gain = pose.orientation(leg.knee()).apply(hinge).cross(shin).dot(whole.direction());
    double bend = stretch * gain / (gain * gain + DAMPING * DAMPING * size * size);
    // Taking at most half of the bend that is there keeps the knee from going past straight.
    return limit(bend, Rotation.between(pose.span(leg.hip(), leg.knee()), shin).angle() / 2);
  }

  private void reach(int frame, Rotation bend, Vec3 target) {
    WorldPose pose = motion.pose(frame, joint -> toAnkle[joint]);
    Rotation bendInWorld = inFrame(pose.orientation(leg.knee()).inverse(), bend);
    Vec3 shin = bendInWorld.apply(pose.span(leg.knee(), leg.ankle()));
    Rotation aim =
        Rotation.between(
            pose.span(leg.hip(), leg.knee()).plus(shin), target.minus(pose.position(leg.hip())));
    turn(frame, leg.hip(), inFrame(pose.orientation(leg.hip()), aim));
    turn(frame, leg.knee(), bend);
    Rotation carried = aim.times(bendInWorld);
    turn(frame, leg.ankle(), inFrame(pose.orientation(leg.ankle()), carried.inverse()));
  }

  /** Adds a rotation that is given in the joint's own frame. */
  private void turn(int frame, int joint, Rotation rotation) {
    motion.setRotation(frame, joint, motion.rotation(frame, joint).times(rotation));
  }

  private static Rotation inFrame(Rotation frame, Rotation rotation) {
    return frame.inverse().times(rotation).times(frame);
  }

  /** The value, eased to stay within ± a bound. */
  private static double limit(double value, double bound) {
    return bound > 0 ? bound * Math.tanh(value / bound) : 0;
  }
}
