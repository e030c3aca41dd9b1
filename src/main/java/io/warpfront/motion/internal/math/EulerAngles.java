package io.warpfront.motion.internal.math;

import io.warpfront.motion.Rotation;
import io.warpfront.motion.Vec3;

/** Splits a rotation into turns about one, two or three different coordinate axes. */
public final class EulerAngles {
  /** Nearer to gimbal lock than this, only the sum or difference of the outer angles is known. */
  private static final double LOCKED = 1e-9;

  private EulerAngles() {}

  /** The rotation by angles about {@code axes}, outermost first. Unused angles must be 0. */
  public static Rotation compose(Vec3 angles, int[] axes) {
    int i = axes.length > 0 ? axes[0] : 0;
    int j = axes.length > 1 ? axes[1] : (i + 1) % 3;
    double parity = j == i + 1 || j == i - 2 ? 1 : -1;
    double sinA = Trig.sin(angles.x() / 2);
    double cosA = Trig.cos(angles.x() / 2);
    double sinB = Trig.sin(angles.y() / 2);
    double cosB = Trig.cos(angles.y() / 2);
    double sinC = Trig.sin(angles.z() / 2);
    double cosC = Trig.cos(angles.z() / 2);
    // Adding 0 clears a negative zero.
    double outer = sinA * cosB * cosC + parity * cosA * sinB * sinC + 0.0;
    double middle = cosA * sinB * cosC - parity * sinA * cosB * sinC + 0.0;
    double inner = cosA * cosB * sinC + parity * sinA * sinB * cosC + 0.0;
    return new Rotation(
        cosA * cosB * cosC - parity * sinA * sinB * sinC,
        i == 0 ? outer : j == 0 ? middle : inner,
        i == 1 ? outer : j == 1 ? middle : inner,
        i == 2 ? outer : j == 2 ? middle : inner);
  }

  /**
   * The angles about {@code axes}, outermost first, that lie nearest to {@code previous}. With
   * fewer than three axes, what they cannot express is dropped and the unused angles are 0.
   */
  public static Vec3 nearest(Rotation rotation, int[] axes, Vec3 previous) {
    return switch (axes.length) {
      case 0 -> Vec3.ZERO;
      case 1 ->
          unwrap(new Vec3(RotationMath.twist(rotation, Vec3Math.unit(axes[0])), 0, 0), previous);
      case 2 -> unwrap(pair(rotation, axes[0], axes[1]), previous);
      default -> triple(rotation, axes, previous);
    };
  }

  /** The angle plus the whole turns that bring it nearest to another. */
  public static double unwrap(double angle, double previous) {
    return angle + 2 * Math.PI * Math.rint((previous - angle) / (2 * Math.PI));
  }

  private static Vec3 unwrap(Vec3 angles, Vec3 previous) {
    return new Vec3(
        unwrap(angles.x(), previous.x()),
        unwrap(angles.y(), previous.y()),
        unwrap(angles.z(), previous.z()));
  }

  /** Only the outer turn moves the inner axis, which gives its angle; the rest is a twist. */
  private static Vec3 pair(Rotation rotation, int outer, int inner) {
    Vec3 axis = Vec3Math.unit(inner);
    Vec3 moved = rotation.apply(axis);
    double first = Trig.atan2(axis.cross(moved).get(outer), axis.dot(moved));
    return new Vec3(
        first, RotationMath.twist(Rotation.about(outer, -first).times(rotation), axis), 0);
  }

  /**
   * For angles a, b, c about axes i, j, k of parity s, the quaternion obeys {@code (w ± qj, qi ±
   * s·qk) = (cos(b/2) ± sin(b/2)) · (cos, sin)((a ± s·c) / 2)}, which stays accurate at lock.
   */
  private static Vec3 triple(Rotation rotation, int[] axes, Vec3 previous) {
    int parity = (axes[0] + 1) % 3 == axes[1] ? 1 : -1;
    Vec3 q = RotationMath.imaginary(rotation);
    double cosSum = rotation.w() + q.get(axes[1]);
    double sinSum = q.get(axes[0]) + parity * q.get(axes[2]);
    double cosGap = rotation.w() - q.get(axes[1]);
    double sinGap = q.get(axes[0]) - parity * q.get(axes[2]);
    double sumSize = Math.sqrt(cosSum * cosSum + sinSum * sinSum);
    double gapSize = Math.sqrt(cosGap * cosGap + sinGap * sinGap);
    double sum = Trig.atan2(sinSum, cosSum);
    double gap = Trig.atan2(sinGap, cosGap);
    if (gapSize < LOCKED) {
      gap = previous.x() - sum;
    } else if (sumSize < LOCKED) {
      sum = previous.x() - gap;
    }
    double a = sum + gap;
    double b = 2 * Trig.atan2(sumSize, gapSize) - Math.PI / 2;
    double c = parity * (sum - gap);
    Vec3 direct = unwrap(new Vec3(a, b, c), previous);
    double distance = direct.minus(previous).length();
    // The two branches lie more than half a turn apart.
    if (distance < Math.PI / 2) {
      return direct;
    }
    Vec3 flipped = unwrap(new Vec3(a + Math.PI, Math.PI - b, c + Math.PI), previous);
    return distance <= flipped.minus(previous).length() ? direct : flipped;
  }
}
