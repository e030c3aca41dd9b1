package io.warpfront.motion.internal.character;

import io.warpfront.motion.Clip;
import io.warpfront.motion.ClipOptions;
import io.warpfront.motion.Vec3;
import io.warpfront.motion.internal.body.BodyModel;
import io.warpfront.motion.internal.edit.Bearing;
import io.warpfront.motion.internal.edit.EditableMotion;
import io.warpfront.motion.internal.edit.RootMotionBones;
import io.warpfront.motion.internal.edit.RootPath;
import io.warpfront.motion.internal.edit.Rounds;
import io.warpfront.motion.internal.edit.SoleContact;
import io.warpfront.motion.internal.math.Track;
import io.warpfront.motion.internal.retarget.Retarget;
import io.warpfront.motion.internal.retarget.Retargeter;
import io.warpfront.motion.internal.retarget.TargetRig;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;

/** Plays a clip on a character, in the clip's own timing and with the character's own bones. */
public final class CharacterPlayer {
  private CharacterPlayer() {}

  /**
   * The source's motion on the character. On the character's own rig it is copied joint by joint.
   *
   * @throws InputException if neither the joints nor the limbs correspond
   */
  public static Clip play(BodyModel character, BodyModel source) {
    boolean loop = Rounds.isLoop(source);
    BodyModel played = loop ? Rounds.of(source, 2) : source;
    Retarget retarget =
        new Retargeter(List.of(character, played), List.of(), Optional.empty())
            .keepingBones(character, played);
    retarget.checkLimbs();
    EditableMotion motion = onOwnBones(character, retarget);
    if (character.isHumanoid() && source.isHumanoid()) {
      Fingers.pose(motion, played, !retarget.isByLimbs());
    }
    if (retarget.isByLimbs()) {
      SoleContact.stand(motion, played);
    }
    if (loop) {
      double scale = character.rest().size() / source.rest().size();
      RootPath own = Rounds.path(source);
      Vec3 travel = own.travel().times(scale);
      motion = motion.folded(travel.y());
      if (Bearing.isStraight(own)) {
        Bearing.steer(motion.root(), travel, character.rest().size());
      }
    }
    return motion.toClip(character.firstFrame()).withName(source.clip().name());
  }

  private static EditableMotion onOwnBones(BodyModel character, Retarget retarget) {
    BodyModel source = retarget.source();
    double[] frames =
        IntStream.rangeClosed(source.firstFrame(), source.lastFrame()).asDoubleStream().toArray();
    int rest = character.firstFrame();
    double[] still = new double[frames.length];
    Arrays.fill(still, rest);
    EditableMotion motion =
        new EditableMotion(
            TargetRig.of(character, List.of(retarget), ClipOptions.Coordinates.ROTATION),
            source.clip().rate(),
            RootPath.of(source, source.frames(), character.rest().size() / source.rest().size()),
            RootMotionBones.of(character, still));
    motion.play(motion.posedJoints(), retarget, frames, rest);
    Retarget own = new Retarget(character, character);
    for (int joint : motion.posedJoints()) {
      motion.tips().set(joint, own.tip(joint));
      Track offsets = motion.offsets(joint);
      for (int frame = 0; frame < offsets.frames() && !retarget.shifts(joint); frame++) {
        offsets.set(frame, own.offset(rest, joint));
      }
    }
    return motion;
  }
}
