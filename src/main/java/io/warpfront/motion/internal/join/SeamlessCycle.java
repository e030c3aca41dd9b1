package io.warpfront.motion.internal.join;

import io.warpfront.motion.Clip;
import io.warpfront.motion.Vec3;
import io.warpfront.motion.internal.body.BodyModel;
import io.warpfront.motion.internal.edit.Rounds;
import java.util.DoubleSummaryStatistics;
import java.util.stream.IntStream;

/**
 * A clip that is exactly one cycle of a gait, as a game's walks and runs are. Its end meets the
 * next clip in only one phase, so a join lets it play on into a second round.
 */
public final class SeamlessCycle {
  private static final double LONGEST_SECONDS = 4;

  /** Each foot gets at least so many leg lengths ahead of the other. */
  private static final double STRIDE = 0.1;

  private SeamlessCycle() {}

  /** Whether a short loop is in full motion at its seam, and each foot takes the lead. */
  public static boolean isOne(BodyModel body) {
    int last = Rounds.period(body);
    if (!body.hasLegs() || last < 8 || last > LONGEST_SECONDS * body.clip().rate()) {
      return false;
    }
    DoubleSummaryStatistics leads =
        IntStream.range(0, last).mapToDouble(frame -> lead(body, frame)).summaryStatistics();
    return Math.min(leads.getMax(), -leads.getMin()) > STRIDE && Rounds.runsThrough(body);
  }

  /** The cycle, travelling on for half a round more and for a passage of so many seconds. */
  public static Clip extended(BodyModel body, double seconds) {
    Clip clip = body.clip();
    int frames = (clip.frames() - 1) / 2 + (int) (Math.min(seconds, LONGEST_SECONDS) * clip.rate());
    return Rounds.until(body, clip.frames() - 1 + frames);
  }

  /** How far the left ankle is ahead of the right, in leg lengths. */
  private static double lead(BodyModel body, int frame) {
    Vec3 left = body.placement(frame, body.legs().get(0).ankle()).position();
    Vec3 right = body.placement(frame, body.legs().get(1).ankle()).position();
    return body.rootOrientation(frame).inverse().apply(left.minus(right)).z() / body.rest().size();
  }
}
