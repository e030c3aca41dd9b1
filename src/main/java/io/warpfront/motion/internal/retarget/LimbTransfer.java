package io.warpfront.motion.internal.retarget;

import io.warpfront.curve.internal.Pieces;
import io.warpfront.motion.Clip;
import io.warpfront.motion.Joint;
import io.warpfront.motion.Rotation;
import io.warpfront.motion.Skeleton;
import io.warpfront.motion.Vec3;
import io.warpfront.motion.internal.body.BodyModel;
import io.warpfront.motion.internal.clip.ChannelTable;
import io.warpfront.motion.internal.clip.ClipFrames;
import io.warpfront.motion.internal.clip.JointChannels;
import io.warpfront.motion.internal.clip.WorldPose;
import io.warpfront.motion.internal.math.RigidTransform;
import io.warpfront.motion.internal.math.Track;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/**
 * One humanoid's motion as a clip on the skeleton of another, with that one's bones, unit and axes.
 * The travel is scaled by the lengths of the legs.
 */
final class LimbTransfer {
  private final BodyModel target;
  private final BodyModel source;
  private final LimbPoser poser;
  private final int[] footJoints;
  private final int[] modelFootJoints;
  private final int frames;
  private final ChannelTable table;

  /** In a Y-up world: the root, the hips, and the feet of the source and of the target. */
  private final Track roots;

  private final Track hips;
  private final Track[] modelFeet = new Track[Grounding.POINTS];
  private final Track[] feet = new Track[Grounding.POINTS];

  /** Where the root hangs from, in the axes of the target's file. */
  private final RigidTransform base;

  private LimbTransfer(BodyModel target, BodyModel source) {
    this.target = target;
    this.source = source;
    this.poser = new LimbPoser(target, source);
    this.footJoints = Grounding.joints(target, source);
    this.modelFootJoints = Grounding.joints(source, target);
    this.frames = source.lastFrame() - source.firstFrame() + 1;
    this.table = new ChannelTable(skeleton(target, poser), source.clip().frames());
    this.roots = new Track(frames, 3);
    this.hips = new Track(frames, 3);
    Arrays.setAll(modelFeet, point -> new Track(frames, 3));
    Arrays.setAll(feet, point -> new Track(frames, 3));
    int parent = target.skeleton().joint(target.root()).parent();
    this.base =
        target
            .world()
            .relative(parent < 0 ? target.world() : target.placement(target.firstFrame(), parent));
  }

  /** The source's motion on the target's rig. Both bodies must have legs. */
  static Retarget of(BodyModel target, BodyModel source) {
    LimbTransfer transfer = new LimbTransfer(target, source);
    return new Retarget(
        target,
        target.playing(transfer.clip(), source),
        joint -> !transfer.poser.drives(joint),
        true);
  }

  private Clip clip() {
    Pieces.forEachIndex(source.clip().frames(), this::pose);
    double rate = source.clip().rate();
    roots.add(
        new Grounding(modelFeet, feet, target.rest().size(), rate).shifts(target, footJoints, hips),
        1);
    for (int frame = 0; frame < source.clip().frames(); frame++) {
      RigidTransform root = new RigidTransform(Rotation.IDENTITY, roots.get(inMotion(frame)));
      table.setOffset(
          frame, target.root(), base.relative(target.world().relative(root)).position());
    }
    return table.build(rate).withName(source.clip().name());
  }

  /** Only the rotations are read back, so each frame may take the angles nearest to zero. */
  private void pose(int frame) {
    WorldPose model = ClipFrames.pose(source.clip(), source.firstFrame() + inMotion(frame));
    RigidTransform[] places = poser.pose(model);
    for (int j = 0; j < places.length; j++) {
      table.setOffset(frame, j, target.clip().offset(target.firstFrame(), j));
      if (poser.drives(j)) {
        RigidTransform parent =
            j == target.root() ? base : places[target.skeleton().joint(j).parent()];
        table.setRotation(
            frame, j, parent.rotation().inverse().times(places[j].rotation()), Vec3.ZERO);
      } else {
        table.setRotation(frame, j, target.clip().rotation(target.firstFrame(), j), Vec3.ZERO);
      }
    }
    if (source.firstFrame() + inMotion(frame) == frame) {
      follow(inMotion(frame), model, places);
    }
  }

  /** Notes where the root and the feet are, with the hips on the source's scaled path. */
  private void follow(int frame, WorldPose model, RigidTransform[] places) {
    double scale = target.rest().size() / source.rest().size();
    Rotation theirs = source.world().rotation();
    Rotation ours = target.world().rotation();
    hips.set(frame, theirs.apply(source.limbFrames().hips(model)).times(scale));
    roots.set(frame, hips.get(frame).minus(ours.apply(poser.hips(places))));
    for (int point = 0; point < Grounding.POINTS; point++) {
      modelFeet[point].set(
          frame, theirs.apply(model.position(modelFootJoints[point])).times(scale));
      feet[point].set(
          frame, roots.get(frame).plus(ours.apply(places[footJoints[point]].position())));
    }
  }

  /** A frame counted from the motion's first. A rest pose at an end repeats the nearest frame. */
  private int inMotion(int frame) {
    return Math.max(0, Math.min(frames - 1, frame - source.firstFrame()));
  }

  private static Skeleton skeleton(BodyModel target, LimbPoser poser) {
    List<Joint> joints = new ArrayList<>(target.skeleton().joints());
    for (int j = 0; j < joints.size(); j++) {
      joints.set(
          j, poser.drives(j) ? JointChannels.withAllRotations(joints.get(j)) : joints.get(j));
    }
    joints.set(target.root(), JointChannels.withAllPositions(joints.get(target.root())));
    return Skeleton.of(joints);
  }
}
