package io.warpfront.motion;

import io.warpfront.curve.internal.Wording;
import java.util.List;

/**
 * A run of frames that the performer cannot have played.
 *
 * @param kind what is wrong
 * @param from the first frame
 * @param to the last frame, which is included
 * @param joints the names of the joints that dropped out; empty for a T-pose
 */
public record SuspectFrames(Kind kind, int from, int to, List<String> joints) {
  /** What is wrong with the frames. More kinds may be added. */
  public enum Kind {
    /** A pose at the start or the end, usually a T-pose, that a leap parts from the motion. */
    T_POSE,
    /** Joints that snap to all zeros and back, where the capture lost them. */
    DROPOUT
  }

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
