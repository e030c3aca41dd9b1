package io.warpfront.motion.internal.edit;

import io.warpfront.curve.Curve;
import io.warpfront.curve.Note;
import io.warpfront.motion.Clip;
import io.warpfront.motion.ClipOptions;
import io.warpfront.motion.Rotation;
import io.warpfront.motion.Vec3;
import io.warpfront.motion.internal.body.BodyModel;
import io.warpfront.motion.internal.clip.ClipFrames;
import io.warpfront.motion.internal.clip.LengthLimit;
import io.warpfront.motion.internal.math.EulerAngles;
import io.warpfront.motion.internal.math.Vec3Math;
import io.warpfront.motion.internal.retarget.Retarget;
import io.warpfront.motion.internal.retarget.TargetRig;
import io.warpfront.shape.internal.math.Polygons;
import java.util.Arrays;
import java.util.List;
import java.util.OptionalDouble;
import java.util.function.BiConsumer;
import java.util.function.IntFunction;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;

/**
 * Loops, and their rounds laid end to end. Whatever works on open clips works on a loop by way of
 * several rounds, since the seam then lies in the middle.
 */
public final class Rounds {
  /** No joint of a clip that closes ends further than this from where it began. */
  private static final double WIDEST_GAP = Math.toRadians(20);

  /** Ends within this share of a leg, along the ground or in height, were meant to meet. */
  private static final double MET = 0.05;

  /** At both ends a body that runs through its seam has at least this share of its mean speed. */
  private static final double MOVING = 0.25;

  private static final double END_SECONDS = 0.08;
  private static final int SHORTEST = 4;

  private Rounds() {}

  /** A clip's mean step, if its last frame repeats the pose of the first to within half of it. */
  private static OptionalDouble closingStep(BodyModel body) {
    int last = period(body);
    if (body.firstFrame() != 0
        || body.lastFrame() != last
        || last < SHORTEST
        || !body.posedJoints().stream()
            .allMatch(j -> ClipFrames.turn(body.clip(), 0, last, j) < WIDEST_GAP)) {
      return OptionalDouble.empty();
    }
    double step = meanStep(body);
    return change(body, 0, last) < step / 2 ? OptionalDouble.of(step) : OptionalDouble.empty();
  }

  /** Whether a clip closes, and is no take that sets out from rest and stops elsewhere. */
  public static boolean isLoop(BodyModel body) {
    Vec3 travel = body.rootPosition(period(body)).minus(body.rootPosition(0));
    return Bearing.travels(travel, body.rest().size())
        ? runsThrough(body)
        : closingStep(body).isPresent();
  }

  /**
   * Whether a loop is in full motion at its seam, so that it might as well start anywhere else.
   * Velocities need not agree across the seam, since an animator puts a key there.
   */
  public static boolean runsThrough(BodyModel body) {
    long end = Math.min(period(body) / 4, Math.round(END_SECONDS * body.clip().rate()));
    return closingStep(body).stream()
        .anyMatch(step -> endStep(body, (int) Math.max(1, end)) > MOVING * step);
  }

  /** The frames from the start of one round to that of the next. */
  public static int period(BodyModel loop) {
    return loop.clip().frames() - 1;
  }

  /** A loop's curve with its last sample set to its first, or it would count as one more frame. */
  public static Curve closed(Curve curve) {
    double[] values = curve.toArray();
    System.arraycopy(values, 0, values, values.length - curve.channels(), curve.channels());
    return Polygons.like(curve, values);
  }

  /** A loop that travels on for so many rounds. */
  public static BodyModel of(BodyModel loop, int rounds) {
    return loop.playing(until(loop, rounds * period(loop)));
  }

