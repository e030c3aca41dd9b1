package io.warpfront.motion;

import io.warpfront.curve.InputException;
import io.warpfront.curve.Notes;
import io.warpfront.motion.internal.clip.JointChannels;
import io.warpfront.motion.internal.clip.TurnChannels;
import io.warpfront.motion.internal.clip.WorldPose;
import java.util.List;
import java.util.Objects;

/**
 * A skeleton's motion: the value of every channel in every frame, as a file holds them. Angles are
 * in degrees, lengths in the file's own unit. Immutable.
 */
public final class Clip {
  private final Skeleton skeleton;
  private final double[] values;
  private final int columns;
  private final int frames;
  private final double rate;
  private final String name;
  private final Notes notes;

  private Clip(Skeleton skeleton, double[] values, double rate, String name, Notes notes) {
    if (!(rate > 0 && Double.isFinite(rate))) {
      throw new InputException("a frame rate must be positive, but is " + rate);
    }
    this.skeleton = skeleton;
    this.values = values;
    this.columns = skeleton.columns();
    this.frames = values.length / columns;
    this.rate = rate;
    this.name = name;
    this.notes = notes;
  }

  /**
   * The clip whose frames follow each other in {@code values}, at {@code rate} frames a second.
   * Long captures are large, so the array is not copied: the caller must not change it afterwards.
   */
  public static Clip wrap(Skeleton skeleton, double[] values, double rate) {
    int columns = skeleton.columns();
    if (columns == 0 || values.length == 0) {
      throw new InputException("a clip needs at least one channel and one frame");
    }
    if (values.length % columns != 0) {
      throw new InputException(values.length + " values do not fill frames of " + columns);
    }
    for (int k = 0; k < values.length; k++) {
      if (!Double.isFinite(values[k])) {
        throw new InputException(
            "frame " + k / columns + ", column " + k % columns + " is " + values[k]);
      }
    }
    return new Clip(skeleton, values, rate, "the clip", Notes.NONE);
  }

  /** The same frames, played at another rate. */
  public Clip withRate(double rate) {
    return new Clip(skeleton, values, rate, name, notes);
  }

  /** This clip under the name by which messages call it, usually its file's. */
  public Clip withName(String name) {
    return new Clip(skeleton, values, rate, name, notes);
  }

  /** This clip with these notes in place of its own. */
  public Clip withNotes(List<String> notes) {
    return new Clip(skeleton, values, rate, name, Notes.from(notes));
  }

  /** The joints that move. */
  public Skeleton skeleton() {
    return skeleton;
  }

  /** The number of frames. */
  public int frames() {
    return frames;
  }

  /** Frames a second. */
  public double rate() {
    return rate;
  }

  /** What messages call this clip. */
  public String name() {
    return name;
  }

  /** What the user should know about how this clip was read or made. */
  public Notes notes() {
    return notes;
  }

  /** One value of one frame; see {@link Skeleton#firstColumn}. */
  public double value(int frame, int column) {
    return values[
        Objects.checkIndex(frame, frames) * columns + Objects.checkIndex(column, columns)];
  }

  /** A joint's rotation relative to its parent, in the rest pose's axes. */
  public Rotation rotation(int frame, int joint) {
    TurnChannels angles = skeleton.angles(joint);
    return angles.rotation(angles.read(values, start(frame, joint)));
  }

  /** A joint's place in its parent's frame: its offset, unless position channels replace it. */
  public Vec3 offset(int frame, int joint) {
    return JointChannels.readOffset(skeleton.joint(joint), values, start(frame, joint));
  }

  /** Where all joints are in the world. */
  public Pose pose(int frame) {
    return new Pose(new WorldPose(skeleton, j -> offset(frame, j), j -> rotation(frame, j)));
  }

  private int start(int frame, int joint) {
    return Objects.checkIndex(frame, frames) * columns + skeleton.firstColumn(joint);
  }

  @Override
  public String toString() {
    return "Clip[" + frames() + " frames of " + skeleton.size() + " joints]";
  }
}
