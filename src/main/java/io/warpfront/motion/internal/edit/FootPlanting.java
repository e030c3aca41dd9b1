package io.warpfront.motion.internal.edit;

import io.warpfront.curve.Note;
import io.warpfront.curve.internal.Pieces;
import io.warpfront.curve.internal.Setting;
import io.warpfront.motion.Vec3;
import io.warpfront.motion.internal.body.BodyModel;
import io.warpfront.motion.internal.body.Leg;
import io.warpfront.motion.internal.clip.Hierarchy;
import io.warpfront.motion.internal.math.Track;
import io.warpfront.motion.internal.math.Vec3Math;
import java.util.function.IntToDoubleFunction;

/**
 * Keeps planted feet planted. Mixing joint angles does not mix the places of the feet, so they slip
 * and sink. First the root gives way, which bends no joint; then each leg takes up what is left.
 *
 * <p>Every correction is the difference between the wanted footing and the motion's own, so it
 * vanishes when a blend nears one of its sources, and none depends on a threshold.
 */
public final class FootPlanting {
  /** σ, in seconds, of every correction, so that none adds a jolt. */
  private static final double GENTLE = 0.02;

  /** The seconds in which a lifted foot forgets where it was held. */
  private static final double RELEASE = 0.1;

  /** The largest share of the travel that the legs are asked to make up. */
  private static final double MOST_STRETCH = 0.25;

  /** A foot that was too quick to count as planted may count once the root has given way. */
  private static final int PASSES = 4;

  private final EditableMotion motion;
  private final Footing wanted;
  private final IntToDoubleFunction firmness;
  private final double sigma;

  private FootPlanting(EditableMotion motion, Footing wanted, IntToDoubleFunction firmness) {
    this.motion = motion;
    this.wanted = wanted;
    this.firmness = firmness;
    this.sigma = GENTLE * motion.rate();
  }

  /**
   * Gives a motion the wanted footing.
   *
   * @param firmness 0 to allow the wanted footing's own slip, 1 to allow none
   */
  public static void plant(EditableMotion motion, Footing wanted, double firmness) {
    new FootPlanting(motion, wanted, frame -> firmness).plant(true);
  }

  /**
   * Likewise with a firmness for each frame, and with the root free to end wherever the feet take
   * it. Frames that already have the wanted footing then keep their poses.
   */
  public static void plantOnward(
      EditableMotion motion, Footing wanted, IntToDoubleFunction firmness) {
    new FootPlanting(motion, wanted, firmness).plant(false);
  }

  /**
   * Lets the foot that bears the weight carry the root, which bends no joint.
   *
   * @param sources the footing of the clips that the motion was made from
   */
  public static void followSupport(EditableMotion motion, Footing sources, double firmness) {
    for (int pass = 0; pass < PASSES; pass++) {
      Footing own = Footing.of(motion);
      new FootPlanting(motion, own, frame -> firmness * sources.grip(frame)).moveRoot(own, false);
    }
  }

  private void plant(boolean keepsTravel) {
    FootTracks feet = motion.feet();
    Track shift = moveRoot(Footing.of(motion, feet), keepsTravel);
    for (int point = 0; point < FootTracks.POINTS; point++) {
      feet.point(point).add(shift, 1);
    }
    Footing actual = Footing.of(motion, feet);
    BodyModel body = motion.rig().reference();
    int[] hips = body.legs().stream().mapToInt(Leg::hip).toArray();
    // The legs can be moved at once, unless one's hip carries the other.
    int fork = Hierarchy.commonAncestor(body.skeleton(), hips[0], hips[1]);
    Pieces.forEachTask(
        2,
        fork == hips[0] || fork == hips[1] ? 0 : motion.frames(),
        side -> {
          // Where a knee hangs straight from the root, there is no hip to aim the leg.
          if (body.isPosed(hips[side])) {
            new LegReach(motion, body.legs().get(side)).moveAnkle(hold(side, actual), sigma);
          }
        });
    motion.root().position().add(lift(Footing.SUPPORT, motion.feet()::lowest), 1);
  }

