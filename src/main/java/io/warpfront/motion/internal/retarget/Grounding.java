package io.warpfront.motion.internal.retarget;

import io.warpfront.curve.internal.Quantiles;
import io.warpfront.motion.Vec3;
import io.warpfront.motion.internal.body.BodyModel;
import io.warpfront.motion.internal.body.FootContact;
import io.warpfront.motion.internal.math.Ease;
import io.warpfront.motion.internal.math.Track;
import io.warpfront.motion.internal.math.Vec3Math;
import java.util.Arrays;
import java.util.function.IntFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

/**
 * Moves a retargeted body so that its feet meet the ground as the source's do. Limbs of other
 * proportions at the same angles put the feet elsewhere, so a path that is merely scaled would let
 * them slide, float and sink. Only the root moves, which changes no angle.
 */
final class Grounding {
  /** σ, in seconds, that keeps capture noise and jolts out of the correction. */
  private static final double GENTLE = 0.02;

  /** σ, in seconds, over which a foot is brought to its height. */
  private static final double SETTLING = 0.15;

  /** The speed, in leg lengths a second, of a foot that is surely not planted. */
  private static final double MOVING = 1.5;

  /** Points this many leg lengths higher than the lowest bear a third as much. */
  private static final double LOW = 0.02;

  /**
   * The share of the frames in which a point is lower than where it is taken to touch the floor.
   */
  private static final double SUNK = 0.1;

  /**
   * σ, in seconds, over which the body is seen to travel, and the speeds that tell that it does.
   */
  private static final double SLOW = 0.7;

  private static final double[] TRAVELLING = {0.05, 0.25};

  /** A body that ends further than this from its start, in leg lengths, has not come back. */
  private static final double RETURNED = 0.3;

  /** The ankle and the ball of the left foot, and then of the right. */
  static final int POINTS = 4;

  private final Track[] model;
  private final Track[] actual;

  /** The speed of each of the model's points, in leg lengths a second. */
  private final Track speeds;

  private final double size;
  private final double rate;
  private final int frames;

  /**
   * Takes the paths of the four points in a Y-up world and in the target's unit.
   *
   * @param model the source's
   * @param actual the target's, with its hips where the source's are
   */
  Grounding(Track[] model, Track[] actual, double size, double rate) {
    this.model = model;
    this.actual = actual;
    this.size = size;
    this.rate = rate;
    this.frames = model[0].frames();
    this.speeds = new Track(frames, POINTS);
    for (int point = 0; point < POINTS; point++) {
      Track path = model[point].smoothed(GENTLE * rate);
      for (int frame = 0; frame < frames; frame++) {
        int to = Math.max(1, frame);
        speeds.set(frame, point, path.change(to - 1, to).length() * rate / size);
      }
    }
  }

  /**
   * The joints of a body that are the four points. Ankles stand in unless both bodies have toes.
   */
  static int[] joints(BodyModel body, BodyModel other) {
    boolean toes = other.legs().stream().allMatch(leg -> leg.ball() != leg.ankle());
    return body.legs().stream()
        .flatMapToInt(leg -> IntStream.of(leg.ankle(), toes ? leg.ball() : leg.ankle()))
        .toArray();
  }

  /** How far to move the target in each frame, given its points' joints and its hips' path. */
  Track shifts(BodyModel target, int[] joints, Track hips) {
    Track shifts = new Track(frames, 3);
    Track pushes = pushes();
    Track drift = pushes.smoothed(SLOW * rate);
    Track path = hips.smoothed(SLOW * rate);
    Vec3 sum = Vec3.ZERO;
    for (int frame = 1; frame < frames; frame++) {
      // A body that stays on the spot must not wander off on the sum of its corrections.
      double speed = Vec3Math.with(path.change(frame - 1, frame), 1, 0).length() * rate / size;
      double resting = Ease.between(TRAVELLING[1], TRAVELLING[0], speed);
      sum = sum.plus(pushes.get(frame)).minus(drift.get(frame).times(resting));
      shifts.set(frame, sum);
    }
    // A cycle on the spot must end where it began, to be played over and over.
    double away = Vec3Math.with(hips.change(0, frames - 1), 1, 0).length() / size;
    Vec3 excess = Vec3Math.with(sum, 1, 0).times(Ease.between(RETURNED, 0, away) / (frames - 1));
    for (int frame = 1; frame < frames; frame++) {
      shifts.add(frame, excess.times(-frame));
    }
    // The pushes keep a planted foot from bobbing, and the lifts keep its height right in the long
    // run.
    Track lifts = lifts(target, joints);
    for (int frame = 0; frame < frames; frame++) {
      lifts.set(frame, 1, lifts.get(frame, 1) - shifts.get(frame, 1));
    }
    shifts.add(lifts.smoothed(SETTLING * rate), 1);
    return shifts.smoothed(GENTLE * rate);
  }

  /** For each frame, the step that gives the stillest point the model's own. */
  private Track pushes() {
    Track pushes = new Track(frames, 3);

    for (int frame = 1; frame < frames; frame++) {
      int now = frame;
      IntFunction<Vec3> miss =
          point -> model[point].change(now - 1, now).minus(actual[point].change(now - 1, now));
      FootContact contact = FootContact.of(0, POINTS, point -> speeds.get(now, point), miss);
      pushes.set(frame, contact.value().times(contact.firmness(MOVING)));
    }
    return pushes;
  }

  /** The rise that puts the lowest points as far above the target's floor as the model's are. */
  private Track lifts(BodyModel target, int[] joints) {
    double[] theirs = new double[2];
    double[] ours = new double[2];
    for (int end = 0; end < 2; end++) {
      Track left = model[end];
      Track right = model[end + 2];
      int point = end;
      theirs[end] =
          touching(
              IntStream.range(0, frames)
                  .mapToDouble(f -> Math.min(left.get(f, 1), right.get(f, 1))));
      ours[end] =
          touching(
              Arrays.stream(target.sampledFrames())
                  .mapToDouble(
                      f ->
                          Math.min(
                              target.placement(f, joints[point]).position().y(),
                              target.placement(f, joints[point + 2]).position().y())));
    }
    Track lifts = new Track(frames, 3);
    double[] clearance = new double[POINTS];
    for (int frame = 0; frame < frames; frame++) {
      for (int point = 0; point < POINTS; point++) {
        clearance[point] = model[point].get(frame, 1) - theirs[point % 2];
      }
      double least = Arrays.stream(clearance).min().orElseThrow();
      double lift = 0;
      double total = 0;
      for (int point = 0; point < POINTS; point++) {
        double weight = Math.exp((least - clearance[point]) / (LOW * size));
        lift += weight * (ours[point % 2] + clearance[point] - actual[point].get(frame, 1));
        total += weight;
      }
      lifts.set(frame, 1, lift / total);
    }
    return lifts;
  }

  private static double touching(DoubleStream heights) {
    return Quantiles.above(heights.toArray(), SUNK);
  }
}
