package io.warpfront.format.internal.acclaim;

import io.warpfront.motion.Skeleton;
import io.warpfront.motion.Vec3;

/**
 * What an ASF file says, as far as its AMC files need it.
 *
 * @param name the file's name, for messages
 * @param radians whether angles are in radians, unless the AMC says otherwise
 */
public record Asf(String name, Skeleton skeleton, boolean radians) {
  public static final String ROOT = "root";

  /** Joint attributes: a bone's limits, and on the root the units of mass and length. */
  public static final String LIMITS = "asf.limits";

  public static final String MASS_UNIT = "asf.mass";
  public static final String LENGTH_UNIT = "asf.length";

  /** Where the skeleton is placed: the root's motion is added to this. */
  public Vec3 origin() {
    return skeleton.joint(0).offset();
  }
}
