package io.warpfront.motion;

/**
 * A point or a direction in space.
 *
 * @param x the first coordinate
 * @param y the second
 * @param z the third
 */
public record Vec3(double x, double y, double z) {
  /** The origin. */
  public static final Vec3 ZERO = new Vec3(0, 0, 0);

  /** The unit vector along axis 0, 1 or 2. */
  static Vec3 unit(int axis) {
    return ZERO.with(axis, 1);
  }

  /** The three values that start at {@code index}. */
  static Vec3 read(double[] values, int index) {
    return new Vec3(values[index], values[index + 1], values[index + 2]);
  }

  void write(double[] values, int index) {
    values[index] = x;
    values[index + 1] = y;
    values[index + 2] = z;
  }

  /** Coordinate 0, 1 or 2. */
  public double get(int axis) {
    return switch (axis) {
      case 0 -> x;
      case 1 -> y;
      case 2 -> z;
      default -> throw new IndexOutOfBoundsException(axis);
    };
  }

  Vec3 with(int axis, double value) {
    return new Vec3(axis == 0 ? value : x, axis == 1 ? value : y, axis == 2 ? value : z);
  }

  /** The sum. */
  public Vec3 plus(Vec3 other) {
    return new Vec3(x + other.x, y + other.y, z + other.z);
  }

  /** The difference. */
  public Vec3 minus(Vec3 other) {
    return new Vec3(x - other.x, y - other.y, z - other.z);
  }

  /** This vector scaled. */
  public Vec3 times(double factor) {
    return new Vec3(x * factor, y * factor, z * factor);
  }

  /** The inner product. */
  public double dot(Vec3 other) {
    return x * other.x + y * other.y + z * other.z;
  }

  /** The cross product. */
  public Vec3 cross(Vec3 other) {
    return new Vec3(
        y * other.z - z * other.y, z * other.x - x * other.z, x * other.y - y * other.x);
  }

  /** The Euclidean length. */
  public double length() {
    return Math.sqrt(dot(this));
  }

  /** The unit vector in this direction; zero stays zero. */
  public Vec3 direction() {
    double length = length();
    return length > 0 ? times(1 / length) : ZERO;
  }

  /** The part at right angles to a unit vector. */
  Vec3 across(Vec3 unit) {
    return minus(unit.times(dot(unit)));
  }

  /** The point a share {@code t} of the way to another. */
  Vec3 towards(Vec3 other, double t) {
    return plus(other.minus(this).times(t));
  }
}
