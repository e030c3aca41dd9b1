package io.warpfront.motion.internal.character;

import io.warpfront.motion.Rotation;
import io.warpfront.motion.Vec3;
import io.warpfront.motion.internal.body.BodyModel;
import io.warpfront.motion.internal.body.LimbJoints;
import io.warpfront.motion.internal.body.RestPose;
import io.warpfront.motion.internal.clip.WorldPose;
import io.warpfront.motion.internal.edit.EditableMotion;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.IntFunction;

/**
 * Poses one hand of a character. It takes the source's fingers if those are posed. Else it is
 * relaxed, since characters are modelled with flat hands, which nobody walks about with.
 */
final class Fingers {
  /** The bends of a relaxed index finger, from the knuckle outwards. */
  private static final double[] RELAXED = {
    Math.toRadians(20), Math.toRadians(30), Math.toRadians(15)
  };

  /** How much more the little finger curls. */
  private static final double CASCADE = 0.5;

  /** The angle between a relaxed thumb and the fingers, and the most that a thumb is turned. */
  private static final double THUMB = Math.toRadians(25);

  /** Fingers that stay within this angle of their rest were not captured. */
  private static final double UNPOSED = Math.toRadians(2);

  private final EditableMotion motion;
  private final BodyModel target;
  private final WorldPose neutral;
  private final Hand hand;

  private Fingers(EditableMotion motion, Hand hand) {
    this.motion = motion;
    this.target = motion.rig().reference();
    this.neutral = target.limbFrames().neutral().pose();
    this.hand = hand;
  }

  /**
   * Poses both hands of a motion that has one frame for each of the source's.
   *
   * @param copied whether the joints that the source has were copied from it already
   */
  static void pose(EditableMotion motion, BodyModel source, boolean copied) {
    for (int side = 0; side < 2; side++) {
      Optional<Fingers> own =
          Hand.of(motion.rig().reference(), side).map(hand -> new Fingers(motion, hand));
      Optional<Hand> model = Hand.of(source, side).filter(hand -> copied || isPosed(source, hand));
      if (own.isPresent() && !copied) {
        own.get().roll(side, Hand.roll(source, side));
      }
      if (own.isPresent() && model.isEmpty()) {
        own.get().relax(side);
      } else if (own.isPresent() && !copied) {
        own.get().follow(source, model.get());
      }
    }
  }

  private static boolean isPosed(BodyModel source, Hand hand) {
    return hand.fingers().stream()
        .flatMap(List::stream)
        .anyMatch(
            joint ->
                Arrays.stream(source.sampledFrames())
                    .anyMatch(frame -> source.clip().rotation(frame, joint).angle() > UNPOSED));
  }

  /** Limbs are retargeted as if both hands rested alike, but palms rest facing down or forward. */
  private void roll(int side, double wanted) {
    LimbJoints arm = target.limbs().arms().get(side);
    Vec3 forearm =
        neutral
            .orientation(hand.palm())
            .times(target.rest().correction(hand.palm()))
            .inverse()
            .apply(neutral.span(arm.middle(), arm.lower()).direction());
    Rotation roll = Rotation.of(forearm.times(wanted - Hand.roll(target, side)));
    for (int frame = 0; frame < motion.frames(); frame++) {
      motion.setRotation(frame, hand.palm(), motion.rotation(frame, hand.palm()).times(roll));
    }
  }

  /** A bend that the rest pose has already counts towards the relaxed one. */
  private void relax(int side) {
    Vec3 hinge = hand.axes().apply(RestPose.LEFT).times(side == 0 ? -1 : 1);
    Vec3 along = hand.axes().apply(RestPose.UP);
    int elbow = target.limbs().arms().get(side).middle();
    for (int k = 0; k < hand.fingers().size(); k++) {
      List<Integer> finger = hand.fingers().get(k);
      double curl = 1 + CASCADE * k / (hand.fingers().size() - 1);
      Vec3 before = neutral.span(elbow, finger.get(0));
      for (int bone = 0; bone < Math.min(finger.size(), RELAXED.length); bone++) {
        Vec3 own =
            bone + 1 < finger.size()
                ? neutral.span(finger.get(bone), finger.get(bone + 1))
                : before;
        double bent = Math.max(0, Rotation.between(before, own).vector().dot(hinge));
        Rotation bend = Rotation.of(hinge.times(Math.max(0, curl * RELAXED[bone] - bent)));
        turn(finger.get(bone), frame -> bend);
        before = own;
      }
    }
    List<Integer> thumb = hand.thumb();
    Vec3 spread =
        Rotation.between(neutral.span(thumb.get(0), thumb.get(thumb.size() - 1)), along).vector();
    double closing = Math.max(0, Math.min(THUMB, spread.length() - THUMB));
    turn(thumb.get(0), frame -> Rotation.of(spread.direction().times(closing)));
  }

  private void follow(BodyModel source, Hand model) {
    Rotation across = hand.axes().times(model.axes().inverse());
    double spacing = (model.fingers().size() - 1.0) / (hand.fingers().size() - 1);
    for (int k = 0; k < hand.fingers().size(); k++) {
      follow(
          hand.fingers().get(k),
          source,
          model.fingers().get((int) Math.round(k * spacing)),
          across);
    }
    follow(hand.thumb(), source, model.thumb(), across);
  }

  private void follow(List<Integer> digit, BodyModel source, List<Integer> model, Rotation across) {
    WorldPose theirs = source.limbFrames().neutral().pose();
    for (int bone = 0; bone < Math.min(digit.size(), model.size()); bone++) {
      int joint = model.get(bone);
      Rotation before = across.times(theirs.orientation(source.skeleton().joint(joint).parent()));
      Rotation after = across.times(theirs.orientation(joint)).inverse();
      turn(
          digit.get(bone),
          frame ->
              before
                  .times(source.clip().rotation(source.firstFrame() + frame, joint))
                  .times(after));
    }
  }

  /** Turns a joint from the neutral pose, by rotations in the axes of that pose's world. */
  private void turn(int joint, IntFunction<Rotation> turns) {
    Rotation back = neutral.orientation(target.skeleton().joint(joint).parent()).inverse();
    for (int frame = 0; frame < motion.frames(); frame++) {
      Rotation local = back.times(turns.apply(frame)).times(neutral.orientation(joint));
      motion.setRotation(frame, joint, target.rest().toStandard(joint, local));
    }
  }
}
