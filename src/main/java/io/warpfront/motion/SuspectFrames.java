package io.warpfront.motion;

import io.warpfront.motion.internal.body.Defect;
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

  private final Defect defect;

  SuspectFrames(Defect defect) {
    this.defect = defect;
  }

  /** What is wrong. */
  public Kind kind() {
    return defect.kind();
  }

  /** The first frame. */
  public int from() {
    return defect.from();
  }

  /** The last frame, included. */
  public int to() {
    return defect.to();
  }

  /** The names of the joints that dropped out; empty for a T-pose. */
  public List<String> joints() {
    return defect.joints();
  }

  /** The finding in words, such as {@code frames 0:3 have all zeros for root}. */
  @Override
  public String toString() {
    return defect.toString();
  }
}
