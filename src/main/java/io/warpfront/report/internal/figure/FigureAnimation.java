package io.warpfront.report.internal.figure;

import io.warpfront.curve.internal.Gaussian;
import io.warpfront.curve.internal.Pieces;
import io.warpfront.curve.internal.Quantiles;
import io.warpfront.format.internal.Json;
import io.warpfront.motion.Clip;
import io.warpfront.motion.Pose;
import io.warpfront.motion.Vec3;
import io.warpfront.motion.internal.math.Vec3Math;
import io.warpfront.report.internal.page.Base64Arrays;
import io.warpfront.report.internal.page.Thinning;
import io.warpfront.shape.FrameRange;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.IntStream;

/**
 * A clip as the page plays it: a figure's points in the kept frames, and the path of a camera that
 * follows. Lengths are in statures, the floor is at y = 0, and the root starts above the origin.
 */
public final class FigureAnimation {
  /** Points are 16-bit offsets from the root, with this many steps to a stature. */
  private static final int STEPS = 8192;

  /** σ, in seconds, that takes the sway of single steps out of the camera's path. */
  private static final double FOLLOW = 0.2;

  /** σ, in seconds, with which the camera turns and climbs. */
  private static final double TURN = 0.7;

  /** The floor lies where this share of the poses reach lower, which forgives a few bad frames. */
  private static final double BELOW_FLOOR = 0.05;

  private final int points;
  private final short[] offsets;
  private final double[] root;
  private final double[] lowest;
  private final double[] facing;

  /** A figure's points on the stage, of which the first is the root, and the way that it faces. */
  record Posture(List<Vec3> places, Vec3 forward) {}

  private FigureAnimation(int points, int poses) {
    this.points = points;
    this.offsets = new short[3 * points * poses];
    this.root = new double[3 * poses];
    this.lowest = new double[poses];
    this.facing = new double[2 * poses];
  }

  public static int bytesOfPose(int points) {
    return 3 * points * Short.BYTES + 7 * Float.BYTES + Double.BYTES;
  }

  public static Json of(StickFigure figure, Clip clip, FrameRange range, int stride) {
    IntFunction<Posture> postures =
        frame -> {
          Pose pose = clip.pose(frame);
          return new Posture(
              IntStream.range(0, figure.size())
                  .mapToObj(point -> figure.place(pose, point))
                  .toList(),
              figure.facing(pose));
        };
    return of(postures, figure.stature(clip.pose(range.from())), clip.rate(), range, stride);
  }

  static Json of(
      IntFunction<Posture> postures, double stature, double rate, FrameRange range, int stride) {
    int[] frames = Thinning.kept(range.from(), range.to(), stride);
    List<Vec3> first = postures.apply(range.from()).places();
    FigureAnimation animation = new FigureAnimation(first.size(), frames.length);
    Pieces.forEachIndex(
        frames.length, k -> animation.set(k, postures.apply(frames[k]), first.get(0), 1 / stature));
    animation.standOnFloor();
    return new Json()
        .put("rate", rate)
        .put("steps", STEPS)
        .put("frames", Base64Arrays.doubles(Arrays.stream(frames).asDoubleStream().toArray()))
        .put("offsets", Base64Arrays.shorts(animation.offsets))
        .put("root", Base64Arrays.floats(animation.root))
        .put("camera", Base64Arrays.floats(animation.camera(rate / stride)));
  }

  private void set(int index, Posture posture, Vec3 origin, double scale) {
    Vec3 hips = posture.places().get(0);
    Vec3 travel = hips.minus(origin).times(scale);
    lowest[index] = travel.y();
    for (int point = 1; point < points; point++) {
      Vec3 offset = posture.places().get(point).minus(hips).times(scale);
      lowest[index] = Math.min(lowest[index], travel.y() + offset.y());
      for (int axis = 0; axis < 3; axis++) {
        offsets[3 * (index * points + point) + axis] = quantised(offset.get(axis));
      }
    }
    Vec3Math.write(travel, root, 3 * index);
    facing[2 * index] = posture.forward().x();
    facing[2 * index + 1] = posture.forward().z();
  }

  private static short quantised(double offset) {
    return (short) Math.max(Short.MIN_VALUE, Math.min(Short.MAX_VALUE, Math.rint(offset * STEPS)));
  }

  private void standOnFloor() {
    double floor = Quantiles.above(lowest, BELOW_FLOOR);
    for (int k = 0; k < lowest.length; k++) {
      lowest[k] -= floor;
      root[3 * k + 1] -= floor;
    }
  }

  /** For each pose, the place under the figure that the camera is aimed above, and its heading. */
  private double[] camera(double posesPerSecond) {
    double[] path = Gaussian.smooth(root, 3, FOLLOW * posesPerSecond);
    double[] level = Gaussian.smooth(lowest, 1, TURN * posesPerSecond);
    double[] forward = Gaussian.smooth(facing, 2, TURN * posesPerSecond);
    double[] camera = new double[4 * lowest.length];
    double heading = 0;
    for (int k = 0; k < lowest.length; k++) {
      double angle = Math.atan2(forward[2 * k], forward[2 * k + 1]);
      heading += Math.IEEEremainder(angle - heading, 2 * Math.PI);
      camera[4 * k] = path[3 * k];
      camera[4 * k + 1] = level[k];
      camera[4 * k + 2] = path[3 * k + 2];
      camera[4 * k + 3] = heading;
    }
    return camera;
  }
}
