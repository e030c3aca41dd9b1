package io.warpfront.motion.internal.edit;

import io.warpfront.curve.internal.Pieces;
import io.warpfront.motion.Rotation;
import io.warpfront.motion.Vec3;
import io.warpfront.motion.internal.body.FootContact;
import io.warpfront.motion.internal.math.Ease;
import io.warpfront.motion.internal.math.Track;
import io.warpfront.motion.internal.math.Vec3Math;
import java.util.function.IntFunction;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;

/**
 * How a motion meets the ground, frame by frame: for the left foot, the right, and whichever of
 * them bears the weight. Footings can be averaged, which tells what a blend's feet should do.
 */
public final class Footing {
  /** The index of whichever foot bears the weight; 0 and 1 are left and right. */
  static final int SUPPORT = 2;

  /** σ, in seconds, that takes capture noise out of the feet's velocities. */
  private static final double NOISE = 0.015;

  /** The speed, in leg lengths a second, of a foot that is surely not planted. */
  private static final double MOVING = 1.0;

  private static final int CONTACT = 3;
  private static final int HEIGHT = 4;
  private static final int TREADING = 5;

  /** The mean speed, in leg lengths a second, above which the ground passes under the feet. */
  private static final double TREADMILL = 0.2;

  /**
   * The slip's three channels, then the contact, the height, and whether the walk is on the spot.
   */
  private final Track[] tracks = new Track[3];

  /** All zeros, to be added to. */
  public Footing(int frames) {
    for (int foot = 0; foot < tracks.length; foot++) {
      tracks[foot] = new Track(frames, TREADING + 1);
    }
  }

  public static Footing of(EditableMotion motion) {
    return of(motion, motion.feet());
  }

  static Footing of(EditableMotion motion, FootTracks feet) {
    Track[] velocities = velocities(feet, motion);
    Footing footing = new Footing(motion.frames());
    double unit = motion.rig().reference().rest().size() / motion.rate();
    boolean treads = treads(motion, feet, velocities, unit);
    Pieces.forEachIndex(
        motion.frames(),
        frame -> {
          for (int foot = 0; foot <= SUPPORT; foot++) {
            footing.measure(foot, frame, feet, velocities, unit);
            footing.tracks[foot].set(frame, TREADING, treads ? 1 : 0);
          }
        });
    return footing;
  }

  private void measure(int foot, int frame, FootTracks feet, Track[] velocities, double unit) {
    int from = foot == SUPPORT ? 0 : 2 * foot;
    int to = foot == SUPPORT ? FootTracks.POINTS : from + 2;
    IntFunction<Vec3> velocity = point -> velocities[point].get(frame);
    FootContact contact =
        FootContact.of(from, to, point -> velocity.apply(point).length() / unit, velocity);
    double lowest = Double.POSITIVE_INFINITY;
    for (int point = from; point < to; point++) {
      lowest = Math.min(lowest, feet.point(point).get(frame).y());
    }
    tracks[foot].set(frame, Vec3Math.with(contact.value(), 1, 0));
    tracks[foot].set(frame, CONTACT, contact.firmness(MOVING));
    tracks[foot].set(frame, HEIGHT, lowest);
  }

  public void add(Footing other, double weight) {
    for (int foot = 0; foot < tracks.length; foot++) {
      tracks[foot].add(other.tracks[foot], weight);
    }
  }

  /** Adds a shorter footing that starts at one of these frames, with a weight for each of them. */
  public void add(Footing other, int start, IntToDoubleFunction weights) {
    for (int k = 0; k < other.tracks[0].frames(); k++) {
      double weight = weights.applyAsDouble(start + k);
      for (int foot = 0; foot < tracks.length; foot++) {
        for (int c = 0; c < tracks[foot].width(); c++) {
          double sum = tracks[foot].get(start + k, c) + weight * other.tracks[foot].get(k, c);
          tracks[foot].set(start + k, c, sum);
        }
      }
    }
  }

  /** How far the foot's stiller end moves along the ground in a frame, in the body's own frame. */
  Vec3 slip(int foot, int frame) {
    return tracks[foot].get(frame);
  }

  /** From 0 for a moving foot to 1 for a planted one. */
  double contact(int foot, int frame) {
    return tracks[foot].get(frame, CONTACT);
  }

  /** The height of the foot's lower end; for {@link #SUPPORT}, of the lower foot's. */
  double height(int foot, int frame) {
    return tracks[foot].get(frame, HEIGHT);
  }

  /** 1 where feet may be held to the ground; 0 once a walk on the spot has much of a share. */
  double grip(int frame) {
    return Ease.between(0.1, 0, tracks[SUPPORT].get(frame, TREADING));
  }

  /** Whether the lower foot keeps sliding one way under a body that stays where it is. */
  private static boolean treads(
      EditableMotion motion, FootTracks feet, Track[] velocities, double unit) {
    Vec3 ground = Vec3.ZERO;
    for (int frame = 0; frame < motion.frames(); frame++) {
      int lowest = 0;
      for (int point = 1; point < FootTracks.POINTS; point++) {
        lowest =
            feet.point(point).get(frame, 1) < feet.point(lowest).get(frame, 1) ? point : lowest;
      }
      ground = ground.plus(velocities[lowest].get(frame));
    }
    double passed = Vec3Math.with(ground, 1, 0).length();
    if (!(passed > TREADMILL * unit * motion.frames())) {
      return false;
    }
    Track steps = motion.root().steps();
    Vec3 travel =
        IntStream.range(0, steps.frames()).mapToObj(steps::get).reduce(Vec3.ZERO, Vec3::plus);
    return Vec3Math.with(travel, 1, 0).length() < passed / 4;
  }

  /** Of each point of the feet, in the body's own frame. */
  private static Track[] velocities(FootTracks feet, EditableMotion motion) {
    Track[] paths = new Track[FootTracks.POINTS];
    Track[] velocities = new Track[FootTracks.POINTS];
    for (int point = 0; point < FootTracks.POINTS; point++) {
      paths[point] = feet.point(point).smoothed(NOISE * motion.rate());
      velocities[point] = new Track(motion.frames(), 3);
    }
    Pieces.forEachIndex(
        motion.frames(),
        frame -> {
          int before = Math.max(0, frame - 1);
          int after = Math.min(motion.frames() - 1, frame + 1);
          Rotation toBody = motion.root().facing(frame).inverse();
          for (int point = 0; point < FootTracks.POINTS; point++) {
            Vec3 change = paths[point].change(before, after).times(1.0 / (after - before));
            velocities[point].set(frame, toBody.apply(change));
          }
        });
    return velocities;
  }
}
