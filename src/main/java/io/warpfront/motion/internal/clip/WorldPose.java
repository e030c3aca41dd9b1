package io.warpfront.motion.internal.clip;

import io.warpfront.motion.Rotation;
import io.warpfront.motion.Skeleton;
import io.warpfront.motion.Vec3;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.function.IntPredicate;

/** Forward kinematics: where given offsets and rotations put a skeleton's joints. Immutable. */
public final class WorldPose {
  private final Skeleton skeleton;
  private final Vec3[] positions;
  private final Rotation[] orientations;

  /** Forward kinematics from each joint's offset and rotation in its parent's frame. */
  public WorldPose(Skeleton skeleton, IntFunction<Vec3> offsets, IntFunction<Rotation> rotations) {
    this(skeleton, offsets, rotations, joint -> true);
  }

  /** The same for the wanted joints only, whose parents must be wanted too. */
  public WorldPose(
      Skeleton skeleton,
      IntFunction<Vec3> offsets,
      IntFunction<Rotation> rotations,
      IntPredicate wanted) {
    this.skeleton = skeleton;
    this.positions = new Vec3[skeleton.size()];
    this.orientations = new Rotation[skeleton.size()];
    positions[0] = offsets.apply(0);
    orientations[0] = rotations.apply(0);
    for (int j = 1; j < skeleton.size(); j++) {
      if (!wanted.test(j)) {
        continue;
      }
      int parent = skeleton.joint(j).parent();
      positions[j] = positions[parent].plus(orientations[parent].apply(offsets.apply(j)));
      orientations[j] = orientations[parent].times(rotations.apply(j));
    }
  }

  /** A joint's place in the world. */
  public Vec3 position(int joint) {
    return positions[joint];
  }

  /** How far a joint is turned from the rest pose, in the world's axes. */
  public Rotation orientation(int joint) {
    return orientations[joint];
  }

  /** The place of a joint's end site, if it has one. */
  public Optional<Vec3> endSite(int joint) {
    return skeleton
        .joint(joint)
        .endSite()
        .map(tip -> positions[joint].plus(orientations[joint].apply(tip)));
  }

  /** The way from one joint to another. */
  public Vec3 span(int from, int to) {
    return positions[to].minus(positions[from]);
  }

  /** The point halfway between two joints. */
  public Vec3 between(int first, int second) {
    return positions[first].plus(positions[second]).times(0.5);
  }
}
