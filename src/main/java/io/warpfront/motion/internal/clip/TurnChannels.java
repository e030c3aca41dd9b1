package io.warpfront.motion.internal.clip;

import io.warpfront.motion.Channel;
import io.warpfront.motion.Joint;
import io.warpfront.motion.Rotation;
import io.warpfront.motion.Vec3;
import io.warpfront.motion.internal.math.EulerAngles;
import io.warpfront.motion.internal.math.Reframing;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Converts between a joint's channel values, its angles and its rotation. Angles are in radians,
 * outermost first, and padded with zeros.
 */
public final class TurnChannels {
  /** A joint can play a rotation if it misses it by less than this, which allows for rounding. */
  private static final double PLAYABLE = 1e-4;

  private final int[] axes;
  private final int[] columns;

  /** From the joint's own axes to the rest pose's, unless they are the same. */
  private final @Nullable Reframing frame;

  public TurnChannels(Joint joint) {
    List<Channel> order = joint.rotationOrder();
    this.axes = new int[order.size()];
    this.columns = new int[order.size()];
    for (int turn = 0; turn < axes.length; turn++) {
      axes[turn] = order.get(turn).axis();
      columns[turn] = joint.channels().indexOf(order.get(turn));
    }
    Rotation axis = joint.axis();
    boolean plain = axis.x() == 0 && axis.y() == 0 && axis.z() == 0;
    this.frame = plain ? null : new Reframing(axis, axis.inverse());
  }

  public static TurnChannels[] of(List<Joint> joints) {
    return joints.stream().map(TurnChannels::new).toArray(TurnChannels[]::new);
  }

  /** The angles that the joint's values, which start at {@code at}, stand for. */
  public Vec3 read(double[] values, int at) {
    return new Vec3(read(values, at, 0), read(values, at, 1), read(values, at, 2));
  }

  private double read(double[] values, int at, int turn) {
    return turn < columns.length ? Math.toRadians(values[at + columns[turn]]) : 0;
  }

  void write(Vec3 angles, double[] values, int at) {
    for (int turn = 0; turn < columns.length; turn++) {
      values[at + columns[turn]] = Math.toDegrees(angles.get(turn));
    }
  }

  /** The rotation, in the rest pose's axes, that angles stand for. */
  public Rotation rotation(Vec3 angles) {
    Rotation measured = EulerAngles.compose(angles, axes);
    return frame == null ? measured : frame.apply(measured);
  }

  /** The angles for a rotation that lie nearest to {@code previous}. */
  public Vec3 nearest(Rotation rotation, Vec3 previous) {
    Rotation measured = frame == null ? rotation : frame.undo(rotation);
    return EulerAngles.nearest(measured, axes, previous);
  }

  /** Whether the rotation channels can express a rotation, up to rounding. */
  public boolean canPlay(Rotation rotation) {
    return axes.length == 3
        || rotation(nearest(rotation, Vec3.ZERO)).inverse().times(rotation).angle() <= PLAYABLE;
  }
}
