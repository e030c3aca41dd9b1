package io.warpfront.motion.internal.edit;

import io.warpfront.curve.internal.Pieces;
import io.warpfront.motion.Rotation;
import io.warpfront.motion.Vec3;
import io.warpfront.motion.internal.body.BodyModel;
import io.warpfront.motion.internal.body.RestPose;
import io.warpfront.motion.internal.math.Ease;
import io.warpfront.motion.internal.math.EulerAngles;
import io.warpfront.motion.internal.math.RotationMath;
import io.warpfront.motion.internal.math.Track;
import io.warpfront.motion.internal.math.Vec3Math;
import io.warpfront.motion.internal.retarget.Retarget;
import io.warpfront.shape.FrameRange;
import java.util.Arrays;

/**
 * The root's motion in a Y-up world, split so that it can be mixed: its position, its heading (the
 * unrolled turn about the vertical) and its tilt (what is left of the orientation). Mutable.
 *
 * @param position three channels
 * @param heading one channel
 * @param tilt a quaternion of any length, whose sign is continuous
 */
public record RootPath(Track position, Track heading, Track tilt) {
  /** A round that turns by less than this, in radians, only shows rounding. */
  private static final double ROUNDED = 0.005;

  public RootPath(int frames) {
    this(new Track(frames, 3), new Track(frames, 1), new Track(frames, 4));
  }

  /** A body's path over a range of frames, with its lengths scaled. */
  public static RootPath of(BodyModel body, FrameRange range, double scale) {
    RootPath path = new RootPath(range.to() - range.from() + 1);
    Rotation[] orientations = new Rotation[path.frames()];
    Pieces.forEachIndex(
        path.frames(),
        k -> {
          orientations[k] = body.rootOrientation(range.from() + k);
          path.position.set(k, body.rootPosition(range.from() + k).times(scale));
        });
    double heading = RotationMath.twist(orientations[0], RestPose.UP);
    for (int k = 0; k < path.frames(); k++) {
      heading = RotationMath.heading(orientations[k], heading);
      path.heading.set(k, 0, heading);
      path.addTilt(k, Rotation.about(1, -heading).times(orientations[k]), 1, Math.max(0, k - 1));
    }
    return path;
  }

  /** A source's path at the given rising, fractional frames, in the unit of its reference. */
  public static RootPath of(Retarget source, double[] frames) {
    FrameRange range = source.source().framesAround(frames[0], frames[frames.length - 1]);
    double[] local = Arrays.stream(frames).map(frame -> frame - range.from()).toArray();
    return of(source.source(), range, source.scale()).sampled(local);
  }

  public int frames() {
    return position.frames();
  }

  RootPath sampled(double[] frames) {
    return new RootPath(position.sampled(frames), heading.sampled(frames), tilt.sampled(frames));
  }

  /** The frames {@code from} to {@code to} of this path walked over and over, from its start. */
  public RootPath repeated(int from, int to) {
    int period = frames() - 1;
    int count = to - from + 1;
    RootPath path = new RootPath(new Track(count, 3), new Track(count, 1), tilt.repeated(from, to));
    Track ownSteps = steps();
    Track steps = new Track(count - 1, 3);
    path.heading.set(0, 0, heading.get(0, 0));
    for (int k = 0; k < count - 1; k++) {
      int step = (from + k) % period;
      steps.set(k, ownSteps.get(step));
      double turn = heading.get(step + 1, 0) - heading.get(step, 0);
      path.heading.set(k + 1, 0, path.heading.get(k, 0) + turn);
    }
    path.walk(Vec3Math.with(position.get(0), 1, position.get(from % frames()).y()), steps);
    return path;
  }

