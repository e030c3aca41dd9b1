package io.warpfront.motion.internal.math;

import io.warpfront.motion.Rotation;
import io.warpfront.motion.Vec3;

/** Operations on rotations that users of the library have no need of. */
public final class RotationMath {
  private RotationMath() {}

  /** Of the rotation vectors that differ by whole turns, the one nearest to another. */
  public static Vec3 vectorNear(Rotation rotation, Vec3 previous) {
    Vec3 shortest = rotation.vector();
    Vec3 step = previous.minus(shortest);
    if (step.dot(step) < Math.PI * Math.PI) {
      return shortest;
    }
    // Next to a whole turn the axis is lost in rounding, so the previous one carries on.
    Vec3 axis = (shortest.length() > 1e-9 ? shortest : previous).direction();
    double turns = Math.rint(step.dot(axis) / (2 * Math.PI));
    return turns == 0 ? shortest : shortest.plus(axis.times(2 * Math.PI * turns));
  }

  /** The rotation a share {@code t} of the shortest way from one to another. */
  public static Rotation towards(Rotation from, Rotation to, double t) {
    return from.times(Rotation.of(from.inverse().times(to).vector().times(t)));
  }

  /** The angle of the part of a rotation that twists about a unit vector, up to whole turns. */
  public static double twist(Rotation rotation, Vec3 axis) {
    return 2 * Trig.atan2(imaginary(rotation).dot(axis), rotation.w());
  }

  /** The quaternion's vector part. */
  public static Vec3 imaginary(Rotation rotation) {
    return new Vec3(rotation.x(), rotation.y(), rotation.z());
  }

  /**
   * The rotation that takes the y axis to one direction, and the x axis as near as it can to
   * another.
   */
  public static Rotation aiming(Vec3 y, Vec3 x) {
    Rotation swing = Rotation.between(Vec3Math.unit(1), y);
    Vec3 seen = swing.inverse().apply(x);
    return swing.times(Rotation.about(1, Trig.atan2(-seen.z(), seen.x())));
  }

  /** The unrolled turn about y of an orientation, given that of the frame before. */
  public static double heading(Rotation orientation, double previous) {
    Vec3 up = Vec3Math.unit(1);
    double turn = EulerAngles.unwrap(twist(orientation, up), previous) - previous;
    // Upside down a body has no heading, so there the last one is kept.
    return previous + turn * Ease.between(-0.8, -0.2, orientation.apply(up).y());
  }
}