  /** A loop that travels on up to a frame. */
  public static Clip until(BodyModel loop, int last) {
    Clip clip = loop.clip();
    LengthLimit.check(
        last + 1, clip.skeleton(), 2, Note.of(clip.name() + " plays several times over"));
    double[] all = IntStream.range(0, clip.frames()).asDoubleStream().toArray();
    TargetRig rig = TargetRig.of(loop, List.of(), ClipOptions.Coordinates.ROTATION);
    EditableMotion round =
        EditableMotion.sample(rig, new Retarget(loop, loop), all, 0, clip.rate(), path(loop));
    for (int joint : round.posedJoints()) {
      closeEvenly(
          period(loop),
          k -> round.rotation(k, joint),
          (k, turn) -> round.setRotation(k, joint, turn));
    }
    return round.repeated(0, last).toClip(0).withName(clip.name());
  }

  /**
   * The root's path in one round. An exporter that resamples a loop may cut a fraction of a frame
   * off its end, which would add up over the rounds, so what the ends miss is spread over the
   * frames.
   */
  public static RootPath path(BodyModel loop) {
    RootPath path = RootPath.of(loop, loop.frames(), 1);
    int period = period(loop);
    double met = MET * loop.rest().size();
    Vec3 travel = path.travel();
    Vec3 along = Vec3Math.with(travel, 1, 0);
    Vec3 miss =
        Vec3Math.with(
            along.length() < met ? along : Vec3.ZERO,
            1,
            Math.abs(travel.y()) < met ? travel.y() : 0);
    double veer = Bearing.isStraight(path) ? EulerAngles.unwrap(path.netTurn(), 0) : 0;
    for (int k = 1; k <= period; k++) {
      path.position().add(k, miss.times(-(double) k / period));
      path.heading().set(k, 0, path.heading().get(k, 0) - veer * k / period);
    }
    closeEvenly(period, path::tilt, path::setTilt);
    return path;
  }

  /** Turns each frame a little further, so that the last has the rotation of the first. */
  public static void closeEvenly(
      int period, IntFunction<Rotation> rotations, BiConsumer<Integer, Rotation> setter) {
    Vec3 gap = rotations.apply(period).inverse().times(rotations.apply(0)).vector();
    for (int k = 1; k <= period; k++) {
      setter.accept(k, rotations.apply(k).times(Rotation.of(gap.times((double) k / period))));
    }
  }

  /**
   * A loop played at rising, fractional frames that run once around it, from anywhere in its first
   * round. It sets out from the place where the loop does.
   */
  public static EditableMotion sample(BodyModel loop, double[] frames, double rate) {
    int period = period(loop);
    int last = frames.length - 1;
    double[] twice = new double[2 * last + 1];
    // One round is passed over, so that a frame may lie a little before the first.
    Arrays.setAll(twice, k -> frames[k % last] + period * (1 + k / last));
    RootPath own = path(loop);
    EditableMotion motion =
        EditableMotion.sample(of(loop, 4), twice, rate).folded(own.travel().y());
    RootPath root = motion.root();
    root.turn(-own.netTurn());
    double height = root.position().get(0).y() - own.travel().y();
    root.walk(Vec3Math.with(own.position().get(0), 1, height), root.steps());
    return motion;
  }

  /** A loop that starts at a fractional frame of its first round. */
  public static EditableMotion from(BodyModel loop, double start) {
    double[] frames = new double[loop.clip().frames()];
    Arrays.setAll(frames, k -> start + k);
    return sample(loop, frames, loop.clip().rate());
  }

  /** The mean step over some frames at the slower end. */
  private static double endStep(BodyModel body, int frames) {
    IntToDoubleFunction from =
        start -> IntStream.range(start, start + frames).mapToDouble(f -> step(body, f)).sum();
    return Math.min(from.applyAsDouble(0), from.applyAsDouble(period(body) - frames)) / frames;
  }

  private static double meanStep(BodyModel body) {
    return Arrays.stream(body.sampledFrames())
        .filter(frame -> frame < period(body))
        .mapToDouble(frame -> step(body, frame))
        .average()
        .orElseThrow();
  }

  private static double step(BodyModel body, int frame) {
    return change(body, frame, frame + 1);
  }

  /** The sum of the angles by which the joints turn from one frame to another. */
  private static double change(BodyModel body, int from, int to) {
    return body.posedJoints().stream()
        .mapToDouble(j -> ClipFrames.turn(body.clip(), from, to, j))
        .sum();
  }
}
