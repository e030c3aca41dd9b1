package io.warpfront.motion.internal.export;

import io.warpfront.motion.Rotation;
import io.warpfront.motion.Vec3;
import io.warpfront.motion.internal.body.BodyModel;
import io.warpfront.motion.internal.edit.Bearing;
import io.warpfront.motion.internal.edit.RootPath;
import io.warpfront.motion.internal.edit.Rounds;
import io.warpfront.motion.internal.math.RigidTransform;
import io.warpfront.motion.internal.math.RotationMath;
import io.warpfront.motion.internal.math.Track;
import io.warpfront.motion.internal.math.Vec3Math;
import java.util.OptionalInt;
import java.util.stream.IntStream;

/**
 * Where a body goes and which way it turns, without the sway of its hips. If a root-motion bone
 * carries the body, this is that bone's path. A loop travels at an even pace along a line or an
 * arc. Of any other clip it is the hips' smoothed path.
 */
final class Travel {
  /** σ, in seconds, that takes out the sway of a stride. */
  private static final double STRIDE = 0.4;

  /** The most that counts as sway, in leg lengths and in radians. A sharp stop is travel. */
  private static final double SWAY = 0.15;

  private static final double SWING = Math.toRadians(30);

  /** Hips that stray further than this from a path, in leg lengths, do not follow it. */
  private static final double STRAY = 0.7;

  /** A clip that turns by more than this has no one bearing. */
  private static final double TURNING = Math.toRadians(45);

  /** The seconds in which such a clip shows which way it sets out. */
  private static final double OPENING = 0.5;

  private final BodyModel body;
  private final RootPath hips;
  private final double leg;
  private final int last;
  private final boolean loop;

  /** The root-motion bone that carries the body already, if any. */
  final OptionalInt carrier;

  private final Track places;

  /** Counted from the first frame. */
  private final Track turns;

  /** The body must have no rest pose at its ends. */
  Travel(BodyModel body) {
    this.body = body;
    this.hips = RootPath.of(body, body.frames(), 1);
    this.leg = body.rest().size();
    this.last = hips.frames() - 1;
    this.loop = Rounds.isLoop(body);
    this.carrier = carrier(body);
    boolean even = loop && follows(hips, evenPath(), leg);
    if (carrier.isPresent()) {
      this.places = path(body, carrier.getAsInt());
    } else {
      this.places = even ? evenPath() : smoothedPath();
    }
    if (carrier.isPresent() && body.turns(carrier.getAsInt())) {
      this.turns = turnsOf(carrier.getAsInt());
    } else {
      this.turns = even ? evenTurns() : smoothedTurns();
    }
  }

  static OptionalInt carrier(BodyModel body) {
    return body.rootMotionBones().stream()
        .mapToInt(Integer::intValue)
        .filter(body::shifts)
        .filter(
            bone ->
                follows(RootPath.of(body, body.frames(), 1), path(body, bone), body.rest().size()))
        .findFirst();
  }

  /** The place in a frame, and the turn since the first. */
  RigidTransform at(int frame) {
    return new RigidTransform(Rotation.about(1, turns.get(frame, 0)), places.get(frame));
  }

  boolean leavesTheSpot() {
    return IntStream.rangeClosed(0, last).anyMatch(f -> Bearing.travels(places.change(0, f), leg));
  }

  /** The heading at which the body sets out. */
  double bearing() {
    if (loop && !Bearing.isStraight(hips)) {
      return IntStream.range(0, last)
          .mapToDouble(frame -> hips.heading().get(frame, 0) - turns.get(frame, 0))
          .average()
          .orElseThrow();
    }
    Vec3 chord = Vec3Math.with(hips.travel(), 1, 0);
    double widest = Math.max(STRAY * leg, 0.1 * chord.length());
    boolean straight =
        Math.abs(hips.netTurn()) < TURNING
            && IntStream.rangeClosed(0, last)
                .mapToObj(frame -> Vec3Math.with(hips.position().change(0, frame), 1, 0))
                .allMatch(way -> Vec3Math.across(way, chord.direction()).length() < widest);
    int opening = (int) Math.max(1, Math.min(last, OPENING * body.clip().rate()));
    return Bearing.of(hips, 0, straight ? last : opening, leg);
  }

  private static boolean follows(RootPath hips, Track path, double leg) {
    return IntStream.range(0, path.frames())
        .mapToObj(frame -> hips.position().change(0, frame).minus(path.change(0, frame)))
        .allMatch(gap -> Vec3Math.with(gap, 1, 0).length() < STRAY * leg);
  }

  private static Track path(BodyModel body, int bone) {
    Track path = new Track(body.lastFrame() - body.firstFrame() + 1, 3);
    for (int k = 0; k < path.frames(); k++) {
      path.set(k, body.placement(body.firstFrame() + k, bone).position());
    }
    return path;
  }

  private Track turnsOf(int bone) {
    Track own = new Track(last + 1, 1);
    Rotation back = body.placement(0, bone).rotation().inverse();
    for (int frame = 1; frame <= last; frame++) {
      Rotation turn = body.placement(frame, bone).rotation().times(back);
      own.set(frame, 0, RotationMath.heading(turn, own.get(frame - 1, 0)));
    }
    return own;
  }

  /** A spin of whole turns is part of the action, and no change of course. */
  private double loopTurn() {
    return Math.IEEEremainder(hips.netTurn(), 2 * Math.PI);
  }

  /** The chord of an arc over a share s of a turn θ is sin(sθ/2) / sin(θ/2) of the whole one. */
  private Track evenPath() {
    Track path = new Track(last + 1, 3);
    double half = loopTurn() / 2;
    for (int frame = 0; frame <= last; frame++) {
      double share = (double) frame / last;
      double length = Math.abs(half) < 1e-9 ? share : Math.sin(share * half) / Math.sin(half);
      Vec3 chord = Rotation.about(1, (share - 1) * half).apply(hips.travel()).times(length);
      path.set(
          frame, hips.position().get(0).plus(Vec3Math.with(chord, 1, share * hips.travel().y())));
    }
    return path;
  }

  private Track evenTurns() {
    Track even = new Track(last + 1, 1);
    for (int frame = 0; frame <= last; frame++) {
      even.set(frame, 0, loopTurn() * frame / last);
    }
    return even;
  }

  private Track smoothedPath() {
    Track path = hips.position().smoothed(STRIDE * body.clip().rate());
    for (int frame = 0; frame <= last; frame++) {
      Vec3 place = hips.position().get(frame);
      Vec3 sway = Vec3Math.with(place.minus(path.get(frame)), 1, 0);
      place = place.minus(sway.direction().times(capped(sway.length(), SWAY * leg)));
      path.set(frame, Vec3Math.with(place, 1, hips.position().get(0, 1)));
    }
    return path;
  }

  private Track smoothedTurns() {
    Track smooth = hips.heading().smoothed(STRIDE * body.clip().rate());
    for (int frame = 0; frame <= last; frame++) {
      double heading = hips.heading().get(frame, 0);
      double swing = capped(heading - smooth.get(frame, 0), SWING);
      smooth.set(frame, 0, heading - swing - hips.heading().get(0, 0));
    }
    return smooth;
  }

  /** Leaves values well within ± a bound alone, and eases larger ones up to it. */
  private static double capped(double value, double bound) {
    return value / Math.pow(1 + Math.pow(value / bound, 4), 0.25);
  }
}
