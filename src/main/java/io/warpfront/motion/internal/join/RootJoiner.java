package io.warpfront.motion.internal.join;

import io.warpfront.motion.Rotation;
import io.warpfront.motion.Vec3;
import io.warpfront.motion.internal.edit.RootPath;
import io.warpfront.motion.internal.math.Ease;
import io.warpfront.motion.internal.math.RotationMath;
import io.warpfront.motion.internal.math.Track;
import io.warpfront.motion.internal.math.Vec3Math;
import io.warpfront.shape.FrameRange;
import java.util.BitSet;
import java.util.List;
import java.util.function.IntFunction;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;

/**
 * The root's path through a join. Each clip is turned onto the course of the last one, and its
 * travel is added as steps, so its own place and direction play no part. Two clips on the same spot
 * are the exception: they were made to be mixed as they stand.
 */
final class RootJoiner {
  /** A root that stays within this share of a leg, along the ground, is on one spot. */
  private static final double SPOT = 0.4;

  /** A stance may turn the hips by this much, in radians, while the character faces one way. */
  private static final double STANCE = Math.toRadians(60);

  /** Steps that differ by these shares are surely one take's, and surely not. */
  private static final double[] ONE_TAKE = {0.02, 0.06};

  private final RootPath root;
  private final List<JoinedClip> clips;
  private final JoinClock clock;
  private final double leg;
  private final Track steps;
  private final BitSet onTheSpot = new BitSet();

  /** The last clip's own path, and the turn that it was given. */
  private RootPath last = new RootPath(0);

  private double turn;

  /** Fills a path of zeros. */
  RootJoiner(RootPath root, List<JoinedClip> clips, JoinClock clock, double leg) {
    this.clips = clips;
    this.root = root;
    this.clock = clock;
    this.leg = leg;
    this.steps = new Track(root.frames() - 1, 3);
  }

  /** Adds the next clip's path over the frames of its span. */
  void add(int clip, RootPath own) {
    int start = clock.span(clip).from();
    int lastStart = clock.span(Math.max(0, clip - 1)).from();
    if (clip > 0) {
      double gap = meanGap(clip, f -> root.heading().get(f, 0), k -> own.heading().get(k, 0));
      double ownGap = Math.IEEEremainder(gap - turn, 2 * Math.PI);
      Vec3 spot = last.position().get(0);
      onTheSpot.set(
          clip - 1, Math.abs(ownGap) < STANCE && staysAt(last, spot) && staysAt(own, spot));
      boolean oneSet =
          Math.abs(ownGap) < STANCE
              && clips
                  .get(clip - 1)
                  .loop()
                  .flatMap(one -> clips.get(clip).loop().map(one::sharesAxesWith))
                  .orElse(false);
      turn = onTheSpot.get(clip - 1) || oneSet ? gap - ownGap : gap + courseCorrection(clip, own);
    }
    Track ownSteps = own.steps();
    for (int k = 0; k < own.frames(); k++) {
      int frame = start + k;
      double weight = clock.arrival(clip, frame);
      double heading = root.heading().get(frame, 0);
      root.heading().set(frame, 0, heading + weight * (own.heading().get(k, 0) + turn - heading));
      root.position()
          .set(frame, Vec3Math.towards(root.position().get(frame), own.position().get(k), weight));
      root.setTilt(
          frame,
          RotationMath.towards(weight < 1 ? root.tilt(frame) : own.tilt(k), own.tilt(k), weight));
      if (k < ownSteps.frames()) {
        steps.set(
            frame,
            Vec3Math.towards(steps.get(frame), ownSteps.get(k), clock.arrival(clip, frame + 0.5)));
      }
    }
    if (clip > 0 && onTheSpot.get(clip - 1)) {
      FrameRange passage = clock.overlap(clip - 1);
      IntFunction<Vec3> place =
          f ->
              Vec3Math.towards(
                  last.position().get(f - lastStart),
                  own.position().get(f - start),
                  clock.arrival(clip, f));
      for (int frame = passage.from(); frame < passage.to(); frame++) {
        double facing = (root.heading().get(frame, 0) + root.heading().get(frame + 1, 0)) / 2;
        steps.set(
            frame,
            Rotation.about(1, turn - facing)
                .apply(place.apply(frame + 1).minus(place.apply(frame))));
      }
    }
    last = own;
  }

  /**
   * What to add to the turn that lines up the hips in the passage into a clip, so that the courses
   * line up instead. Where both paths are one take, the hips tell it exactly.
   */
  private double courseCorrection(int clip, RootPath own) {
    FrameRange passage = clock.overlap(clip - 1);
    int lead = passage.from() - clock.span(clip - 1).from();
    Track before = last.steps();
    Track after = own.steps();
    double apart = 0;
    double travel = Double.MIN_NORMAL;
    for (int k = 0; k < passage.to() - passage.from(); k++) {
      apart += before.get(lead + k).minus(after.get(k)).length();
      travel += after.get(k).length();
    }
    return (skew(clip, clip - 1, last) - skew(clip, clip, own))
        * Ease.between(ONE_TAKE[0], ONE_TAKE[1], apart / travel);
  }

  /** By how much a clip's course differs from its hips' heading, in the passage into a clip. */
  private double skew(int entering, int clip, RootPath path) {
    int start = clock.span(clip).from();
    FrameRange passage = clock.overlap(entering - 1);
    double heading = meanGap(entering, f -> path.heading().get(f - start, 0), k -> 0);
    return clips
        .get(clip)
        .course(clock.timing(clip).at((passage.from() + passage.to()) / 2.0))
        .map(course -> Math.IEEEremainder(course.bearing() - heading, 2 * Math.PI))
        .orElse(0.0);
  }

  /** Raises a clip's path to the height that the root has in the passage into it. */
  void level(int clip, RootPath own) {
    own.raise(meanGap(clip, f -> root.position().get(f, 1), k -> own.position().get(k, 1)));
  }

  /** Whether both clips of a passage stay on one spot, where no foot is to be pinned. */
  boolean isOnTheSpot(int passage) {
    return onTheSpot.get(passage);
  }

  /** Takes the steps. Heights are mixed as they are, so the floor stays where it is. */
  void finish() {
    for (int step = 0; step < steps.frames(); step++) {
      steps.set(step, 1, root.position().change(step, step + 1).y());
    }
    root.walk(root.position().get(0), steps);
  }

  private boolean staysAt(RootPath path, Vec3 spot) {
    return IntStream.range(0, path.frames())
        .allMatch(
            k -> Vec3Math.with(path.position().get(k).minus(spot), 1, 0).length() < SPOT * leg);
  }

  /**
   * How much a value of the motion so far exceeds that of a clip, in the middle of its passage.
   *
   * @param own by the frames of the clip's span
   */
  private double meanGap(int clip, IntToDoubleFunction earlier, IntToDoubleFunction own) {
    FrameRange passage = clock.overlap(clip - 1);
    double sum = 0;
    double total = 0;
    for (int frame = passage.from(); frame <= passage.to(); frame++) {
      double weight = clock.arrival(clip, frame) * (1 - clock.arrival(clip, frame)) + 1e-9;
      sum += weight * (earlier.applyAsDouble(frame) - own.applyAsDouble(frame - passage.from()));
      total += weight;
    }
    return sum / total;
  }
}