  /** As {@link Track#folded}, from this path's start, and gaining {@code rise} in height. */
  RootPath folded(double rise) {
    int period = frames() / 2;
    RootPath path = new RootPath(period + 1);
    Track ownSteps = steps();
    Track steps = new Track(period, 3);
    double straight = EulerAngles.unwrap(0, netTurn() / 2);
    double turn = Math.abs(netTurn() / 2 - straight) < ROUNDED ? straight : netTurn() / 2;
    for (int k = 0; k <= period; k++) {
      double share = Ease.between(0, period, k);
      path.heading.set(
          k, 0, (1 - share) * (heading.get(period + k, 0) - turn) + share * heading.get(k, 0));
      path.position.set(
          k, 1, (1 - share) * (position.get(period + k, 1) - rise) + share * position.get(k, 1));
      path.setTilt(k, RotationMath.towards(tilt(period + k), tilt(k), share));
      if (k > 0) {
        Vec3 step =
            Vec3Math.towards(
                ownSteps.get(period + k - 1),
                ownSteps.get(k - 1),
                Ease.between(0, period, k - 0.5));
        steps.set(k - 1, Vec3Math.with(step, 1, path.position.change(k - 1, k).y()));
      }
    }
    path.alignTiltSigns();
    path.walk(Vec3Math.with(position.get(0), 1, path.position.get(0, 1)), steps);
    return path;
  }

  /** The way from the first place to the last. */
  public Vec3 travel() {
    return position.change(0, frames() - 1);
  }

  /** The change of heading from the first frame to the last. */
  public double netTurn() {
    return heading.get(frames() - 1, 0) - heading.get(0, 0);
  }

  /** Turns the whole path about the vertical through its start. */
  public void turn(double angle) {
    Track steps = steps();
    for (int frame = 0; frame < frames(); frame++) {
      heading.set(frame, 0, heading.get(frame, 0) + angle);
    }
    walk(position.get(0), steps);
  }

  public void raise(double height) {
    for (int frame = 0; frame < frames(); frame++) {
      position.add(frame, RestPose.UP.times(height));
    }
  }

  /** The heading as a rotation. */
  Rotation facing(int frame) {
    return Rotation.about(1, heading.get(frame, 0));
  }

  public Rotation tilt(int frame) {
    Vec3 axis = tilt.get(frame);
    double w = tilt.get(frame, 3);
    double norm = Math.sqrt(axis.dot(axis) + w * w);
    return new Rotation(w / norm, axis.x() / norm, axis.y() / norm, axis.z() / norm);
  }

  public Rotation orientation(int frame) {
    return facing(frame).times(tilt(frame));
  }

  public void setTilt(int frame, Rotation rotation) {
    tilt.set(frame, RotationMath.imaginary(rotation));
    tilt.set(frame, 3, rotation.w());
  }

  /** Makes the sign of the tilt's quaternion continuous again, after tilts were set. */
  public void alignTiltSigns() {
    for (int frame = 1; frame < frames(); frame++) {
      Rotation own = tilt(frame);
      if (tilt(frame - 1).inverse().times(own).w() < 0) {
        setTilt(frame, new Rotation(-own.w(), -own.x(), -own.y(), -own.z()));
      }
    }
  }

  /** Adds a multiple of a quaternion to a frame's, with the sign of that in frame {@code like}. */
  public void addTilt(int frame, Rotation rotation, double weight, int like) {
    double agreement =
        tilt.get(like).dot(RotationMath.imaginary(rotation)) + tilt.get(like, 3) * rotation.w();
    double signed = agreement < 0 ? -weight : weight;
    tilt.add(frame, RotationMath.imaginary(rotation).times(signed));
    tilt.set(frame, 3, tilt.get(frame, 3) + signed * rotation.w());
  }

  /** The travel from each frame to the next, in the body's own frame. */
  public Track steps() {
    Track steps = new Track(frames() - 1, 3);
    Pieces.forEachIndex(
        steps.frames(),
        k -> steps.set(k, facingInStep(k).inverse().apply(position.change(k, k + 1))));
    return steps;
  }

  /** Sets the positions by taking steps, in the body's own frame, from a starting place. */
  public void walk(Vec3 start, Track steps) {
    position.set(0, start);
    for (int k = 0; k < frames() - 1; k++) {
      position.set(k + 1, position.get(k).plus(facingInStep(k).apply(steps.get(k))));
    }
  }

  private Rotation facingInStep(int step) {
    return Rotation.about(1, (heading.get(step, 0) + heading.get(step + 1, 0)) / 2);
  }
}
