package io.warpfront.motion.internal.retarget;

import io.warpfront.curve.internal.Pieces;
import io.warpfront.motion.ClipOptions.Coordinates;
import io.warpfront.motion.Joint;
import io.warpfront.motion.Rotation;
import io.warpfront.motion.Vec3;
import io.warpfront.motion.internal.body.BodyModel;
import io.warpfront.motion.internal.clip.JointChannels;
import io.warpfront.motion.internal.clip.TurnChannels;
import io.warpfront.motion.internal.math.Branches;
import io.warpfront.motion.internal.math.RotationMath;
import io.warpfront.motion.internal.math.Track;
import io.warpfront.shape.FrameRange;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;

/**
 * The reference body's joints, with whatever further channels it takes to play the other bodies,
 * and the coordinates in which their rotations are matched and mixed.
 */
public final class TargetRig {
  private final BodyModel reference;
  private final List<Coordinates> coordinates;
  private final List<Joint> joints;
  private final TurnChannels[] angles;

  /** Takes the coordinates of the joint with some place in a list. */
  public interface Store {
    void set(int frame, int place, Vec3 point);
  }

  private TargetRig(BodyModel reference, List<Coordinates> coordinates, List<Joint> joints) {
    this.reference = reference;
    this.coordinates = coordinates;
    this.joints = joints;
    this.angles = TurnChannels.of(joints);
  }

  public static TargetRig of(BodyModel reference, List<Retarget> others, Coordinates coordinates) {
    List<Joint> joints = new ArrayList<>(reference.skeleton().joints());
    for (int j = 0; j < joints.size(); j++) {
      if (j == reference.root()) {
        joints.set(
            j, JointChannels.withAllPositions(JointChannels.withAllRotations(joints.get(j))));
      }
      if (j != reference.root() && !reference.isPosed(j)) {
        Joint carrier =
            reference.turns(j) ? JointChannels.withAllRotations(joints.get(j)) : joints.get(j);
        joints.set(j, reference.shifts(j) ? JointChannels.withAllPositions(carrier) : carrier);
      }
      for (Retarget other : reference.isPosed(j) ? others : List.<Retarget>of()) {
        if (!canPlay(joints.get(j), j, reference, other)) {
          joints.set(j, JointChannels.withAllRotations(joints.get(j)));
        }
        if (other.shifts(j)) {
          joints.set(j, JointChannels.withAllPositions(joints.get(j)));
        }
      }
    }
    return new TargetRig(reference, Collections.nCopies(joints.size(), coordinates), joints);
  }

  /** This rig with rotation vectors as the coordinates of some joints. */
  public TargetRig withRotationVectors(List<Integer> chosen) {
    List<Coordinates> mixed = new ArrayList<>(coordinates);
    chosen.forEach(joint -> mixed.set(joint, Coordinates.ROTATION));
    return new TargetRig(reference, mixed, joints);
  }

  public int size() {
    return joints.size();
  }

  public Joint joint(int joint) {
    return joints.get(joint);
  }

  public BodyModel reference() {
    return reference;
  }

  /** The coordinates of a rotation, in standard terms, that lie nearest to the given ones. */
  public Vec3 coordinates(int joint, Rotation rotation, Vec3 near) {
    return coordinates.get(joint) == Coordinates.ROTATION
        ? RotationMath.vectorNear(rotation, near)
        : angles[joint].nearest(reference.rest().toRig(joint, rotation), near);
  }

  /** The reverse of {@link #coordinates}. */
  public Rotation rotation(int joint, Vec3 point) {
    return coordinates.get(joint) == Coordinates.ROTATION
        ? Rotation.of(point)
        : reference.rest().toStandard(joint, angles[joint].rotation(point));
  }

  /**
   * A joint's continuous coordinates over a range of a source's frames. They start on the branch
   * that the reference is on at frame {@code anchor}, so that like poses get like coordinates.
   */
  public Track track(int joint, Retarget source, FrameRange range, int anchor) {
    return tracks(List.of(joint), source, range, anchor)[0];
  }

  /** The same for several joints, which is quicker than one by one. */
  public Track[] tracks(List<Integer> some, Retarget source, FrameRange range, int anchor) {
    Track[] tracks = new Track[some.size()];
    int frames = range.to() - range.from() + 1;
    Pieces.forEachTask(tracks.length, frames, k -> tracks[k] = new Track(frames, 3));
    follow(
        some,
        source,
        range,
        pointsAt(anchor, some),
        (frame, k, point) -> tracks[k].set(frame, point));
    return tracks;
  }

  /** The reference's coordinates in a frame, from which a track can start. */
  public Vec3[] pointsAt(int anchor, List<Integer> some) {
    return some.stream()
        .map(joint -> coordinates(joint, reference.rotation(anchor, joint), Vec3.ZERO))
        .toArray(Vec3[]::new);
  }

  /**
   * Tracks that go on from given points, into a store whose frames count from the range's start.
   */
  public void follow(
      List<Integer> some, Retarget source, FrameRange range, Vec3[] before, Store store) {
    int[] chosen = some.stream().mapToInt(Integer::intValue).toArray();
    Branches.follow(
        range.to() - range.from() + 1,
        before,
        (frame, k, previous) -> {
          Vec3 point =
              coordinates(chosen[k], source.rotation(range.from() + frame, chosen[k]), previous);
          store.set(frame, k, point);
          return point;
        });
  }

  private static boolean canPlay(Joint joint, int index, BodyModel reference, Retarget other) {
    if (joint.rotationOrder().size() == 3) {
      return true;
    }
    TurnChannels angles = new TurnChannels(joint);
    for (int frame = other.source().firstFrame(); frame <= other.source().lastFrame(); frame++) {
      if (!angles.canPlay(reference.rest().toRig(index, other.rotation(frame, index)))) {
        return false;
      }
    }
    return true;
  }
}
