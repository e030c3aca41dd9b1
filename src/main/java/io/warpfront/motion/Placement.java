package io.warpfront.motion;

/** A joint's turn and place in some frame of reference. */
record Placement(Rotation rotation, Vec3 position) {
  /** A joint's placement in its parent's frame. */
  static Placement of(Clip clip, int frame, int joint) {
    return new Placement(clip.rotation(frame, joint), clip.offset(frame, joint));
  }

  /** Where a child is, given its placement relative to this one. */
  Placement carry(Placement local) {
    return new Placement(
        rotation.times(local.rotation), position.plus(rotation.apply(local.position)));
  }

  /** The reverse of {@link #carry}. */
  Placement relative(Placement child) {
    Rotation back = rotation.inverse();
    return new Placement(back.times(child.rotation), back.apply(child.position.minus(position)));
  }
}
