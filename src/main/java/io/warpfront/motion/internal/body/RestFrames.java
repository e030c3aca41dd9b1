package io.warpfront.motion.internal.body;

import io.warpfront.curve.internal.Quantiles;
import io.warpfront.motion.Clip;
import io.warpfront.motion.internal.clip.ClipFrames;
import io.warpfront.motion.internal.clip.JointChannels;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;

/**
 * Finds the rest pose that an exporter put at one end of a clip. Frames are counted from that end,
 * so the start and the end are treated alike.
 */
final class RestFrames {
  private static final double STILL = 1e-6;

  /** A joint within this angle of its zero is at rest. */
  private static final double AT_REST = Math.toRadians(15);

  /** No body turns so far in one frame, and then all but stops. */
  private static final double SPIN = Math.toRadians(45);

  /**
   * The seconds over which an exporter's filter may smear the leap, and how much faster that is.
   */
  private static final double SMEAR = 0.05;

  private static final double SMEAR_RATIO = 3;

  /** A T-pose may differ from the rest pose by this much, as when it closes a rig's spread legs. */
  private static final double NEAR_REST = Math.toRadians(25);

  /** The longest rush out of a rest pose: so many seconds, or at a low rate so many frames. */
  private static final double RUSH = 0.1;

  private static final int RUSH_FRAMES = 6;

  /** A step stands out if it is this many times the usual one of so many later frames. */
  private static final double EXCEPTIONAL = 2;

  private static final int COMPARED = 16;

  private final Clip clip;
  private final int end;
  private final int direction;
  private final int last;

  /** Looks from frame {@code end} towards frame {@code other}. */
  RestFrames(Clip clip, int end, int other) {
    this.clip = clip;
    this.end = end;
    this.direction = other < end ? -1 : 1;
    this.last = Math.abs(other - end);
  }

  /** How many frames at this end are not motion. */
  int frames() {
    int held = 0;
    while (held < last && widestStep(held) < STILL) {
      held++;
    }
    if (held + 2 > last) {
      return 0;
    }
    // But for a lone first frame, a keyed snap between held poses is motion, and zeros are a
    // dropout.
    boolean loneFirst = held == 0 && direction > 0;
    if (!loneFirst && (widestStep(held + 1) < STILL || isBlank(held))) {
      return 0;
    }
    if (bodyLeaps(held) && (isNearRest(held) || isExceptional(held))) {
      return held + 1;
    }
    return rootLeapsFromRest(held) ? settled(held + 1) : rushFromRest(held);
  }

  /**
   * At a low rate a quick motion leaps in every frame, so a leap must stand out from the others.
   */
  private boolean isExceptional(int frame) {
    return wholeStep(frame) > EXCEPTIONAL * laterStep(frame + 1, 0.75);
  }

  /**
   * The frames over which the limbs rush from a rest pose to a motion that stays far from it, as
   * when an exporter blends into the first frame; 0 if they do not.
   */
  private int rushFromRest(int frame) {
    int latest = frame + (int) Math.max(RUSH_FRAMES, Math.ceil(RUSH * clip.rate()));
    if (latest + 1 >= last || widestStep(frame) < DefectFinder.LEAP || !isNearRest(frame)) {
      return 0;
    }
    double usual = laterStep(latest, 0.5);
    int end = frame;
    while (end < latest && wholeStep(end) > EXCEPTIONAL * usual) {
      end++;
    }
    boolean staysAway =
        IntStream.range(latest, Math.min(last, latest + COMPARED))
            .noneMatch(later -> farFromRest(later, 2 * NEAR_REST) < 2);
    return usual > STILL && end > frame && end < latest && staysAway ? end : 0;
  }

  /** The root may face any way. */
  private boolean isNearRest(int frame) {
    return farFromRest(frame, NEAR_REST) <= 1;
  }

  private long farFromRest(int frame, double angle) {
    return count(joint -> clip.rotation(at(frame), joint).angle() > angle);
  }

  /** The whole step that a share of the next frames do not exceed. */
  private double laterStep(int from, double share) {
    double[] steps =
        IntStream.range(from, Math.min(last, from + COMPARED))
            .mapToDouble(this::wholeStep)
            .toArray();
    return Quantiles.ranked(steps, (int) (share * (steps.length - 1)));
  }

  /** The sum of all joints' turns from a frame to the next. */
  private double wholeStep(int frame) {
    return joints().mapToDouble(joint -> step(frame, joint)).sum();
  }

  /** Whether most of the moving joints leap from a frame to the next. */
  private boolean bodyLeaps(int frame) {
    long moving = count(joint -> step(frame, joint) + step(frame + 1, joint) > STILL);
    long abrupt = count(joint -> leaps(frame, joint, STILL));
    return 2 * abrupt > moving && count(joint -> leaps(frame, joint, DefectFinder.LEAP)) > 0;
  }

  private boolean rootLeapsFromRest(int frame) {
    IntPredicate travels =
        joint -> joint == 0 || JointChannels.hasPosition(clip.skeleton().joint(joint));
    return count(joint -> clip.rotation(at(frame), joint).angle() > AT_REST) == 0
        && count(travels.and(joint -> leaps(frame, joint, SPIN))) > 0;
  }

  /** The first frame from which the limbs no longer rush from the rest pose to their places. */
  private int settled(int from) {
    int latest = Math.min(last - 1, from + (int) Math.ceil(SMEAR * clip.rate()));
    double rush = Math.max(DefectFinder.LEAP, SMEAR_RATIO * widestStep(latest));
    int frame = from;
    while (frame < latest && widestStep(frame) > rush) {
      frame++;
    }
    return frame;
  }

  private boolean isBlank(int frame) {
    return IntStream.range(0, clip.skeleton().columns())
        .allMatch(c -> clip.value(at(frame), c) == 0);
  }

  private boolean leaps(int frame, int joint, double least) {
    return step(frame, joint)
        > Math.max(least, STILL + DefectFinder.LEAP_RATIO * step(frame + 1, joint));
  }

  private double widestStep(int frame) {
    return joints().mapToDouble(joint -> step(frame, joint)).max().orElseThrow();
  }

  private double step(int frame, int joint) {
    return ClipFrames.turn(clip, at(frame), at(frame + 1), joint);
  }

  private long count(IntPredicate test) {
    return joints().filter(test).count();
  }

  private IntStream joints() {
    return IntStream.range(0, clip.skeleton().size());
  }

  private int at(int frame) {
    return end + direction * frame;
  }
}
