package io.warpfront.format.internal.gltf;

import io.warpfront.motion.Rotation;
import io.warpfront.motion.Vec3;
import io.warpfront.motion.internal.math.Vec3Math;

/**
 * A node in the scene, with all its ancestors counted.
 *
 * @param x the image of the node's first axis, scale included; likewise {@code y} and {@code z}
 * @param rotation the turn that is left when scales and mirrors are taken out
 * @param mirror the sign, 1 or -1, that the scales so far give each axis
 */
record SceneTransform(Vec3 position, Vec3 x, Vec3 y, Vec3 z, Rotation rotation, Vec3 mirror) {
  static final SceneTransform ORIGIN =
      new SceneTransform(
          Vec3.ZERO,
          Vec3Math.unit(0),
          Vec3Math.unit(1),
          Vec3Math.unit(2),
          Rotation.IDENTITY,
          NodeTransform.UNSCALED);

  /** A child of this node. */
  SceneTransform carry(NodeTransform child) {
    Vec3 scale = child.scale();
    return new SceneTransform(
        position.plus(apply(child.translation())),
        axis(child, 0),
        axis(child, 1),
        axis(child, 2),
        rotation.times(mirrored(child.rotation())),
        new Vec3(
            scale.x() < 0 ? -mirror.x() : mirror.x(),
            scale.y() < 0 ? -mirror.y() : mirror.y(),
            scale.z() < 0 ? -mirror.z() : mirror.z()));
  }

  /** The transform that gives a child this place and turn in the scene, and keeps its scale. */
  NodeTransform placing(NodeTransform child, Vec3 place, Rotation turn) {
    Vec3 way = place.minus(position);
    double volume = x.dot(y.cross(z));
    Vec3 cofactors = new Vec3(way.dot(y.cross(z)), way.dot(z.cross(x)), way.dot(x.cross(y)));
    return new NodeTransform(
        volume == 0 ? child.translation() : cofactors.times(1 / volume),
        mirrored(rotation.inverse().times(turn)),
        child.scale());
  }

  private Vec3 axis(NodeTransform child, int axis) {
    return apply(child.rotation().apply(Vec3Math.unit(axis))).times(child.scale().get(axis));
  }

  private Vec3 apply(Vec3 local) {
    return x.times(local.x()).plus(y.times(local.y())).plus(z.times(local.z()));
  }

  /** D·R·D for the diagonal matrix D of the mirror's signs. */
  private Rotation mirrored(Rotation turn) {
    return new Rotation(
        turn.w(),
        turn.x() * mirror.y() * mirror.z(),
        turn.y() * mirror.z() * mirror.x(),
        turn.z() * mirror.x() * mirror.y());
  }
}
