package io.warpfront.motion.internal.edit;

import io.warpfront.motion.Rotation;
import io.warpfront.motion.Vec3;
import io.warpfront.motion.internal.body.BodyModel;
import io.warpfront.motion.internal.body.RestPose;
import io.warpfront.motion.internal.math.Ease;
import io.warpfront.motion.internal.math.Track;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;

/**
 * Stands a retargeted motion on its soles. A foot of another shape at the same angle reaches the
 * floor sooner or later than the source's did, so each sole is given the source's clearance: first
 * by the root, which bends no joint, and then by its own leg.
 */
public final class SoleContact {
  /** σ, in seconds, of the root's and of the legs' corrections. */
  private static final double ROOT = 0.04;

  private static final double LEGS = 0.015;

  /** The legs reach in damped steps. */
  private static final int PASSES = 4;

  /** Within these seconds of any moment of a walk or a run, a foot is on the ground. */
  private static final double FOOTFALL = 0.25;

  /** Heights, in leg lengths, that are surely an error of the capture, and surely a step. */
  private static final double[] UNEVEN = {0.06, 0.1};

  /** A sole this many leg lengths higher than the other bears a third as much. */
  private static final double LOW = 0.02;

  /** A swinging foot is only kept this many leg lengths clear, and otherwise left alone. */
  private static final double CLEAR = 0.02;

  /** What a foot in the air counts for the root, beside 1 for a planted one. */
  private static final double AIRBORNE = 0.02;

  /**
   * In leg lengths: a person's longest shoe, and the height at which a foot is far from the floor.
   */
  private static final double LONGEST_FOOT = 0.4;

  private static final double LIFTED = 0.5;

  /** Tilts of a foot that is surely stepping, and surely not. */
  private static final double[] OVERTURNED = {Math.toRadians(80), Math.toRadians(150)};

  /** A sole may sink by this many leg lengths, as a real one gives way. */
  private static final double SUNK = 0.025;

  private final EditableMotion motion;
  private final Soles soles;
  private final double leg;
  private final double floor;

  /** For each foot, its wanted height above the floor, and how surely it is planted. */
  private final Track wanted;

  private final Track planted;

  private SoleContact(EditableMotion motion, BodyModel source) {
    BodyModel target = motion.rig().reference();
    this.motion = motion;
    this.soles = new Soles(target);
    this.leg = target.rest().size();
    this.floor = soles.restingFloor();
    this.wanted = new Track(motion.frames(), 2);
    this.planted = new Track(motion.frames(), 2);
    Track clearances = clearances(source, motion.rate());
    double[] frames =
        IntStream.rangeClosed(source.firstFrame(), source.lastFrame()).asDoubleStream().toArray();
    Footing footing = Footing.of(EditableMotion.sample(source, frames, motion.rate()));
    for (int frame = 0; frame < motion.frames(); frame++) {
      for (int side = 0; side < 2; side++) {
        double height = clearances.get(frame, side);
        // In a walk on the spot no foot stands still, and the lower one bears the weight.
        double lower = Ease.between(LOW, 0, height - clearances.get(frame, 1 - side));
        double contact = Math.max(footing.contact(side, frame), lower * (1 - footing.grip(frame)));
        planted.set(frame, side, contact);
        wanted.set(frame, side, leg * height * (1 - (height < 0 ? 1 : contact) * isError(height)));
      }
    }
  }

  /** Corrects a motion that has one frame for each of the source's. */
  public static void stand(EditableMotion motion, BodyModel source) {
    SoleContact contact = new SoleContact(motion, source);
    contact.levelFeet();
    for (int pass = 0; pass < PASSES; pass++) {
      contact.moveRoot();
      contact.moveLegs();
    }
    contact.clearFloor();
  }

  /** The source's soles above its floor, in leg lengths. A floor that wavers is made level. */
  private static Track clearances(BodyModel source, double rate) {
    Track heights = new Soles(source).heights(source.firstFrame(), source.lastFrame());
    double floor = Soles.floor(heights);
    double leg = source.rest().size();
    int last = heights.frames() - 1;
    int reach = (int) Math.ceil(FOOTFALL * rate);
    Track ground = new Track(last + 1, 1);
    for (int frame = 0; frame <= last; frame++) {
      double lowest = lowestNear(heights, frame, reach);
      ground.set(frame, 0, (lowest - floor) * isError((lowest - floor) / leg));
    }
    ground = ground.smoothed(reach);
    for (int frame = 0; frame <= last; frame++) {
      for (int side = 0; side < 2; side++) {
        heights.set(frame, side, (heights.get(frame, side) - floor - ground.get(frame, 0)) / leg);
      }
    }
    return heights;
  }

