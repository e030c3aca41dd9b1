package io.warpfront.motion.internal.math;

import io.warpfront.motion.Vec3;

/** Operations on vectors that users of the library have no need of. */
public final class Vec3Math {
  private Vec3Math() {}

  /** The unit vector along axis 0, 1 or 2. */
  public static Vec3 unit(int axis) {
    return with(Vec3.ZERO, axis, 1);
  }

  /** The three values that start at {@code index}. */
  public static Vec3 read(double[] values, int index) {
    return new Vec3(values[index], values[index + 1], values[index + 2]);
  }

  public static void write(Vec3 vector, double[] values, int index) {
    values[index] = vector.x();
    values[index + 1] = vector.y();
    values[index + 2] = vector.z();
  }

  /** A vector with one coordinate replaced. */
  public static Vec3 with(Vec3 vector, int axis, double value) {
    return new Vec3(
        axis == 0 ? value : vector.x(),
        axis == 1 ? value : vector.y(),
        axis == 2 ? value : vector.z());
  }

  /** The part of a vector at right angles to a unit vector. */
  public static Vec3 across(Vec3 vector, Vec3 unit) {
    return vector.minus(unit.times(vector.dot(unit)));
  }

  /** The point a share {@code t} of the way from one point to another. */
  public static Vec3 towards(Vec3 from, Vec3 to, double t) {
    return from.plus(to.minus(from).times(t));
  }

  /** The axis that a direction is nearest to, such as "+Y". */
  public static String axisName(Vec3 direction) {
    int axis = nearestAxis(direction);
    return (direction.get(axis) < 0 ? "-" : "+") + "XYZ".charAt(axis);
  }

  /** The number of the axis that a direction is nearest to. Y wins a tie. */
  public static int nearestAxis(Vec3 direction) {
    int best = 1;
    for (int axis = 0; axis < 3; axis++) {
      if (Math.abs(direction.get(axis)) > Math.abs(direction.get(best))) {
        best = axis;
      }
    }
    return best;
  }
}
