package io.warpfront.motion;

import io.warpfront.curve.InputException;
import java.util.Objects;

/** Makes a clip from rotations and offsets. Every frame starts as the rest pose. */
public final class ClipBuilder {
  private final Skeleton skeleton;
  private final int frames;
  private final double[] values;
  private boolean built;

  /** Starts a clip of so many frames. */
  public ClipBuilder(Skeleton skeleton, int frames) {
    if (frames < 1 || (long) frames * skeleton.columns() > Integer.MAX_VALUE - 8) {
      throw new InputException(
          "a clip cannot hold " + frames + " frames of " + skeleton.columns() + " channels");
    }
    this.skeleton = skeleton;
    this.frames = frames;
    this.values = new double[frames * skeleton.columns()];
    for (int frame = 0; frame < frames; frame++) {
      for (int joint = 0; joint < skeleton.size(); joint++) {
        setOffset(frame, joint, skeleton.joint(joint).offset());
      }
    }
  }

  /** Starts from a clip's frames. */
  ClipBuilder(Clip clip) {
    this.skeleton = clip.skeleton();
    this.frames = clip.frames();
    this.values = clip.copyOfValues();
  }

  /**
   * Turns a joint relative to its parent. Of the equivalent angles, those nearest to the previous
   * frame's are stored, so fill the frames in rising order. A joint with fewer than three rotation
   * channels keeps only what they can express.
   */
  public void setRotation(int frame, int joint, Rotation rotation) {
    Joint target = skeleton.joint(joint);
    Vec3 previous = frame == 0 ? Vec3.ZERO : target.readAngles(values, start(frame - 1, joint));
    setRotation(frame, joint, rotation, previous);
  }

  /** Turns a joint by the angles nearest to the given ones. */
  void setRotation(int frame, int joint, Rotation rotation, Vec3 near) {
    Joint target = skeleton.joint(joint);
    target.writeAngles(target.anglesOf(rotation, near), values, start(frame, joint));
  }

  /** Places a joint in its parent's frame, as far as it has position channels. */
  public void setOffset(int frame, int joint, Vec3 offset) {
    skeleton.joint(joint).writeOffset(offset, values, start(frame, joint));
  }

  /** The clip, at {@code rate} frames a second. The builder cannot be changed afterwards. */
  public Clip build(double rate) {
    built = true;
    return Clip.wrap(skeleton, values, rate);
  }

  private int start(int frame, int joint) {
    if (built) {
      throw new IllegalStateException("the clip has been built");
    }
    return Objects.checkIndex(frame, frames) * skeleton.columns() + skeleton.firstColumn(joint);
  }
}
