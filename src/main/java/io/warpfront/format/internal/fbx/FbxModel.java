package io.warpfront.format.internal.fbx;

import io.warpfront.format.internal.scene.Affine;
import io.warpfront.format.internal.scene.NodeTransform;
import io.warpfront.format.internal.scene.SceneTransform;
import io.warpfront.motion.Rotation;
import io.warpfront.motion.Vec3;
import io.warpfront.motion.internal.math.EulerAngles;
import io.warpfront.motion.internal.math.Vec3Math;
import java.util.EnumMap;
import java.util.Map;

/**
 * A node of an FBX scene. In its parent's frame it has the transform {@code T · Roff · Rp · Rpre ·
 * R · Rpost⁻¹ · Rp⁻¹ · Soff · Sp · S · Sp⁻¹}, where p stands for a pivot and off for an offset.
 */
final class FbxModel {
  /** By "RotationOrder": the axes in the order in which they are turned about. */
  private static final int[][] ORDERS = {
    {0, 1, 2}, {0, 2, 1}, {1, 2, 0}, {1, 0, 2}, {2, 0, 1}, {2, 1, 0}
  };

  private static final int SCALES_ALONG_OWN_AXES = 0;
  private static final int SKIPS_PARENT_SCALE = 2;

  private final EnumMap<ModelPart, Vec3> parts = new EnumMap<>(ModelPart.class);
  private final boolean oriented;
  private final int[] order;
  private final int inheritance;

  /**
   * A model in the scene.
   *
   * @param unscaled the same without {@code scale}
   * @param scale what the model is scaled by along its own axes
   * @param inherited the part of that which came from above
   */
  record Placement(SceneTransform whole, SceneTransform unscaled, Vec3 scale, Vec3 inherited) {
    static final Placement SCENE =
        new Placement(
            SceneTransform.ORIGIN,
            SceneTransform.ORIGIN,
            NodeTransform.UNSCALED,
            NodeTransform.UNSCALED);
  }

  FbxModel(FbxProperties properties) {
    for (ModelPart part : ModelPart.values()) {
      Vec3 neutral = part == ModelPart.SCALING ? NodeTransform.UNSCALED : Vec3.ZERO;
      parts.put(part, properties.vector(part.property, neutral));
    }
    // Without this switch, the order and the turns before and after are not in force.
    this.oriented =
        properties.number("RotationActive", 1) != 0
            && properties.number("RotationSpaceForLimitOnly", 0) == 0;
    int listed = (int) properties.number("RotationOrder", 0);
    this.order = ORDERS[oriented && listed >= 0 && listed < ORDERS.length ? listed : 0];
    this.inheritance = (int) properties.number("InheritType", 1);
  }

  /** Where a model's mesh is in the model's frame. Children do not inherit this. */
  static Affine geometry(FbxProperties properties) {
    return SceneTransform.ORIGIN
        .carry(
            new NodeTransform(
                properties.vector("GeometricTranslation", Vec3.ZERO),
                rotation(properties.vector("GeometricRotation", Vec3.ZERO), ORDERS[0]),
                properties.vector("GeometricScaling", NodeTransform.UNSCALED)))
        .matrix();
  }

  /** A copy of the parts as they are without animation. */
  Map<ModelPart, Vec3> parts() {
    return parts.clone();
  }

  /** The rotation of three angles in degrees, in this model's order. */
  Rotation rotation(Vec3 angles) {
    return rotation(angles, order);
  }

  /** The reverse of {@link #rotation(Vec3)}. */
  Vec3 angles(Rotation rotation) {
    Vec3 outermostFirst =
        EulerAngles.nearest(rotation, new int[] {order[2], order[1], order[0]}, Vec3.ZERO);
    Vec3 angles = Vec3.ZERO;
    for (int turn = 0; turn < 3; turn++) {
      angles = Vec3Math.with(angles, order[turn], Math.toDegrees(outermostFirst.get(2 - turn)));
    }
    return angles;
  }

  /** Where this model is when its parts have these values. */
  Placement place(Placement parent, Map<ModelPart, Vec3> now) {
    Rotation turn = rotation(ModelPart.ROTATION.in(now));
    if (oriented) {
      turn =
          rotation(ModelPart.PRE_ROTATION.in(now), ORDERS[0])
              .times(turn)
              .times(rotation(ModelPart.POST_ROTATION.in(now), ORDERS[0]).inverse());
    }
    Vec3 scale = ModelPart.SCALING.in(now);
    Vec3 scalingPivot = ModelPart.SCALING_PIVOT.in(now);
    Vec3 pivot = ModelPart.ROTATION_PIVOT.in(now);
    Vec3 origin =
        ModelPart.SCALING_OFFSET.in(now).plus(scalingPivot).minus(scaled(scalingPivot, scale));
    Vec3 shift =
        ModelPart.TRANSLATION
            .in(now)
            .plus(ModelPart.ROTATION_OFFSET.in(now))
            .plus(pivot)
            .plus(turn.apply(origin.minus(pivot)));

    SceneTransform base = parent.whole();
    Vec3 inherited = NodeTransform.UNSCALED;
    if (inheritance == SCALES_ALONG_OWN_AXES || inheritance == SKIPS_PARENT_SCALE) {
      base = parent.unscaled();
      shift = scaled(shift, parent.scale());
      inherited = inheritance == SKIPS_PARENT_SCALE ? parent.inherited() : parent.scale();
      scale = scaled(scale, inherited);
    }
    SceneTransform unscaled = base.carry(new NodeTransform(shift, turn, NodeTransform.UNSCALED));
    return new Placement(unscaled.scaled(scale), unscaled, scale, inherited);
  }

  private static Rotation rotation(Vec3 angles, int[] order) {
    Rotation turn = Rotation.IDENTITY;
    for (int axis : order) {
      double degrees = angles.get(axis);
      turn = degrees == 0 ? turn : Rotation.about(axis, Math.toRadians(degrees)).times(turn);
    }
    return turn;
  }

  private static Vec3 scaled(Vec3 vector, Vec3 scale) {
    return new Vec3(vector.x() * scale.x(), vector.y() * scale.y(), vector.z() * scale.z());
  }
}
