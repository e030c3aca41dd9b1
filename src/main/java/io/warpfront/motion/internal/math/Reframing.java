package io.warpfront.motion.internal.math;

import io.warpfront.motion.Rotation;

/**
 * Takes a rotation r to {@code outer · r · inner}. That is linear in r's quaternion, so one matrix
 * does it with half of the multiplications, and with no rotation in between.
 */
public final class Reframing {
  /** What the quaternions 1, i, j and k become. */
  private final Rotation one;

  private final Rotation i;
  private final Rotation j;
  private final Rotation k;

  public Reframing(Rotation outer, Rotation inner) {
    one = outer.times(inner);
    i = outer.times(new Rotation(0, 1, 0, 0)).times(inner);
    j = outer.times(new Rotation(0, 0, 1, 0)).times(inner);
    k = outer.times(new Rotation(0, 0, 0, 1)).times(inner);
  }

  public Rotation apply(Rotation r) {
    return new Rotation(
        (one.w() * r.w() + i.w() * r.x()) + (j.w() * r.y() + k.w() * r.z()),
        (one.x() * r.w() + i.x() * r.x()) + (j.x() * r.y() + k.x() * r.z()),
        (one.y() * r.w() + i.y() * r.x()) + (j.y() * r.y() + k.y() * r.z()),
        (one.z() * r.w() + i.z() * r.x()) + (j.z() * r.y() + k.z() * r.z()));
  }

  /** The reverse of {@link #apply}. The matrix is orthogonal, so this is its transpose. */
  public Rotation undo(Rotation r) {
    return new Rotation(dot(one, r), dot(i, r), dot(j, r), dot(k, r));
  }

  private static double dot(Rotation p, Rotation q) {
    return (p.w() * q.w() + p.x() * q.x()) + (p.y() * q.y() + p.z() * q.z());
  }
}
