package io.warpfront.format.internal.fbx;

import io.warpfront.motion.Vec3;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;

/** The vectors of which a model's transform is made. A take may animate any of them. */
enum ModelPart {
  TRANSLATION("Lcl Translation"),
  ROTATION("Lcl Rotation"),
  SCALING("Lcl Scaling"),
  PRE_ROTATION("PreRotation"),
  POST_ROTATION("PostRotation"),
  ROTATION_OFFSET("RotationOffset"),
  ROTATION_PIVOT("RotationPivot"),
  SCALING_OFFSET("ScalingOffset"),
  SCALING_PIVOT("ScalingPivot");

  final String property;

  ModelPart(String property) {
    this.property = property;
  }

  /** This part among all of a model. */
  Vec3 in(Map<ModelPart, Vec3> parts) {
    return Objects.requireNonNull(parts.get(this));
  }

  /** The part of a property, or of one of version 6's channels T, R and S. */
  static Optional<ModelPart> named(String name) {
    int channel = List.of("T", "R", "S").indexOf(name);
    return channel >= 0
        ? Optional.of(values()[channel])
        : Stream.of(values()).filter(part -> part.property.equals(name)).findFirst();
  }
}
