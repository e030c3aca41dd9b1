package io.warpfront.motion.internal.clip;

import io.warpfront.motion.Clip;
import io.warpfront.motion.Joint;
import io.warpfront.motion.Rotation;
import io.warpfront.motion.Skeleton;
import io.warpfront.motion.Vec3;
import io.warpfront.motion.internal.math.RigidTransform;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Rewrites a clip whose whole motion is in position channels, as some pose estimators export it, so
 * that its joints turn. No joint changes its place in the world. A bone's roll cannot be seen in
 * positions, so each joint takes the least turn from its parent that points its bones right.
 */
public final class PositionFitting {
  /** Fewer bones than this that swing are a few sliding parts, not a moving body. */
  private static final int FEWEST_BONES = 3;

  private static final int ITERATIONS = 30;

  private final Clip clip;
  private final Skeleton skeleton;
  private final WorldPose rest;

  /** By joint, the nearest joints below it that are not in its own place. */
  private final List<List<Integer>> aims = new ArrayList<>();

  private PositionFitting(Clip clip) {
    this.clip = clip;
    this.skeleton = clip.skeleton();
    boolean bare =
        skeleton.joints().stream().skip(1).allMatch(joint -> joint.offset().length() == 0);
    this.rest =
        new WorldPose(
            skeleton,
            j -> bare ? clip.offset(0, j) : skeleton.joint(j).offset(),
            j -> Rotation.IDENTITY);
    skeleton.joints().forEach(joint -> aims.add(new ArrayList<>()));
    for (int j = skeleton.size() - 1; j > 0; j--) {
      int parent = skeleton.joint(j).parent();
      aims.get(parent).addAll(rest.span(parent, j).length() > 0 ? List.of(j) : aims.get(j));
    }
  }

  /** Whether no joint below the first ever turns, while several change their offsets. */
  public static boolean isNeeded(Clip clip) {
    Skeleton skeleton = clip.skeleton();
    int moving = 0;
    for (int j = 1; j < skeleton.size(); j++) {
      if (ClipFrames.turns(clip, j, 0, clip.frames() - 1, 0)) {
        return false;
      }
      moving += ClipFrames.shifts(clip, j, 0, clip.frames() - 1) ? 1 : 0;
    }
    return moving >= FEWEST_BONES;
  }

  /** The clip with six channels on every joint. */
  public static Clip withRotations(Clip clip) {
    return new PositionFitting(clip).fitted();
  }

  private Clip fitted() {
    List<Joint> joints =
        skeleton.joints().stream()
            .map(JointChannels::withAllRotations)
            .map(JointChannels::withAllPositions)
            .toList();
    ChannelTable table = new ChannelTable(Skeleton.of(joints), clip.frames());
    RigidTransform[] places = new RigidTransform[skeleton.size()];
    for (int frame = 0; frame < clip.frames(); frame++) {
      WorldPose pose = ClipFrames.pose(clip, frame);
      for (int j = 0; j < places.length; j++) {
        int parent = skeleton.joint(j).parent();
        // The first joint has no parent to start from, but it has its previous frame.
        Rotation start =
            parent >= 0
                ? places[parent].rotation()
                : frame > 0 ? places[0].rotation() : firstGuess(pose);
        places[j] = new RigidTransform(fit(j, pose, start), pose.position(j));
        RigidTransform local = parent < 0 ? places[j] : places[parent].relative(places[j]);
        table.setRotation(frame, j, local.rotation());
        table.setOffset(frame, j, local.position());
      }
    }
    return table.build(clip.rate()).withName(clip.name()).withNotes(clip.notes());
  }

  /** The best of fits from several starts, since one that starts half a turn away never moves. */
  private Rotation firstGuess(WorldPose pose) {
    return Stream.concat(
            Stream.of(Rotation.IDENTITY),
            IntStream.range(0, 3).mapToObj(axis -> Rotation.about(axis, Math.PI)))
        .map(start -> fit(0, pose, start))
        .max(
            Comparator.comparingDouble(
                turn ->
                    aims.get(0).stream()
                        .mapToDouble(aim -> turn.apply(rest.span(0, aim)).dot(pose.span(0, aim)))
                        .sum()))
        .orElseThrow();
  }

  /** Turns on, as springs between the bones and their wanted directions would, until at rest. */
  private Rotation fit(int joint, WorldPose pose, Rotation start) {
    List<Integer> bones = aims.get(joint);
    if (bones.size() == 1) {
      Vec3 bone = start.apply(rest.span(joint, bones.get(0)));
      return Rotation.between(bone, pose.span(joint, bones.get(0))).times(start);
    }
    Rotation turn = start;
    for (int k = 0; k < ITERATIONS && !bones.isEmpty(); k++) {
      Vec3 torque = Vec3.ZERO;
      for (int aim : bones) {
        torque =
            torque.plus(
                turn.apply(rest.span(joint, aim))
                    .direction()
                    .cross(pose.span(joint, aim).direction()));
      }
      turn = Rotation.of(torque.times(1.0 / bones.size())).times(turn);
    }
    return turn;
  }
}
