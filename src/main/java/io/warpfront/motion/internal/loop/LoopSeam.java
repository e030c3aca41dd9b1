package io.warpfront.motion.internal.loop;

import io.warpfront.curve.Curve;
import io.warpfront.motion.Rotation;
import io.warpfront.motion.Vec3;
import io.warpfront.motion.internal.edit.EditableMotion;
import io.warpfront.motion.internal.edit.RootPath;
import io.warpfront.motion.internal.edit.Rounds;
import io.warpfront.motion.internal.math.EulerAngles;
import io.warpfront.motion.internal.math.Track;
import io.warpfront.motion.internal.math.Vec3Math;
import io.warpfront.shape.internal.geodesic.Closure;
import java.util.List;

/**
 * Joins the ends of a cycle. The pose is closed by projecting its curve onto the closed curves,
 * which spreads the gap over the frames in which the body moves. What is left is a jump in
 * velocity, which a small bump on each side of the seam takes up.
 */
public final class LoopSeam {
  /** The seconds, on each side of the seam, over which velocities are reconciled. */
  private static final double REACH = 0.12;

  /** A cycle that turns by less than this was meant to go straight. */
  private static final double VEER = Math.toRadians(30);

  private final int period;
  private final double reach;
  private final List<List<Integer>> groups;
  private final double rise;

  /** A seam for a cycle that is to gain {@code rise} in height. */
  public LoopSeam(int period, double rate, List<List<Integer>> groups, double rise) {
    this.period = period;
    this.reach = Math.min(period / 2.0, Math.max(3, REACH * rate));
    this.groups = groups;
    this.rise = rise;
  }

  /** The turn that a cycle keeps once it is closed. */
  public static double keptTurn(RootPath root) {
    double turn = root.netTurn();
    double straight = EulerAngles.unwrap(0, turn);
    return Math.abs(turn - straight) < VEER ? straight : turn;
  }

  public void close(EditableMotion cycle) {
    groups.forEach(joints -> project(cycle, joints));
    for (int joint : cycle.posedJoints()) {
      matchVelocity(cycle.turns(joint));
      if (cycle.offsets(joint).frames() > 1) {
        closeEvenly(cycle.offsets(joint));
      }
    }
    cycle.rootMotionBones().tracks().forEach(this::closeEvenly);
    closeTilt(cycle.root());
    closePath(cycle.root());
  }

  private void closeEvenly(Track track) {
    for (int axis = 0; axis < 3; axis++) {
      setChange(track, axis, 0);
    }
    matchVelocity(track);
  }

  private void project(EditableMotion cycle, List<Integer> joints) {
    int channels = 3 * joints.size();
    double[] values = new double[(period + 1) * channels];
    for (int k = 0; k < values.length; k += 3) {
      Vec3Math.write(cycle.turns(joints.get(k % channels / 3)).get(k / channels), values, k);
    }
    values = Closure.close(Curve.of(values, channels)).toArray();
    for (int k = 0; k < values.length; k += 3) {
      cycle.turns(joints.get(k % channels / 3)).set(k / channels, Vec3Math.read(values, k));
    }
  }

  /** Works on rotations, not their coordinates, so that a somersault stays one. */
  private void closeTilt(RootPath root) {
    Rounds.closeEvenly(period, root::tilt, root::setTilt);
    Vec3 jump = turn(root, 0, 1).minus(turn(root, period - 1, period));
    for (int frame = 1; frame < period; frame++) {
      root.setTilt(frame, root.tilt(frame).times(Rotation.of(jump.times(bump(frame)))));
    }
  }

  /**
   * Drift in height is levelled, and the steps along the ground, in the body's frame, join
   * smoothly.
   */
  private void closePath(RootPath root) {
    Track steps = root.steps();
    Track walked = new Track(period + 1, 3);
    for (int step = 0; step < period; step++) {
      walked.set(step + 1, walked.get(step).plus(steps.get(step)));
    }
    setChange(walked, 1, rise);
    matchVelocity(walked);
    for (int step = 0; step < period; step++) {
      steps.set(step, walked.change(step, step + 1));
    }
    setChange(root.heading(), 0, keptTurn(root));
    matchVelocity(root.heading());
    root.walk(root.position().get(0), steps);
  }

  /** Tilts a channel evenly until it changes by the given amount over the cycle. */
  private void setChange(Track track, int channel, double change) {
    double excess = track.get(period, channel) - track.get(0, channel) - change;
    for (int frame = 1; frame <= period; frame++) {
      track.set(frame, channel, track.get(frame, channel) - excess * frame / period);
    }
  }

  private void matchVelocity(Track track) {
    for (int c = 0; c < track.width(); c++) {
      double jump =
          track.get(1, c) - track.get(0, c) - track.get(period, c) + track.get(period - 1, c);
      for (int frame = 1; frame < period; frame++) {
        track.set(frame, c, track.get(frame, c) + jump * bump(frame));
      }
    }
  }

  /** A cubic that is 0 on the seam, −½ one frame from it, and fades out flat within the reach. */
  private double bump(int frame) {
    double distance = Math.min(frame, period - frame);
    double fade = Math.max(0, reach - distance) / (reach - 1);
    return -0.5 * distance * fade * fade;
  }

  private static Vec3 turn(RootPath root, int from, int to) {
    return root.tilt(from).inverse().times(root.tilt(to)).vector();
  }
}
