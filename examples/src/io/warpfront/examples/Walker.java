package io.warpfront.examples;

import io.warpfront.curve.internal.Gaussian;
import io.warpfront.motion.Clip;
import io.warpfront.motion.ClipBuilder;
import io.warpfront.motion.Rotation;
import io.warpfront.motion.Vec3;
import java.util.function.DoubleUnaryOperator;

/**
 * Puts a body on a plan of footsteps. The pelvis rides as high as the legs allow, the legs reach
 * the feet by inverse kinematics, and the trunk and arms counter the legs.
 */
public final class Walker {
  /** The share of its length to which a leg is ever straightened. */
  private static final double REACH = 0.994;

  private final Footsteps plan;
  private final double rate;
  private final double limp;
  private final int frames;
  private final double[] progress;

  /** From -1 on the right leg alone to 1 on the left alone. */
  private final double[] balance;

  /** How far the left foot is ahead of the right, in metres. */
  private final double[] lead;

  /** How far a foot is lifted beyond a normal swing, in metres. */
  private final double[] effort;

  private final double[] height;
  private final ClipBuilder clip;

  private Walker(Footsteps plan, double rate, double limp) {
    this.plan = plan;
    this.rate = rate;
    this.limp = limp;
    this.frames = (int) Math.round(plan.duration() * rate) + 1;
    this.progress = smooth(0.13, plan::progress);
    this.balance = smooth(0.14, t -> plan.airborne(1, t) - plan.airborne(0, t));
    this.lead = smooth(0.08, t -> (ankle(0, t).z() - ankle(1, t).z()) / 100);
    this.effort =
        smooth(0.25, t -> Math.max(0, Math.max(ankle(0, t).y(), ankle(1, t).y()) - 25) / 100);
    this.height = smooth(0.035, this::lowestCeiling);
    this.clip = new ClipBuilder(Figure.SKELETON, frames);
  }

  /**
   * The clip of a figure that follows a plan.
   *
   * @param limp from 0 to 1: how much the figure stoops, and lurches over its right leg
   */
  public static Clip walk(Footsteps plan, double rate, double limp) {
    Walker walker = new Walker(plan, rate, limp);
    for (int frame = 0; frame < walker.frames; frame++) {
      walker.poseTrunk(frame);
      for (int side = 0; side < 2; side++) {
        walker.poseLeg(frame, side);
        walker.poseArm(frame, side);
      }
    }
    return walker.clip.build(rate);
  }

  private Vec3 ankle(int side, double time) {
    return plan.foot(side, time).ankle();
  }

  /** Rests for a second at both ends, so that smoothing does not pin the first and last frame. */
  private double[] smooth(double seconds, DoubleUnaryOperator signal) {
    int margin = (int) rate;
    double[] values = new double[frames + 2 * margin];
    for (int k = 0; k < values.length; k++) {
      values[k] = signal.applyAsDouble((k - margin) / rate);
    }
    double[] smooth = new double[frames];
    System.arraycopy(Gaussian.smooth(values, 1, seconds * rate), margin, smooth, 0, frames);
    return smooth;
  }

  /** The pelvis's height at which both feet stay within reach around a time. */
  private double lowestCeiling(double time) {
    double ceiling = Double.POSITIVE_INFINITY;
    for (int k = -3; k <= 3; k++) {
      int frame = (int) Math.max(0, Math.min(frames - 1, Math.round((time + 0.012 * k) * rate)));
      for (int side = 0; side < 2; side++) {
        Vec3 gap = ankle(side, frame / rate).minus(hip(frame, side, 0));
        double leg = REACH * (Figure.THIGH + Figure.SHIN);
        ceiling =
            Math.min(
                ceiling, gap.y() + Math.sqrt(leg * leg - gap.x() * gap.x() - gap.z() * gap.z()));
      }
    }
    return ceiling - 1.5 * limp;
  }

  private Vec3 pelvis(int frame, double y) {
    return new Vec3((2.5 + 1.5 * limp) * balance[frame], y, progress[frame] + 4);
  }