  private static double lowestNear(Track heights, int frame, int reach) {
    double lowest = Double.POSITIVE_INFINITY;
    for (int k = Math.max(0, frame - reach);
        k <= Math.min(heights.frames() - 1, frame + reach);
        k++) {
      lowest = Math.min(lowest, Math.min(heights.get(k, 0), heights.get(k, 1)));
    }
    return lowest;
  }

  private static double isError(double height) {
    return Ease.between(UNEVEN[1], UNEVEN[0], Math.abs(height));
  }

  /** Near the floor, a long foot tips only so far that its ends rise as a person's would. */
  private void levelFeet() {
    BodyModel body = motion.rig().reference();
    for (int side = 0; side < 2; side++) {
      int ankle = body.legs().get(side).ankle();
      double excess = 1 - LONGEST_FOOT * leg / soles.length(side);
      Vec3 sole =
          body.rest()
              .correction(ankle)
              .inverse()
              .times(body.limbFrames().axes(ankle))
              .apply(RestPose.UP);
      for (int frame = 0; frame < motion.frames() && excess > 0; frame++) {
        Vec3 up = motion.legPose(frame).orientation(ankle).inverse().apply(RestPose.UP);
        Vec3 tilt = Rotation.between(sole, up).vector();
        double share =
            excess
                * Ease.between(LIFTED * leg, 0, wanted.get(frame, side))
                * Ease.between(OVERTURNED[1], OVERTURNED[0], tilt.length());
        motion.setRotation(
            frame, ankle, motion.rotation(frame, ankle).times(Rotation.of(tilt.times(share))));
      }
    }
  }

  /** Raises the root by what a straight leg could not draw up. */
  private void clearFloor() {
    Track actual = soles.heights(motion);
    for (int frame = 0; frame < motion.frames(); frame++) {
      for (int side = 0; side < 2; side++) {
        // Stairs may lead below the floor.
        actual.set(frame, side, actual.get(frame, side) - Math.min(0, wanted.get(frame, side)));
      }
    }
    int reach = (int) Math.ceil(LEGS * motion.rate());
    Track lifts = new Track(motion.frames(), 3);
    for (int frame = 0; frame < motion.frames(); frame++) {
      lifts.set(frame, 1, Math.max(0, floor - lowestNear(actual, frame, reach) - SUNK * leg));
    }
    motion.root().position().add(lifts.smoothed(LEGS * motion.rate()), 1);
  }

  /** A weighted mean over both feet and over time, so that a leap keeps its arc. */
  private void moveRoot() {
    Track actual = soles.heights(motion);
    Track sums = new Track(motion.frames(), 2);
    for (int frame = 0; frame < motion.frames(); frame++) {
      int now = frame;
      // A foot that has sunk counts most, since a straight leg is slow to draw it up.
      IntToDoubleFunction level =
          side -> Math.min(wanted.get(now, side), actual.get(now, side) - floor);
      double least = Math.min(level.applyAsDouble(0), level.applyAsDouble(1));
      for (int side = 0; side < 2; side++) {
        double weight =
            (planted.get(frame, side) + AIRBORNE)
                * Math.exp((least - level.applyAsDouble(side)) / (LOW * leg));
        double miss = floor + wanted.get(frame, side) - actual.get(frame, side);
        sums.set(frame, 0, sums.get(frame, 0) + weight * miss);
        sums.set(frame, 1, sums.get(frame, 1) + weight);
      }
    }
    sums = sums.smoothed(ROOT * motion.rate());
    for (int frame = 0; frame < motion.frames(); frame++) {
      double lift = sums.get(frame, 0) / sums.get(frame, 1);
      motion.root().position().add(frame, RestPose.UP.times(lift));
    }
  }

  private void moveLegs() {
    double sigma = LEGS * motion.rate();
    Track actual = soles.heights(motion);
    for (int side = 0; side < 2; side++) {
      Track shifts = new Track(motion.frames(), 3);
      for (int frame = 0; frame < motion.frames(); frame++) {
        double height = actual.get(frame, side) - floor;
        double goal = wanted.get(frame, side);
        double swinging = Math.max(0, Math.min(goal, CLEAR * leg) - height);
        shifts.set(frame, 1, swinging + planted.get(frame, side) * (goal - height - swinging));
      }
      new LegReach(motion, motion.rig().reference().legs().get(side))
          .moveAnkle(shifts.smoothed(sigma), sigma);
    }
  }
}
