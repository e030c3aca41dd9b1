package io.warpfront.format.internal.scene;

import io.warpfront.motion.Rotation;
import io.warpfront.motion.Vec3;
import io.warpfront.motion.internal.math.Vec3Math;

/** A node in its parent's frame: scaled, then turned, then moved. */
public record NodeTransform(Vec3 translation, Rotation rotation, Vec3 scale) {
  public static final Vec3 UNSCALED = new Vec3(1, 1, 1);

  /** The parts of a matrix without shear. A mirror is put on the first axis. */
  public static NodeTransform of(Affine matrix) {
    Vec3 x = matrix.x();
    Vec3 y = matrix.y();
    Vec3 z = matrix.z();
    Rotation aim = Rotation.between(Vec3Math.unit(2), z);
    Vec3 rolled = aim.inverse().apply(y);
    return new NodeTransform(
        matrix.origin(),
        aim.times(Rotation.about(2, Math.atan2(-rolled.x(), rolled.y()))),
        new Vec3(matrix.volume() < 0 ? -x.length() : x.length(), y.length(), z.length()));
  }
}
