package io.warpfront.recording.internal.marker;

import io.warpfront.curve.internal.Gaussian;
import io.warpfront.motion.Rotation;
import io.warpfront.motion.Vec3;
import io.warpfront.motion.internal.math.Vec3Math;
import io.warpfront.recording.internal.signal.Gaps;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import java.util.function.UnaryOperator;

/**
 * Where a body is and which way it faces, frame by frame, with y up. Markers are compared about
 * this centre and in the frame of this heading, so the place and direction of a trial do not count.
 */
public final class BodyPath {
  /** σ, in seconds, that takes the sway of single steps out of the heading. */
  private static final double STEADY = 0.25;

  private static final int SHAPE_PASSES = 2;

  private final MarkerPaths paths;
  private final double[] centres;
  private final double[] headings;

  /** Added to all headings, but not to the mean shape by which trials are made to face alike. */
  private double front;

  private BodyPath(MarkerPaths paths) {
    this.paths = paths;
    this.centres = new double[3 * paths.frames()];
    this.headings = new double[paths.frames()];
    List<Integer> all = paths.all();
    for (int frame = 0; frame < headings.length; frame++) {
      Vec3Math.write(paths.centre(frame, all), centres, 3 * frame);
    }
  }

  /** The path of markers in a picture, which has a centre but no vertical to turn about. */
  public static BodyPath unturned(MarkerPaths paths) {
    return new BodyPath(paths);
  }

  /**
   * The path of some markers, facing as do those of the hips among all. At heading 0, x points to
   * the left.
   */
  static BodyPath byHips(MarkerPaths paths, MarkerPaths all, List<List<Integer>> hips) {
    BodyPath body = new BodyPath(paths);
    List<Integer> left = hips.stream().map(pair -> pair.get(0)).toList();
    List<Integer> right = hips.stream().map(pair -> pair.get(1)).toList();
    body.face(
        frame -> {
          Vec3 across = all.centre(frame, left).minus(all.centre(frame, right));
          return Math.atan2(-across.z(), across.x());
        });
    return body.steadied();
  }

  /**
   * The path of any markers: the heading is the turn that best fits their mean shape to a frame.
   */
  public static BodyPath byShape(MarkerPaths paths) {
    BodyPath body = new BodyPath(paths);
    for (int frame = 1; frame < paths.frames(); frame++) {
      body.headings[frame] =
          body.headings[frame - 1] + turn(body.shape(frame - 1), body.shape(frame));
    }
    for (int pass = 0; pass < SHAPE_PASSES; pass++) {
      List<Vec3> mean = body.meanShape();
      body.face(frame -> turn(mean, body.shape(frame)));
    }
    return body.steadied();
  }

  /** Shifts all headings, so that the mean shape faces as that of another trial's same markers. */
  public BodyPath facingAs(BodyPath other) {
    double shift = turn(other.meanShape(), meanShape());
    Arrays.setAll(headings, frame -> headings[frame] + shift);
    front = other.front;
    return this;
  }

  /** Takes the front of the body from another path of the same markers. */
  BodyPath frontedAs(BodyPath other) {
    front = turn(other.meanShape(), meanShape());
    return this;
  }

  /** The centre at a frame, which may be fractional. */
  public Vec3 centre(double frame) {
    IntToDoubleFunction along =
        axis -> Gaps.between(f -> centres[3 * f + axis], headings.length, frame);
    return new Vec3(along.applyAsDouble(0), along.applyAsDouble(1), along.applyAsDouble(2));
  }

  /** The turn about y in radians, continuous from frame to frame. */
  public double heading(double frame) {
    return front + Gaps.between(f -> headings[f], headings.length, frame);
  }

  /** Turns a place into the body's own frame. */
  public UnaryOperator<Vec3> toBody(double frame) {
    Vec3 centre = centre(frame);
    Rotation back = Rotation.about(1, -heading(frame));
    return place -> back.apply(place.minus(centre));
  }

  private void face(IntToDoubleFunction angle) {
    for (int frame = 0; frame < headings.length; frame++) {
      double before = frame == 0 ? 0 : headings[frame - 1];
      headings[frame] =
          before + Math.IEEEremainder(angle.applyAsDouble(frame) - before, 2 * Math.PI);
    }
  }

  private BodyPath steadied() {
    double[] steady = Gaussian.smooth(headings, 1, STEADY * paths.rate());
    System.arraycopy(steady, 0, headings, 0, steady.length);
    return this;
  }

  private List<Vec3> shape(int frame) {
    Vec3 centre = centre(frame);
    return paths.all().stream().map(marker -> paths.at(frame, marker).minus(centre)).toList();
  }

  /** The sum of the markers' places in the body's frame; only its direction matters. */
  private List<Vec3> meanShape() {
    List<Vec3> sums = new ArrayList<>(Collections.nCopies(paths.size(), Vec3.ZERO));
    for (int frame : paths.someFrames()) {
      Rotation back = Rotation.about(1, -headings[frame]);
      List<Vec3> shape = shape(frame);
      for (int marker = 0; marker < sums.size(); marker++) {
        sums.set(marker, sums.get(marker).plus(back.apply(shape.get(marker))));
      }
    }
    return sums;
  }

  /** The angle about y that takes one centred shape nearest to another. */
  private static double turn(List<Vec3> from, List<Vec3> to) {
    double sine = 0;
    double cosine = 0;
    for (int k = 0; k < from.size(); k++) {
      sine += from.get(k).cross(to.get(k)).y();
      cosine += from.get(k).x() * to.get(k).x() + from.get(k).z() * to.get(k).z();
    }
    return Math.atan2(sine, cosine);
  }
}
