package io.warpfront.format.internal.scene;

import io.warpfront.motion.Vec3;
import io.warpfront.motion.internal.math.Vec3Math;
import java.util.function.IntFunction;
import java.util.function.IntToDoubleFunction;

/** A transform of space, given by where it takes the three axes and the origin. */
public record Affine(Vec3 x, Vec3 y, Vec3 z, Vec3 origin) {
  public static final Affine IDENTITY =
      new Affine(Vec3Math.unit(0), Vec3Math.unit(1), Vec3Math.unit(2), Vec3.ZERO);

  /** The transform of a 4 × 4 matrix, given its sixteen entries column by column. */
  public static Affine ofColumns(IntToDoubleFunction entry) {
    IntFunction<Vec3> column =
        k ->
            new Vec3(
                entry.applyAsDouble(k), entry.applyAsDouble(k + 1), entry.applyAsDouble(k + 2));
    return new Affine(column.apply(0), column.apply(4), column.apply(8), column.apply(12));
  }

  public Vec3 point(Vec3 local) {
    return origin.plus(direction(local));
  }

  public Vec3 direction(Vec3 local) {
    return x.times(local.x()).plus(y.times(local.y())).plus(z.times(local.z()));
  }

  /** The transform that applies {@code first}, then this one. */
  public Affine times(Affine first) {
    return new Affine(
        direction(first.x), direction(first.y), direction(first.z), point(first.origin));
  }

  /** The transform that undoes this one; not finite if the volume is zero. */
  public Affine inverse() {
    return new Affine(
        solve(IDENTITY.x), solve(IDENTITY.y), solve(IDENTITY.z), solve(origin).times(-1));
  }

  /** The local direction that this transform takes to another, by Cramer's rule. */
  Vec3 solve(Vec3 way) {
    return new Vec3(way.dot(y.cross(z)), way.dot(z.cross(x)), way.dot(x.cross(y)))
        .times(1 / volume());
  }

  /** The determinant, which is negative for a mirror. */
  double volume() {
    return x.dot(y.cross(z));
  }

  /** How far the axes lie from another's, as a share of the length of those. */
  public double axesGap(Affine other) {
    return (x.minus(other.x).length() + y.minus(other.y).length() + z.minus(other.z).length())
        / (other.x.length() + other.y.length() + other.z.length());
  }
}
