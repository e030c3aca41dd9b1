package io.warpfront.motion.internal.export;

import io.warpfront.curve.InputException;
import io.warpfront.curve.Note;
import io.warpfront.curve.internal.Setting;
import io.warpfront.motion.Clip;
import io.warpfront.motion.ExportOptions;
import io.warpfront.motion.Rotation;
import io.warpfront.motion.internal.body.BodyModel;
import io.warpfront.motion.internal.body.RestPose;
import io.warpfront.motion.internal.edit.Soles;
import io.warpfront.motion.internal.math.RigidTransform;
import io.warpfront.motion.internal.math.Vec3Math;
import java.util.ArrayList;
import java.util.List;

/** Moves a clip's travel: to the origin, to the rig's root bone, or out of the clip. */
public final class RootMotion {
  /** The seconds in which a foot surely touches the floor that a clip starts on. */
  private static final double FOOTFALL = 1;

  private RootMotion() {}

  /** The clip starting above the origin, on the floor, and along the rig's forward axis. */
  public static Clip fromOrigin(BodyModel body) {
    Travel travel = new Travel(body);
    RigidTransform start =
        new RigidTransform(
            Rotation.about(1, travel.bearing() - RootChain.ahead(body)),
            Vec3Math.with(travel.at(0).position(), 1, floor(body)));
    return new RootChain(
            body,
            RootChain.animated(body, body.outerJoints()),
            (frame, joint, old) -> start.relative(old))
        .clip();
  }

  /** The clip staying where it starts, and facing as it does there. */
  public static Clip inPlace(BodyModel body) {
    Travel travel = new Travel(body);
    return new RootChain(
            body,
            RootChain.animated(body, body.outerJoints()),
            (frame, joint, old) ->
                body.rootMotionBones().contains(joint)
                    ? body.placement(0, joint)
                    : travel.at(0).carry(travel.at(frame).relative(old)))
        .clip();
  }

  /** Whether a bone above the hips carries the body's travel. */
  public static boolean isOnABone(BodyModel body) {
    return Travel.carrier(body).isPresent();
  }

  /**
   * The same motion in the world, with the travel and the heading on the rig's root bone.
   *
   * @throws InputException if the rig has no bone above its hips
   */
  public static Clip onBone(BodyModel body) {
    Travel travel = new Travel(body);
    int bone = travel.carrier.orElseGet(() -> rootBone(body));
    RigidTransform first = body.placement(0, bone);
    double facing = Math.IEEEremainder(travel.bearing() - RootChain.ahead(body), 2 * Math.PI);
    // A stance on the spot may turn the hips well aside, while the character faces ahead.
    boolean faced =
        body.turns(bone)
            || travel.carrier.isPresent()
            || (!travel.leavesTheSpot() && Math.abs(facing) < Math.PI / 4);
    RigidTransform carried =
        new RigidTransform(
            Rotation.about(1, faced ? 0 : facing).times(first.rotation()),
            RestPose.UP.times(first.position().y() - travel.at(0).position().y()));
    List<Integer> moved = new ArrayList<>(RootChain.animated(body, body.outerJoints()));
    moved.add(bone);
    return new RootChain(
            body,
            moved,
            (frame, joint, old) -> joint == bone ? travel.at(frame).carry(carried) : old)
        .clip();
  }

  /** The top bone that is called the root, or else the top bone. */
  private static int rootBone(BodyModel body) {
    if (body.rootMotionBones().isEmpty()) {
      throw new InputException(
          Note.format(
              "%s has no root bone above %s; drop %s, or retarget the clip to a rig that has one",
              body.clip().name(),
              body.skeleton().joint(body.root()).name(),
              Setting.ROOT.with(ExportOptions.Root.BONE)));
    }
    return body.rootMotionBones().stream()
        .filter(bone -> body.names().stem(bone).endsWith("root"))
        .findFirst()
        .orElse(0);
  }

  private static double floor(BodyModel body) {
    if (!body.isHumanoid()) {
      return 0;
    }
    int last = (int) Math.min(body.lastFrame(), FOOTFALL * body.clip().rate());
    return new Soles(body).floorUntil(last);
  }
}
