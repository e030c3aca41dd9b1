package io.warpfront.motion;

import io.warpfront.motion.internal.math.Trig;
import io.warpfront.motion.internal.math.Vec3Math;

/**
 * A rotation in space, as the unit quaternion {@code w + xi + yj + zk}. Angles are in radians.
 *
 * @param w the cosine of half the angle
 * @param x the axis's first coordinate times the sine of half the angle
 * @param y likewise the second
 * @param z likewise the third
 */
public record Rotation(double w, double x, double y, double z) {
  /** No rotation. */
  public static final Rotation IDENTITY = new Rotation(1, 0, 0, 0);

  /** The right-handed turn about coordinate axis 0, 1 or 2. */
  public static Rotation about(int axis, double angle) {
    double sin = Trig.sin(angle / 2);
    return new Rotation(
        Trig.cos(angle / 2), axis == 0 ? sin : 0, axis == 1 ? sin : 0, axis == 2 ? sin : 0);
  }

  /** The turn about a vector, by its length. */
  public static Rotation of(Vec3 vector) {
    double angle = vector.length();
    double scale = angle > 0 ? Trig.sin(angle / 2) / angle : 0;
    return new Rotation(
        Trig.cos(angle / 2), vector.x() * scale, vector.y() * scale, vector.z() * scale);
  }

  /** The least turn that takes one direction to another; none if either is zero. */
  public static Rotation between(Vec3 from, Vec3 to) {
    Vec3 normal = from.cross(to);
    // Adding 0 clears a negative zero, which would read as half a turn.
    double angle = Trig.atan2(normal.length(), from.dot(to) + 0.0);
    if (angle > Math.PI - 1e-9) {
      normal = from.cross(Vec3Math.unit(Math.abs(from.x()) < Math.abs(from.y()) ? 0 : 1));
    }
    return of(normal.direction().times(angle));
  }

  /** The rotation that applies {@code first}, then this one. */
  public Rotation times(Rotation first) {
    return new Rotation(
        w * first.w - x * first.x - y * first.y - z * first.z,
        w * first.x + x * first.w + y * first.z - z * first.y,
        w * first.y - x * first.z + y * first.w + z * first.x,
        w * first.z + x * first.y - y * first.x + z * first.w);
  }

  /** The rotation that undoes this one. */
  public Rotation inverse() {
    return new Rotation(w, -x, -y, -z);
  }

  /** A vector, turned. */
  public Vec3 apply(Vec3 vector) {
    Vec3 axis = new Vec3(x, y, z);
    Vec3 twice = axis.cross(vector).times(2);
    return vector.plus(twice.times(w)).plus(axis.cross(twice));
  }

  /** The angle turned, from 0 to π. */
  public double angle() {
    return 2 * Trig.atan2(new Vec3(x, y, z).length(), Math.abs(w));
  }

  /** The rotation vector: the axis times the angle, at most π long. */
  public Vec3 vector() {
    Vec3 axis = new Vec3(x, y, z);
    double sin = axis.length();
    return axis.times(sin > 0 ? (w < 0 ? -2 : 2) / sin * Trig.atan2(sin, Math.abs(w)) : 0);
  }
}
