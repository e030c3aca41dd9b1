package io.warpfront.motion;

import io.warpfront.curve.Curve;
import io.warpfront.curve.InputException;
import io.warpfront.curve.Note;
import io.warpfront.curve.internal.Pieces;
import io.warpfront.curve.internal.Setting;
import io.warpfront.motion.internal.body.BodyModel;
import io.warpfront.motion.internal.body.Leg;
import io.warpfront.motion.internal.body.RestPose;
import io.warpfront.motion.internal.clip.ClipFrames;
import io.warpfront.motion.internal.clip.WorldPose;
import io.warpfront.motion.internal.edit.FootTracks;
import io.warpfront.motion.internal.edit.Rounds;
import io.warpfront.motion.internal.math.Track;
import io.warpfront.shape.FrameRange;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/** What the legs do in a clip: when the knees pass, where the feet go and how much they slide. */
public final class Gait {
  /** The knees must part by this share of a leg, before and after, for a pass to count. */
  private static final double HYSTERESIS = 0.04;

  /** The seconds over which a foot's speed is taken, to see past capture noise. */
  private static final double SLIDE_SPAN = 0.05;

  /** A pass within so many frames of a loop's end is the one at its start. */
  private static final double SEAM = 0.5;

  private final BodyModel body;
  private final double[] kneeLead;
  private final Track root;
  private final FootTracks feet;

  private Gait(BodyModel body) {
    Clip clip = body.clip();
    this.body = body;
    this.kneeLead = new double[clip.frames()];
    this.root = new Track(clip.frames(), 3);
    this.feet = new FootTracks(clip.frames());
    Pieces.forEach(clip.frames(), this::follow);
  }

  private void follow(int from, int to) {
    for (int frame = from; frame < to; frame++) {
      int shown = Math.min(Math.max(frame, body.firstFrame()), body.lastFrame());
      WorldPose pose =
          ClipFrames.pose(body.clip(), shown, j -> j <= body.root() || body.carriesFoot(j));
      kneeLead[frame] = kneeLead(pose);
      root.set(frame, pose.position(body.root()));
      feet.set(frame, body.legs(), pose);
    }
  }

  /**
   * Follows the legs through a clip.
   *
   * @throws InputException if the body {@linkplain Body#hasLegs has no legs}
   */
  public static Gait of(Body body) {
    return of(body.model());
  }

  static Gait of(BodyModel body) {
    if (!body.hasLegs()) {
      throw new InputException(
          Note.of(
              body.clip().name()
                  + ": found no left and right knee among the joints; name them with ",
              Setting.KNEES));
    }
    return new Gait(body);
  }

  /**
   * The fractional frames at which the left knee moves past the right, the way the body faces. A
   * loop's passes include one at its seam.
   */
  public List<Double> kneePasses() {
    return Rounds.isLoop(body)
        ? passesAround().stream().map(frame -> Math.max(0, frame)).toList()
        : passes(kneeLead);
  }

  /** The passes in one round of a loop. One at the seam may lie a little before frame 0. */
  List<Double> passesAround() {
    int period = kneeLead.length - 1;
    double[] thrice = new double[3 * period + 1];
    Arrays.setAll(thrice, frame -> kneeLead[frame % period]);
    return passes(thrice).stream()
        .map(frame -> frame - period)
        .filter(frame -> frame >= -SEAM && frame < period - SEAM)
        .toList();
  }

  private static List<Double> passes(double[] kneeLead) {
    List<Double> passes = new ArrayList<>();
    boolean wasBehind = false;
    double crossing = 0;
    for (int frame = 1; frame < kneeLead.length; frame++) {
      double before = kneeLead[frame - 1];
      double now = kneeLead[frame];
      wasBehind |= before < -HYSTERESIS;
      if (before < 0 && now >= 0) {
        crossing = frame - now / (now - before);
      }
      if (wasBehind && now > HYSTERESIS) {
        passes.add(crossing);
        wasBehind = false;
      }
    }
    return passes;
  }

  /**
   * The first {@code count} knee passes within some frames, which are a clip's automatic landmarks.
   *
   * @throws InputException if there are fewer
   */
  public static List<Double> firstPasses(Body body, FrameRange range, int count) {
    List<Double> passes = new ArrayList<>(count == 0 ? List.of() : of(body).kneePasses());
    passes.removeIf(frame -> frame < range.from() || frame > range.to());
    if (passes.size() < count) {
      throw new InputException(
          Note.format(
              "%s: the left knee passes the right %s in frames %s, too few for %s; ask for fewer, or give %s",
              body.clip().name(),
              passes.size() == 1 ? "once" : passes.size() + " times",
              range,
              Setting.AUTO_LANDMARKS.with(count),
              Setting.LANDMARK));
    }
    return passes.subList(0, count);
  }

  /** The left ankle's place in the world, frame by frame. */
  public Curve leftFoot() {
    return feet.ankle(0).toCurve(body.clip().rate());
  }

  /** The right ankle's place in the world, frame by frame. */
  public Curve rightFoot() {
    return feet.ankle(1).toCurve(body.clip().rate());
  }

  /**
   * The mean speed of the stillest ankle or ball of a foot, over 50 ms, divided by the root's. It
   * is 0 when a foot is always planted and 1 when the body glides. A root at rest gives 0.
   */
  public double footSlide() {
    return footSlide(body.firstFrame(), body.lastFrame());
  }

  /** The same within some frames. */
  public double footSlide(int from, int to) {
    int span = (int) Math.max(1, Math.round(SLIDE_SPAN * body.clip().rate()));
    double slide = 0;
    double travel = 0;
    for (int frame = Math.max(from, body.firstFrame());
        frame + span <= Math.min(to, body.lastFrame());
        frame++) {
      double stillest = Double.POSITIVE_INFINITY;
      for (int point = 0; point < FootTracks.POINTS; point++) {
        stillest = Math.min(stillest, feet.point(point).change(frame, frame + span).length());
      }
      slide += stillest;
      travel += root.change(frame, frame + span).length();
    }
    return travel > 0 ? slide / travel : 0;
  }

  private double kneeLead(WorldPose pose) {
    Leg left = body.legs().get(0);
    Leg right = body.legs().get(1);
    Vec3 leftward = pose.position(left.hip()).minus(pose.position(right.hip()));
    if (leftward.length() == 0) {
      leftward =
          pose.orientation(body.root())
              .times(body.rest().correction(body.root()))
              .apply(RestPose.LEFT);
    }
    Vec3 lead = pose.position(left.knee()).minus(pose.position(right.knee()));
    return lead.dot(leftward.cross(body.up()).direction()) / body.rest().size();
  }
}
