package io.warpfront.motion.internal.join;

import io.warpfront.curve.Curve;
import io.warpfront.motion.internal.body.BodyModel;
import io.warpfront.shape.FrameRange;
import java.util.Optional;

/**
 * One of the clips of a join.
 *
 * @param curve the whole clip in the space that all of them share
 * @param range the frames that may be used
 * @param loop the way that the clip goes, if it is a straight loop
 */
public record JoinedClip(
    BodyModel body, Curve curve, FrameRange range, Optional<StraightCourse> loop) {
  /** The way that the clip goes around a frame, if it goes straight. */
  Optional<StraightCourse> course(double frame) {
    return loop.or(() -> StraightCourse.near(body, frame));
  }

  double rate() {
    return body.clip().rate();
  }

  String name() {
    return body.clip().name();
  }
}
