package io.warpfront.format.internal.scene;

import io.warpfront.motion.Joint;
import io.warpfront.motion.Rotation;
import io.warpfront.motion.Skeleton;
import java.util.Optional;

/**
 * The unit and the axes that a file states. A clip keeps the file's coordinates, and its skeleton
 * remembers these for a format that needs them.
 *
 * @param metres the length of the unit
 * @param upright takes the file's axes to those with Y up and Z forward
 */
public record FileSpace(double metres, Rotation upright) {
  public static final FileSpace GLTF = new FileSpace(1, Rotation.IDENTITY);

  private static final String KEY = "scene.space";

  /** The space of the file that a skeleton came from, if that stated one. */
  public static Optional<FileSpace> of(Skeleton skeleton) {
    return Optional.ofNullable((FileSpace) skeleton.joint(0).attributes().get(KEY));
  }

  Joint mark(Joint root) {
    return root.withAttribute(KEY, this);
  }
}
