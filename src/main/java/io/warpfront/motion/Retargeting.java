package io.warpfront.motion;

import io.warpfront.curve.InputException;
import io.warpfront.motion.internal.body.BodyModel;
import io.warpfront.motion.internal.character.CharacterPlayer;
import io.warpfront.motion.internal.edit.Rounds;
import io.warpfront.motion.internal.export.RootMotion;
import java.util.Comparator;

/**
 * Puts clips on one character, each in its own timing. The character keeps its bones, its soles
 * stand on the floor, and a loop stays a loop. Immutable.
 *
 * <pre>{@code
 * Retargeting hero = Retargeting.onto(Clips.readCharacter(Path.of("hero.glb")));
 * Clip walking = hero.play(Clips.read(Path.of("walk.bvh")));
 * }</pre>
 */
public final class Retargeting {
  /** A knee pass within these seconds of a loop's start is its start. */
  private static final double IN_PHASE = 0.002;

  private final Body character;
  private final ClipOptions options;

  private Retargeting(Body character, ClipOptions options) {
    this.character = character;
    this.options = options;
  }

  /** Finds the character's limbs by their names or their shape. */
  public static Retargeting onto(Clip character) {
    return onto(character, ClipOptions.defaults());
  }

  /**
   * Takes a character's skeleton in its rest pose. Its motion counts only if that pose does not
   * stand, as in a BVH file whose bones all lie along one axis.
   *
   * @param options their map, knees and up axes hold for the character as A and each clip as B
   * @throws InputException if neither the rest pose nor a motion shows how the character stands
   */
  public static Retargeting onto(Clip character, ClipOptions options) {
    Body resting = Body.of(atRest(character), options);
    boolean stands = resting.hasLegs() && resting.model().rest().stands();
    Body moving = stands ? resting : Body.of(character, options);
    if (!stands
        && moving.hasLegs()
        && moving.model().posedJoints().stream().noneMatch(moving.model()::turns)) {
      throw new InputException(
          character.name()
              + " does not stand in its rest pose, and has no motion that shows how it does; export"
              + " it in a T-pose");
    }
    return new Retargeting(moving.hasLegs() ? moving : resting, options);
  }

  /**
   * The character playing a clip, at the clip's rate and under its name. If a root bone carries the
   * clip's travel and the character has one too, that carries the result's.
   *
   * @throws InputException if neither the joints nor the limbs correspond
   */
  public Clip play(Clip clip) {
    BodyModel rig = character.model();
    BodyModel source = Body.of(clip, options.forB()).model();
    Clip played = CharacterPlayer.play(rig, source);
    if (rig.hasLegs() && source.hasLegs() && Rounds.isLoop(source) && startsAtAKneePass(source)) {
      played = fromKneePass(rig.playing(played));
    }
    if (!rig.rootMotionBones().isEmpty() && RootMotion.isOnABone(source)) {
      played = RootMotion.onBone(rig.playing(played));
    }
    return played.withNotes(rig.guessNotes().and(source.notes()));
  }

  private static boolean startsAtAKneePass(BodyModel loop) {
    return Gait.of(loop).passesAround().stream().anyMatch(frame -> isAtStart(loop, frame));
  }

  /** Long feet make a character lift its knees sooner, which would put its loops out of phase. */
  private static Clip fromKneePass(BodyModel loop) {
    int period = Rounds.period(loop);
    return Gait.of(loop).passesAround().stream()
        .min(Comparator.comparingDouble(frame -> Math.abs(Math.IEEEremainder(frame, period))))
        .filter(frame -> !isAtStart(loop, frame))
        .map(frame -> Rounds.from(loop, frame).toClip(0).withName(loop.clip().name()))
        .orElse(loop.clip());
  }

  private static boolean isAtStart(BodyModel loop, double frame) {
    return Math.abs(frame) < IN_PHASE * loop.clip().rate();
  }

  /** A skeleton without offsets has its bones in its position channels. */
  private static Clip atRest(Clip clip) {
    Skeleton skeleton = clip.skeleton();
    ClipBuilder rest = new ClipBuilder(skeleton, 2);
    boolean bare = skeleton.joints().stream().skip(1).allMatch(j -> j.offset().length() == 0);
    for (int joint = 1; bare && joint < skeleton.size(); joint++) {
      rest.setOffset(0, joint, clip.offset(0, joint));
      rest.setOffset(1, joint, clip.offset(0, joint));
    }
    return rest.build(clip.rate()).withName(clip.name());
  }
}
