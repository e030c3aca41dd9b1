package io.warpfront.motion;

import io.warpfront.motion.internal.clip.ChannelTable;

/** Makes a clip from rotations and offsets. Every frame starts as the rest pose. */
public final class ClipBuilder {
  private final ChannelTable table;

  /** Starts a clip of so many frames. */
  public ClipBuilder(Skeleton skeleton, int frames) {
    this.table = new ChannelTable(skeleton, frames);
  }

  /**
   * Turns a joint relative to its parent. Of the equivalent angles, those nearest to the previous
   * frame's are stored, so fill the frames in rising order. A joint with fewer than three rotation
   * channels keeps only what they can express.
   */
  public void setRotation(int frame, int joint, Rotation rotation) {
    table.setRotation(frame, joint, rotation);
  }

  /** Places a joint in its parent's frame, as far as it has position channels. */
  public void setOffset(int frame, int joint, Vec3 offset) {
    table.setOffset(frame, joint, offset);
  }

  /** The clip, at {@code rate} frames a second. The builder cannot be changed afterwards. */
  public Clip build(double rate) {
    return table.build(rate);
  }
}
