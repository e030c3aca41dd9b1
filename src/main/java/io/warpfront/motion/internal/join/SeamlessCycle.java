package io.warpfront.motion.internal.join;

import io.warpfront.motion.Clip;
import io.warpfront.motion.Vec3;
import io.warpfront.motion.internal.body.BodyModel;
import io.warpfront.motion.internal.edit.EditableMotion;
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

  /** At both ends the body has at least this share of its mean speed. */
  private static final double MOVING = 0.25;

  private static final double END_SECONDS = 0.08;

  private SeamlessCycle() {}

  /**
   * Whether the last frame repeats the first, each foot takes the lead, and the body is moving at
   * both ends. An action that starts or ends at rest is no cycle. Velocities need not agree across
   * the seam, since an animator puts a key there.
   */
  public static boolean isOne(BodyModel body) {
    int last = body.clip().frames() - 1;
    boolean whole = body.firstFrame() == 0 && body.lastFrame() == last;
    if (!body.hasLegs() || !whole || last < 8 || last > LONGEST_SECONDS * body.clip().rate()) {
      return false;
    }
    DoubleSummaryStatistics leads =
        IntStream.range(0, last).mapToDouble(frame -> lead(body, frame)).summaryStatistics();
    int end = (int) Math.max(1, Math.min(last / 4, Math.round(END_SECONDS * body.clip().rate())));
    double step = meanStep(body, 0, last);
    return Math.min(leads.getMax(), -leads.getMin()) > STRIDE
        && change(body, 0, last) < step / 2
        && Math.min(meanStep(body, 0, end), meanStep(body, last - end, last)) > MOVING * step;
  }

  /** The cycle, travelling on for half a round more and for a passage of so many seconds. */
  public static Clip extended(BodyModel body, double seconds) {
    Clip clip = body.clip();
    int frames = (clip.frames() - 1) / 2 + (int) (Math.min(seconds, LONGEST_SECONDS) * clip.rate());
    double[] all = IntStream.range(0, clip.frames()).asDoubleStream().toArray();
    return EditableMotion.sample(body, all, clip.rate())
        .repeated(0, clip.frames() - 1 + frames)
        .toClip(0)
        .withName(clip.name());
  }

  /** How far the left ankle is ahead of the right, in leg lengths. */
  private static double lead(BodyModel body, int frame) {
    Vec3 left = body.placement(frame, body.legs().get(0).ankle()).position();
    Vec3 right = body.placement(frame, body.legs().get(1).ankle()).position();
    return body.rootOrientation(frame).inverse().apply(left.minus(right)).z() / body.rest().size();
  }

  private static double meanStep(BodyModel body, int from, int to) {
    return IntStream.range(from, to).mapToDouble(f -> change(body, f, f + 1)).sum() / (to - from);
  }

  /** The sum of the angles by which the joints turn from one frame to another. */
  private static double change(BodyModel body, int from, int to) {
    return body.posedJoints().stream()
        .mapToDouble(j -> body.rotation(from, j).inverse().times(body.rotation(to, j)).angle())
        .sum();
  }
}