  /** The note for a body without legs. */
  public static Note skipped(BodyModel body) {
    return Note.of(
        body.clip().name() + ": found no legs, so feet were not planted; name them with ",
        Setting.KNEES);
  }

  /** Tells how far the root has moved. */
  private Track moveRoot(Footing actual, boolean keepsTravel) {
    Track pushes = pushes(Footing.SUPPORT, actual);
    Track shift = lift(Footing.SUPPORT, frame -> actual.height(Footing.SUPPORT, frame));
    if (keepsTravel) {
      keepTravel(pushes);
    }
    Vec3 sum = Vec3.ZERO;
    for (int frame = 1; frame < motion.frames(); frame++) {
      sum = sum.plus(Vec3Math.towards(pushes.get(frame - 1), pushes.get(frame), 0.5));
      shift.add(frame, sum);
    }
    motion.root().position().add(shift, 1);
    return shift;
  }

  /**
   * Takes from the pushes what would make the whole path longer or shorter; the legs cover that.
   */
  private void keepTravel(Track pushes) {
    Track path = motion.root().position().smoothed(sigma);
    Track steps = new Track(motion.frames(), 3);
    double gained = 0;
    double travel = 0;
    for (int frame = 0; frame < motion.frames(); frame++) {
      int from = Math.min(frame, motion.frames() - 2);
      Vec3 step = Vec3Math.with(path.change(from, from + 1), 1, 0);
      steps.set(frame, step);
      gained += pushes.get(frame).dot(step.direction());
      travel += step.length();
    }
    double stretch = travel > 0 ? -gained / travel : 0;
    pushes.add(steps, Math.max(-MOST_STRETCH, Math.min(MOST_STRETCH, stretch)));
  }

  /**
   * How far to move a foot. Its pushes add up while it is planted and fade while it is lifted; the
   * mean of doing so forwards and backwards in time shares the shift between landing and leaving.
   */
  private Track hold(int side, Footing actual) {
    Track pushes = pushes(side, actual);
    Track shift = lift(side, frame -> actual.height(side, frame));
    int last = motion.frames() - 1;
    for (int direction : new int[] {1, -1}) {
      Vec3 sum = Vec3.ZERO;
      for (int frame = direction > 0 ? 1 : last - 1;
          frame >= 0 && frame <= last;
          frame += direction) {
        Vec3 push = Vec3Math.towards(pushes.get(frame - direction), pushes.get(frame), 0.5);
        double kept = Math.exp((wanted.contact(side, frame) - 1) / (RELEASE * motion.rate()));
        sum = sum.plus(push.times(direction)).times(kept);
        shift.add(frame, sum.times(0.5));
      }
    }
    return shift;
  }

  /** The velocity, in the world, that would take a foot's slip to the wanted one. */
  private Track pushes(int foot, Footing actual) {
    Track pushes = new Track(motion.frames(), 3);
    Pieces.forEachIndex(
        motion.frames(),
        frame -> {
          Vec3 push =
              wanted
                  .slip(foot, frame)
                  .times(1 - firmness.applyAsDouble(frame))
                  .minus(actual.slip(foot, frame));
          double contact = wanted.contact(foot, frame);
          pushes.set(
              frame,
              motion
                  .root()
                  .facing(frame)
                  .apply(push)
                  .times(contact * contact * wanted.grip(frame)));
        });
    return pushes.smooth(sigma);
  }

  /** The rise that would take a foot to the wanted height. */
  private Track lift(int foot, IntToDoubleFunction height) {
    Track lift = new Track(motion.frames(), 3);
    for (int frame = 0; frame < motion.frames(); frame++) {
      lift.set(frame, 1, wanted.height(foot, frame) - height.applyAsDouble(frame));
    }
    return lift.smooth(sigma);
  }
}
