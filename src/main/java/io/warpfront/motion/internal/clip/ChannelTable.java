package io.warpfront.motion.internal.clip;

import io.warpfront.curve.InputException;
import io.warpfront.motion.Clip;
import io.warpfront.motion.Rotation;
import io.warpfront.motion.Skeleton;
import io.warpfront.motion.Vec3;
import java.util.Objects;

/** The channel values of a clip that is being made. Every frame starts as the rest pose. */
public final class ChannelTable {
  private final Skeleton skeleton;
  private final TurnChannels[] angles;
  private final int frames;
  private final double[] values;
  private boolean built;

  /** Starts a clip of so many frames. */
  public ChannelTable(Skeleton skeleton, int frames) {
    if (frames < 1 || (long) frames * skeleton.columns() > Integer.MAX_VALUE - 8) {
      throw new InputException(
          "a clip cannot hold " + frames + " frames of " + skeleton.columns() + " channels");
    }
    this.skeleton = skeleton;
    this.angles = TurnChannels.of(skeleton.joints());
    this.frames = frames;
    this.values = new double[frames * skeleton.columns()];
    for (int joint = 0; joint < skeleton.size(); joint++) {
      setOffset(0, joint, skeleton.joint(joint).offset());
    }
    for (int frame = 1; frame < frames; frame++) {
      System.arraycopy(values, 0, values, frame * skeleton.columns(), skeleton.columns());
    }
  }

  /** Starts from a clip's frames. */
  public ChannelTable(Clip clip) {
    this.skeleton = clip.skeleton();
    this.angles = TurnChannels.of(skeleton.joints());
    this.frames = clip.frames();
    this.values = ClipFrames.values(clip).clone();
  }

  /** Turns a joint by the angles nearest to the previous frame's. */
  public void setRotation(int frame, int joint, Rotation rotation) {
    setRotation(frame, joint, rotation, frame == 0 ? Vec3.ZERO : anglesAt(frame - 1, joint));
  }

  /** Turns a joint by the angles nearest to the given ones, and tells them. */
  public Vec3 setRotation(int frame, int joint, Rotation rotation, Vec3 near) {
    Vec3 nearest = angles[joint].nearest(rotation, near);
    angles[joint].write(nearest, values, start(frame, joint));
    return nearest;
  }

  /** Places a joint in its parent's frame, as far as it has position channels. */
  public void setOffset(int frame, int joint, Vec3 offset) {
    JointChannels.writeOffset(skeleton.joint(joint), offset, values, start(frame, joint));
  }

  /** The clip, at {@code rate} frames a second. The builder cannot be changed afterwards. */
  public Clip build(double rate) {
    built = true;
    return Clip.wrap(skeleton, values, rate);
  }

  private Vec3 anglesAt(int frame, int joint) {
    return angles[joint].read(values, start(frame, joint));
  }

  private int start(int frame, int joint) {
    if (built) {
      throw new IllegalStateException("the clip has been built");
    }
    return Objects.checkIndex(frame, frames) * skeleton.columns() + skeleton.firstColumn(joint);
  }
}
