package io.warpfront.motion;

import java.util.List;

/** A run of frames that the performer cannot have played. */
public final class SuspectFrames {
  /** What is wrong with the frames. More kinds may be added. */
  public enum Kind {
    /** A pose at the start or the end, usually a T-pose, that a leap parts from the motion. */
    T_POSE,
    /** Joints that snap to all zeros and back, where the capture lost them. */
    DROPOUT
  }

  private final Kind kind;
  private final int from;
  private final int to;
  private final List<String> joints;

  SuspectFrames(Kind kind, int from, int to, List<String> joints) {
    this.kind = kind;
    this.from = from;
    this.to = to;
    this.joints = List.copyOf(joints);
  }

  /** What is wrong. */
  public Kind kind() {
    return kind;
  }

  /** The first frame. */
  public int from() {
    return from;
  }

  /** The last frame, included. */
  public int to() {
    return to;
  }

  /** The names of the joints that dropped out; empty for a T-pose. */
  public List<String> joints() {
    return joints;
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
        + Words.list(joints);
  }
}
