package io.warpfront.examples;

import io.warpfront.motion.Channel;
import io.warpfront.motion.Joint;
import io.warpfront.motion.Skeleton;
import io.warpfront.motion.Vec3;
import java.util.ArrayList;
import java.util.List;

/** The skeleton of the example clips: in centimetres, Y-up, facing +z, resting in a T-pose. */
final class Figure {
  static final double THIGH = 43;
  static final double SHIN = 42;

  /** From the pelvis to the left hip. */
  static final Vec3 HIP = new Vec3(9, -6, 0);

  /** From the ankle to the ball of the foot, and to the back of the sole. */
  static final Vec3 BALL = new Vec3(0, -6, 14);

  static final Vec3 HEEL = new Vec3(0, -8, -4);

  static final Skeleton SKELETON = new Figure().build();

  private static final String[] SIDES = {"Left", "Right"};

  private final List<Joint> joints = new ArrayList<>();

  private Figure() {}

  static int joint(String name) {
    return SKELETON.indexOf(name).orElseThrow();
  }

  /** A joint of the left side, 0, or the right, 1. */
  static int joint(int side, String name) {
    return joint(SIDES[side] + name);
  }

  /** The sign of x on a side. */
  static int outward(int side) {
    return 1 - 2 * side;
  }

  private Skeleton build() {
    List<Channel> channels =
        new ArrayList<>(List.of(Channel.X_POSITION, Channel.Y_POSITION, Channel.Z_POSITION));
    channels.addAll(turns());
    joints.add(Joint.of("Hips", -1, Vec3.ZERO, channels));
    int chest = add("Spine1", add("Spine", 0, 0, 10, -1), 0, 18, 0);
    tip(add("Head", add("Neck", chest, 0, 24, 0), 0, 10, 2), 0, 17, 0);
    arm("Left", chest, 1);
    arm("Right", chest, -1);
    leg("Left", 1);
    leg("Right", -1);
    return Skeleton.of(joints);
  }

  private void arm(String side, int chest, int x) {
    int shoulder = add(side + "Shoulder", chest, 3 * x, 19, 0);
    int elbow = add(side + "ForeArm", add(side + "Arm", shoulder, 15 * x, 0, 0), 29 * x, 0, 0);
    tip(add(side + "Hand", elbow, 25 * x, 0, 0), 14 * x, 0, 0);
  }

  private void leg(String side, int x) {
    int knee = add(side + "Leg", add(side + "UpLeg", 0, HIP.x() * x, HIP.y(), 0), 0, -THIGH, 0);
    int ankle = add(side + "Foot", knee, 0, -SHIN, 0);
    tip(add(side + "ToeBase", ankle, 0, BALL.y(), BALL.z()), 0, 0, 6);
  }

  private int add(String name, int parent, double x, double y, double z) {
    joints.add(Joint.of(name, parent, new Vec3(x, y, z), turns()));
    return joints.size() - 1;
  }

  private void tip(int joint, double x, double y, double z) {
    joints.set(joint, joints.get(joint).withEndSite(new Vec3(x, y, z)));
  }

  private static List<Channel> turns() {
    return List.of(Channel.Z_ROTATION, Channel.X_ROTATION, Channel.Y_ROTATION);
  }
}
