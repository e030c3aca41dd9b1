package io.warpfront.motion.internal.join;

import io.warpfront.curve.Curve;
import io.warpfront.motion.internal.body.BodyModel;
import io.warpfront.shape.FrameRange;

/**
 * One of the clips of a join.
 *
 * @param curve the whole clip in the space that all of them share
 * @param range the frames that may be used
 */
public record JoinedClip(BodyModel body, Curve curve, FrameRange range) {
  double rate() {
    return body.clip().rate();
  }

  String name() {
    return body.clip().name();
  }
}
