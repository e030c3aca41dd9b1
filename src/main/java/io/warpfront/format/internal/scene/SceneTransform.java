package io.warpfront.format.internal.scene;

import io.warpfront.motion.Rotation;
import io.warpfront.motion.Vec3;
import io.warpfront.motion.internal.math.RotationMath;

/**
 * A node in the scene, with all its ancestors counted.
 *
 * @param rotation the turn that is left when scales and mirrors are taken out
 * @param mirror the sign, 1 or -1, that the scales so far give each axis
 */
public record SceneTransform(Affine matrix, Rotation rotation, Vec3 mirror) {
  public static final SceneTransform ORIGIN =
      new SceneTransform(Affine.IDENTITY, Rotation.IDENTITY, NodeTransform.UNSCALED);

  public Vec3 position() {
    return matrix.origin();
  }

  /** A child of this node. */
  public SceneTransform carry(NodeTransform child) {
    Rotation turn = child.rotation();
    Affine local =
        new Affine(
            turn.apply(Affine.IDENTITY.x()),
            turn.apply(Affine.IDENTITY.y()),
            turn.apply(Affine.IDENTITY.z()),
            child.translation());
    return new SceneTransform(matrix.times(local), rotation.times(mirrored(turn)), mirror)
        .scaled(child.scale());
  }

  /** This node, scaled along its own axes. */
  public SceneTransform scaled(Vec3 scale) {
    return new SceneTransform(
        new Affine(
            matrix.x().times(scale.x()),
            matrix.y().times(scale.y()),
            matrix.z().times(scale.z()),
            position()),
        rotation,
        new Vec3(
            scale.x() < 0 ? -mirror.x() : mirror.x(),
            scale.y() < 0 ? -mirror.y() : mirror.y(),
            scale.z() < 0 ? -mirror.z() : mirror.z()));
  }

  /** The transform that gives a child this place and turn in the scene, and keeps its scale. */
  public NodeTransform placing(NodeTransform child, Vec3 place, Rotation turn) {
    return new NodeTransform(
        matrix.volume() == 0 ? child.translation() : matrix.solve(place.minus(position())),
        mirrored(rotation.inverse().times(turn)),
        child.scale());
  }

  /** This node somewhere else. */
  SceneTransform movedTo(Affine other) {
    Rotation turn = RotationMath.aiming(other.y().times(mirror.y()), other.x().times(mirror.x()));
    return new SceneTransform(other, other.axesGap(matrix) < 1e-5 ? rotation : turn, mirror);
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
