package io.warpfront.motion.internal.loop;

import io.warpfront.motion.Vec3;
import io.warpfront.motion.internal.body.BodyModel;
import io.warpfront.shape.FrameRange;
import java.util.stream.IntStream;

/**
 * The root's rise over a cycle, where the ground rises too, as it does on stairs but not in a leap
 * or a crouch. At most one of the two is not 0.
 *
 * @param kept a rise that each repeat should make again
 * @param levelled a rise that the clip only undoes or had just made, as in a step onto a box and
 *     off
 */
public record Climb(double kept, double levelled) {
  /** A rise below this share of the travel, or of a leg, is drift or a tilted capture floor. */
  private static final double LEVEL = 0.05;

  /** Within these seconds of any moment, even of a leap, a foot is on the ground. */
  private static final double FOOTFALL = 0.5;

  /** The share of the cycle's rise by which the frames beside it go on, or go the other way. */
  private static final double TREND = 0.3;

  /** Judges a range of a body's frames by itself, and by as many frames on either side. */
  public static Climb of(BodyModel body, FrameRange range) {
    double rise = rise(body, range);
    if (rise == 0) {
      return new Climb(0, 0);
    }
    int period = range.to() - range.from();
    double before = height(body, range.from()) - height(body, range.from() - period);
    double after = height(body, range.to() + period) - height(body, range.to());
    boolean goesOn = Math.max(before / rise, after / rise) > TREND;
    boolean reverses = Math.min(before / rise, after / rise) < -TREND;
    return reverses && !goesOn ? new Climb(0, rise) : new Climb(rise, 0);
  }

  private static double height(BodyModel body, int frame) {
    return body.rootPosition(Math.max(body.firstFrame(), Math.min(body.lastFrame(), frame))).y();
  }

  private static double rise(BodyModel body, FrameRange range) {
    Vec3 travel = body.rootPosition(range.to()).minus(body.rootPosition(range.from()));
    double least = Math.abs(travel.y());
    if (body.hasLegs()) {
      int reach = (int) (FOOTFALL * body.clip().rate());
      int before = Math.min(reach, range.from() - body.firstFrame());
      int after = Math.min(reach, body.lastFrame() - range.to());
      double ground =
          body.floor(IntStream.rangeClosed(range.to() - before, range.to() + after))
              - body.floor(IntStream.rangeClosed(range.from() - before, range.from() + after));
      least = Math.min(least, ground * Math.signum(travel.y()));
    }
    return least > LEVEL * Math.max(body.rest().size(), travel.length()) ? travel.y() : 0;
  }
}
