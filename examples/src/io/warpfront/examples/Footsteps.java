package io.warpfront.examples;

import io.warpfront.motion.Rotation;
import io.warpfront.motion.Vec3;
import java.util.ArrayList;
import java.util.List;

/**
 * A plan of steps along +z, from standing to standing and right foot first, and where it puts each
 * foot at any time. A foot lands on its heel, lies flat, rolls over its ball and swings; whatever
 * touches the ground does not move.
 */
public final class Footsteps {
  private static final double HALF_WIDTH = 7;
  private static final double CLEARANCE = 2;
  private static final double HEEL_RISE_SECONDS = 0.32;
  private static final double TOE_DROP_SECONDS = 0.12;

  /** Radians of pitch at toe-off and at heel strike, per centimetre that the foot travels. */
  private static final double PUSH_OFF = 0.0072;

  private static final double STRIKE = 0.0022;

  /** One swing of a foot, from one place along z to another. */
  private record Step(
      int side, double lift, double land, double from, double to, double clearance) {
    double pushOff() {
      return PUSH_OFF * (to - from);
    }

    double strike() {
      return -STRIKE * (to - from);
    }
  }

  /** A foot's ankle, its pitch (toes down is positive), and how far its toes are bent up. */
  record Foot(Vec3 ankle, double pitch, double toes) {}

  private final List<Step> steps = new ArrayList<>();
  private final double[] places = new double[2];
  private double duration;

  /** Keeps both feet on the ground for a while. */
  public Footsteps stand(double seconds) {
    duration += seconds;
    return this;
  }

  /**
   * Swings the next foot, then stands on both for a moment.
   *
   * @param length how far past the other foot it lands
   * @param clearance how much higher than usual it is lifted
   */
  public Footsteps step(double length, double seconds, double clearance) {
    int side = 1 - steps.size() % 2;
    double to = places[1 - side] + length;
    steps.add(new Step(side, duration, duration + seconds, places[side], to, clearance));
    places[side] = to;
    return stand(seconds + 0.12);
  }

  double duration() {
    return duration;
  }

  /** Where along z the body is: between the feet whenever both are down, and even in between. */
  double progress(double time) {
    double progress = 0;
    for (Step step : steps) {
      double share = (time - step.lift + 0.06) / (step.land - step.lift + 0.12);
      progress += (step.to - step.from) / 2 * Math.max(0, Math.min(1, share));
    }
    return progress;
  }

  /** 1 while a foot is in the air, else 0. */
  double airborne(int side, double time) {
    return steps.stream().anyMatch(s -> s.side == side && time > s.lift && time < s.land) ? 1 : 0;
  }

  Foot foot(int side, double time) {
    Foot foot = grounded(side, 0, 0);
    for (Step step : steps) {
      if (step.side == side && time > step.lift - HEEL_RISE_SECONDS) {
        foot =
            time <= step.lift
                ? leaving(step, time)
                : time < step.land ? swinging(step, time) : landing(step, time);
      }
    }
    return foot;
  }

  private static Foot leaving(Step step, double time) {
    double share = 1 - (step.lift - time) / HEEL_RISE_SECONDS;
    return grounded(step.side, step.from, step.pushOff() * share * share * share);
  }

  private static Foot landing(Step step, double time) {
    double share = Math.min(1, (time - step.land) / TOE_DROP_SECONDS);
    return grounded(step.side, step.to, step.strike() * (1 - ease(share)));
  }

  /**
   * A cubic that leaves with the velocity of the roll and lands at rest, raised by the clearance.
   */
  private static Foot swinging(Step step, double time) {
    double seconds = step.land - step.lift;
    double s = (time - step.lift) / seconds;
    Foot start = leaving(step, step.lift);
    Foot before = leaving(step, step.lift - 1e-4);
    Foot end = landing(step, step.land);
    double carry = s * Math.pow(1 - s, 2 + 3 * seconds) * seconds / 1e-4;
    double arch = Math.pow(Math.sin(Math.PI * s), 2);
    Vec3 ankle =
        start
            .ankle
            .plus(end.ankle.minus(start.ankle).times(ease(s)))
            .plus(start.ankle.minus(before.ankle).times(carry))
            .plus(new Vec3(0, (CLEARANCE + step.clearance) * arch, 0));
    double pitch =
        start.pitch + (end.pitch - start.pitch) * ease(s) + (start.pitch - before.pitch) * carry;
    double toes = start.pitch + (start.pitch - before.pitch) * carry;
    return new Foot(ankle, pitch, toes * (1 - ease(Math.min(1, 2 * s))));
  }

  /** A foot that is pitched about its ball, or its heel, from lying flat at z. */
  private static Foot grounded(int side, double z, double pitch) {
    Vec3 flat = new Vec3(HALF_WIDTH * Figure.outward(side), -Figure.HEEL.y(), z);
    Vec3 pivot = pitch > 0 ? Figure.BALL : Figure.HEEL;
    Vec3 ankle = flat.plus(pivot).minus(Rotation.about(0, pitch).apply(pivot));
    return new Foot(ankle, pitch, Math.max(0, pitch));
  }

  private static double ease(double t) {
    return t * t * (3 - 2 * t);
  }
}