  private Rotation pelvisTurn(int frame) {
    return turn(2 + 4 * limp, -9 * lead[frame], (2.5 + 2 * limp) * balance[frame]);
  }

  private Vec3 hip(int frame, int side, double y) {
    Vec3 offset = new Vec3(Figure.HIP.x() * Figure.outward(side), Figure.HIP.y(), 0);
    return pelvis(frame, y).plus(pelvisTurn(frame).apply(offset));
  }

  private void poseTrunk(int frame) {
    double onRight = Math.pow(Math.min(0, balance[frame]), 2);
    double breath = 0.5 * Math.sin(1.7 * frame / rate);
    double stoop = 5 * limp + 22 * effort[frame] + 5 * limp * onRight;
    double lurch = 11 * limp * onRight;
    clip.setOffset(frame, 0, pelvis(frame, height[frame]));
    clip.setRotation(frame, 0, pelvisTurn(frame));
    set(frame, Figure.joint("Spine"), turn(stoop, 8 * lead[frame], lurch - 2 * balance[frame]));
    set(frame, Figure.joint("Spine1"), turn(stoop / 2 + breath, 8 * lead[frame], -balance[frame]));
    set(frame, Figure.joint("Neck"), turn(3 - stoop / 2, -4 * lead[frame], -lurch / 2));
    set(frame, Figure.joint("Head"), turn(30 * effort[frame] - breath, -3 * lead[frame], 0));
  }

  private void poseLeg(int frame, int side) {
    Footsteps.Foot foot = plan.foot(side, frame / rate);
    Vec3 reach = foot.ankle().minus(hip(frame, side, height[frame]));
    double atHip = corner(Figure.THIGH, reach.length(), Figure.SHIN);
    Rotation thigh = Rotation.between(new Vec3(0, -1, 0), reach).times(Rotation.about(0, -atHip));
    Rotation knee = Rotation.about(0, Math.PI - corner(Figure.THIGH, Figure.SHIN, reach.length()));
    Rotation sole = Rotation.about(0, foot.pitch());
    set(frame, Figure.joint(side, "UpLeg"), pelvisTurn(frame).inverse().times(thigh));
    set(frame, Figure.joint(side, "Leg"), knee);
    set(frame, Figure.joint(side, "Foot"), thigh.times(knee).inverse().times(sole));
    set(frame, Figure.joint(side, "ToeBase"), Rotation.about(0, -foot.toes()));
  }

  /** An arm swings forward with the other side's leg, and spreads when balance is hard. */
  private void poseArm(int frame, int side) {
    int outward = Figure.outward(side);
    double vigour = 1 - limp * (side == 1 ? 0.7 : 0.2);
    double forward = -outward * lead[frame] * vigour;
    double hang = 82 - 70 * effort[frame] - 5 * limp;
    double elbow = 20 + 20 * forward + 70 * effort[frame] + 30 * limp * side;
    set(frame, Figure.joint(side, "Shoulder"), turn(0, -4 * outward * forward, -3 * outward));
    Rotation arm = turn(5 - 32 * forward, 0, 0).times(turn(0, 0, -outward * (hang - 3)));
    set(frame, Figure.joint(side, "Arm"), arm);
    set(frame, Figure.joint(side, "ForeArm"), turn(0, -outward * elbow, 0));
    set(frame, Figure.joint(side, "Hand"), turn(0, -8 * outward * forward, -5 * outward));
  }

  private void set(int frame, int joint, Rotation rotation) {
    clip.setRotation(frame, joint, rotation);
  }

  /** The angle of a triangle between two sides, given the third. */
  private static double corner(double one, double other, double opposite) {
    return Math.acos((one * one + other * other - opposite * opposite) / (2 * one * other));
  }

  /** The turn by so many degrees about x, y and z at once. */
  private static Rotation turn(double x, double y, double z) {
    return Rotation.of(new Vec3(x, y, z).times(Math.PI / 180));
  }
}
