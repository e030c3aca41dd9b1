package io.warpfront.motion.internal.body;

import io.warpfront.curve.internal.Wording;
import io.warpfront.motion.SuspectFrames.Kind;
import java.util.List;

/**
 * A run of frames that is not motion, with both ends included.
 *
 * @param joints the names of the joints that dropped out; empty for a rest pose
 */
public record Defect(Kind kind, int from, int to, List<String> joints) {
  /** The finding in words, such as {@code frames 0:3 have all zeros for root}. */
  @Override
  public String toString() {
    if (kind == Kind.T_POSE) {
      return from == to
          ? "frame " + from + " is a lone T-pose"
          : "frames " + from + ":" + to + " are a rest pose";
    }
    return (from == to ? "frame " + from + " has" : "frames " + from + ":" + to + " have")
        + " all zeros for "
        + Wording.list(joints);
  }
}
