package io.warpfront.format.internal.gltf;

import de.javagl.jgltf.impl.v2.Node;
import io.warpfront.motion.Rotation;
import io.warpfront.motion.Vec3;
import io.warpfront.motion.internal.math.Vec3Math;

/** A node in its parent's frame: scaled, then turned, then moved. */
record NodeTransform(Vec3 translation, Rotation rotation, Vec3 scale) {
  static final Vec3 UNSCALED = new Vec3(1, 1, 1);

  /** A node's own transform, from its matrix if it has one. */
  static NodeTransform of(Node node) {
    if (node.getMatrix() != null) {
      return decomposed(node.getMatrix());
    }
    float[] turn = node.getRotation();
    return new NodeTransform(
        node.getTranslation() == null ? Vec3.ZERO : vector(node.getTranslation(), 0),
        turn == null ? Rotation.IDENTITY : rotationOf(turn[0], turn[1], turn[2], turn[3]),
        node.getScale() == null ? UNSCALED : vector(node.getScale(), 0));
  }

  /** The rotation of a quaternion of any length, in glTF's order x, y, z, w. */
  static Rotation rotationOf(double... q) {
    double norm = Math.sqrt(q[0] * q[0] + q[1] * q[1] + q[2] * q[2] + q[3] * q[3]);
    return norm > 0
        ? new Rotation(q[3] / norm, q[0] / norm, q[1] / norm, q[2] / norm)
        : Rotation.IDENTITY;
  }

  /** glTF allows no shear in a matrix, so two of its columns settle the rotation. */
  private static NodeTransform decomposed(float[] matrix) {
    Vec3 x = vector(matrix, 0);
    Vec3 y = vector(matrix, 4);
    Vec3 z = vector(matrix, 8);
    double mirror = x.dot(y.cross(z)) < 0 ? -1 : 1;
    Rotation aim = Rotation.between(Vec3Math.unit(2), z);
    Vec3 rolled = aim.inverse().apply(y);
    return new NodeTransform(
        vector(matrix, 12),
        aim.times(Rotation.about(2, Math.atan2(-rolled.x(), rolled.y()))),
        new Vec3(mirror * x.length(), y.length(), z.length()));
  }

  private static Vec3 vector(float[] values, int start) {
    return new Vec3(values[start], values[start + 1], values[start + 2]);
  }
}
