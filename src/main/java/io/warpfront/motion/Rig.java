package io.warpfront.motion;

import io.warpfront.motion.ClipOptions.Coordinates;
import io.warpfront.shape.FrameRange;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;

/**
 * The reference body's joints, with whatever further channels it takes to play the other bodies,
 * and the coordinates in which their rotations are matched and mixed.
 */
final class Rig {
  private final Body reference;
  private final List<Coordinates> coordinates;
  private final List<Joint> joints;

  private Rig(Body reference, List<Coordinates> coordinates, List<Joint> joints) {
    this.reference = reference;
    this.coordinates = coordinates;
    this.joints = joints;
  }

  static Rig of(Body reference, List<Retarget> others, Coordinates coordinates) {
    List<Joint> joints = new ArrayList<>(reference.skeleton().joints());
    for (int j = 0; j < joints.size(); j++) {
      if (j == reference.root()) {
        joints.set(j, joints.get(j).withAllRotations().withAllPositions());
      }
      if (reference.carriers().contains(j)) {
        Joint carrier = reference.turns(j) ? joints.get(j).withAllRotations() : joints.get(j);
        joints.set(j, reference.shifts(j) ? carrier.withAllPositions() : carrier);
      }
      for (Retarget other : reference.isPosed(j) ? others : List.<Retarget>of()) {
        if (!canPlay(joints.get(j), j, reference, other)) {
          joints.set(j, joints.get(j).withAllRotations());
        }
        if (other.shifts(j)) {
          joints.set(j, joints.get(j).withAllPositions());
        }
      }
    }
    return new Rig(reference, Collections.nCopies(joints.size(), coordinates), joints);
  }

  /** This rig with rotation vectors as the coordinates of some joints. */
  Rig withRotationVectors(List<Integer> chosen) {
    List<Coordinates> mixed = new ArrayList<>(coordinates);
    chosen.forEach(joint -> mixed.set(joint, Coordinates.ROTATION));
    return new Rig(reference, mixed, joints);
  }

  Body reference() {
    return reference;
  }

  int size() {
    return joints.size();
  }

  Joint joint(int joint) {
    return joints.get(joint);
  }

  /** The coordinates of a rotation, in standard terms, that lie nearest to the given ones. */
  Vec3 coordinates(int joint, Rotation rotation, Vec3 near) {
    return coordinates.get(joint) == Coordinates.ROTATION
        ? rotation.vectorNear(near)
        : joint(joint).anglesOf(reference.rest().toRig(joint, rotation), near);
  }

  /** The reverse of {@link #coordinates}. */
  Rotation rotation(int joint, Vec3 point) {
    return coordinates.get(joint) == Coordinates.ROTATION
        ? Rotation.of(point)
        : reference.rest().toStandard(joint, joint(joint).rotationOf(point));
  }

  /**
   * A joint's continuous coordinates over a range of a source's frames. They start on the branch
   * that the reference is on at frame {@code anchor}, so that like poses get like coordinates.
   */
  Track track(int joint, Retarget source, FrameRange range, int anchor) {
    Track track = new Track(range.to() - range.from() + 1, 3);
    Vec3 point = coordinates(joint, reference.rotation(anchor, joint), Vec3.ZERO);
    for (int frame = range.from(); frame <= range.to(); frame++) {
      point = coordinates(joint, source.rotation(frame, joint), point);
      track.set(frame - range.from(), point);
    }
    return track;
  }

  private static boolean canPlay(Joint joint, int index, Body reference, Retarget other) {
    if (joint.rotationOrder().size() == 3) {
      return true;
    }
    for (int frame = other.source().firstFrame(); frame <= other.source().lastFrame(); frame++) {
      if (!joint.canPlay(reference.rest().toRig(index, other.rotation(frame, index)))) {
        return false;
      }
    }
    return true;
  }
}
