package io.warpfront.motion.internal.body;

import io.warpfront.motion.Clip;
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
    if (bodyLeaps(held)) {
      return held + 1;
    }
    return rootLeapsFromRest(held) ? settled(held + 1) : 0;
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
    return JointChannels.turn(clip, at(frame), at(frame + 1), joint);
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
