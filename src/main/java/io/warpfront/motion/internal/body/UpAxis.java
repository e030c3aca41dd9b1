package io.warpfront.motion.internal.body;

import io.warpfront.curve.Note;
import io.warpfront.curve.internal.Setting;
import io.warpfront.motion.Clip;
import io.warpfront.motion.Vec3;
import io.warpfront.motion.internal.clip.ClipFrames;
import io.warpfront.motion.internal.clip.WorldPose;
import io.warpfront.motion.internal.math.Vec3Math;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Optional;

/**
 * Which way is up in a file, which no format states. The rest pose tells, unless the body plainly
 * stands along another axis, as when an exporter leaves the conversion to the root's rotation. A
 * body that crawls, swims or lies has its spine along another axis too, but does not stand.
 *
 * @param direction along a coordinate axis
 * @param doubt what to tell the user, if the rest pose and the motion disagree
 */
record UpAxis(Vec3 direction, Optional<Note> doubt) {
  /** The least mean cosine between an axis and a spine or legs that lie along it. */
  private static final double ALONG = 0.8;

  /** Likewise for legs that kick, under hips that stay at the height of standing. */
  private static final double KICKING = 0.6;

  /** Bounds, in leg lengths, on the root's height in a body that stands, and in one that lies. */
  private static final double[] STANDING = {0.6, 1.4};

  private static final double[] LYING = {0.05, 0.4};

  /** The root covers more leg lengths than this only by travelling. */
  private static final double TRAVEL = 1.5;

  static UpAxis given(Vec3 direction) {
    return new UpAxis(direction, Optional.empty());
  }

  /** Judges by some frames of a clip. */
  static UpAxis find(Clip clip, int[] frames, int root, RestPose rest, List<Leg> legs) {
    Vec3 resting = rest.correction(root).apply(RestPose.UP);
    List<WorldPose> poses =
        Arrays.stream(frames).mapToObj(frame -> ClipFrames.pose(clip, frame)).toList();
    Vec3 spine = Vec3.ZERO;
    for (WorldPose pose : poses) {
      spine = spine.plus(pose.orientation(root).apply(resting).times(1.0 / poses.size()));
    }
    Vec3 held = RestPose.nearestAxis(spine);
    Vec3 expected = RestPose.nearestAxis(resting);
    boolean upright = stands(poses, legs, held, ALONG);
    // Animals, props and bone-aligned rigs rest along any axis, so a rare one needs proof.
    if (!rest.stands() || (!isUsual(expected) && (legs.isEmpty() || !held.equals(expected)))) {
      boolean dances =
          stands(poses, legs, held, KICKING)
              && staysIn(places(poses, root, held, rest.size()), STANDING);
      expected =
          (upright || dances) && !legs.isEmpty() && held.equals(RestPose.FORWARD)
              ? held
              : RestPose.UP;
    }
    if (held.equals(expected) || spine.dot(held) < ALONG || (legs.isEmpty() && !isUsual(held))) {
      return given(expected);
    }
    DoubleSummaryStatistics heights = places(poses, root, held, rest.size());
    DoubleSummaryStatistics depths = places(poses, root, expected, rest.size());
    boolean atHipHeight = staysIn(heights, STANDING) && !staysIn(depths, LYING);
    boolean travelsAcross = spread(depths) > TRAVEL && spread(depths) > 2 * spread(heights);
    if (upright && (atHipHeight || travelsAcross)) {
      return doubted(held, "since the body stands along it, though it rests along ", expected);
    }
    return doubted(expected, "though the body lies along ", held);
  }

  private static UpAxis doubted(Vec3 taken, String reason, Vec3 other) {
    String note =
        "up is taken to be " + Vec3Math.axisName(taken) + ", " + reason + Vec3Math.axisName(other);
    return new UpAxis(taken, Optional.of(Note.of(note + "; if that is wrong, give ", Setting.UP)));
  }

  private static boolean isUsual(Vec3 axis) {
    return axis.y() > 0 || axis.z() > 0;
  }

  /** Whether the legs, if there are any, mostly point down an axis. */
  private static boolean stands(List<WorldPose> poses, List<Leg> legs, Vec3 up, double least) {
    double sum = 0;
    for (WorldPose pose : poses) {
      for (Leg leg : legs) {
        sum += pose.span(leg.ankle(), leg.hip()).direction().dot(up);
      }
    }
    return sum >= least * poses.size() * legs.size();
  }

  private static DoubleSummaryStatistics places(
      List<WorldPose> poses, int root, Vec3 axis, double size) {
    return poses.stream()
        .mapToDouble(pose -> pose.position(root).dot(axis) / size)
        .summaryStatistics();
  }

  private static boolean staysIn(DoubleSummaryStatistics places, double[] bounds) {
    return places.getAverage() > bounds[0]
        && places.getAverage() < bounds[1]
        && spread(places) < TRAVEL;
  }

  private static double spread(DoubleSummaryStatistics places) {
    return places.getMax() - places.getMin();
  }
}
