package io.warpfront.format.internal.skeleton;

import io.warpfront.motion.Channel;
import io.warpfront.motion.Clip;
import io.warpfront.motion.ClipBuilder;
import io.warpfront.motion.Joint;
import io.warpfront.motion.Skeleton;
import java.util.ArrayList;
import java.util.List;

/**
 * Restates a clip's motion on joints that a format can store. Values are copied wherever the
 * channels mean the same, so that only a change of axes or order rounds anything.
 */
public final class StoredSkeleton {
  /** The source of a joint that never moves. */
  public static final int FIXED = -1;

  private final Clip clip;
  private final List<Joint> joints = new ArrayList<>();
  private final List<Integer> sources = new ArrayList<>();

  public StoredSkeleton(Clip clip) {
    this.clip = clip;
  }

  /** Adds a joint that moves as the clip's joint {@code source} does, and gives its index. */
  public int add(Joint joint, int source) {
    joints.add(joint);
    sources.add(source);
    return joints.size() - 1;
  }

  public Skeleton skeleton() {
    return Skeleton.of(joints);
  }

  /** Each column's value in any frame. */
  public Column[] columns() {
    List<Column> columns = new ArrayList<>();
    for (int j = 0; j < joints.size(); j++) {
      if (sources.get(j) != FIXED) {
        addColumns(joints.get(j), sources.get(j), columns);
      }
    }
    return columns.toArray(Column[]::new);
  }

  private void addColumns(Joint joint, int source, List<Column> columns) {
    Joint original = clip.skeleton().joint(source);
    Clip turned = sameAngles(original, joint) ? null : turns(joint, source);
    for (Channel channel : joint.channels()) {
      int place = original.channels().indexOf(channel);
      if (turned != null && channel.isRotation()) {
        columns.add(new Column(turned, joint.rotationOrder().indexOf(channel), 0));
      } else if (place >= 0) {
        columns.add(new Column(clip, clip.skeleton().firstColumn(source) + place, 0));
      } else {
        double rest = channel.isRotation() ? 0 : original.offset().get(channel.axis());
        columns.add(new Column(clip, FIXED, rest));
      }
    }
  }

  /** Whether the original's angles, with zeros for the added ones, give the same rotation. */
  private static boolean sameAngles(Joint original, Joint joint) {
    List<Channel> shared = new ArrayList<>(joint.rotationOrder());
    shared.retainAll(original.rotationOrder());
    return shared.equals(original.rotationOrder())
        && (shared.isEmpty() || joint.axis().equals(original.axis()));
  }

  /** One joint's angles in its new order, continuous from frame to frame. */
  private Clip turns(Joint joint, int source) {
    Joint alone = Joint.of(joint.name(), -1, joint.offset(), joint.rotationOrder());
    ClipBuilder builder =
        new ClipBuilder(Skeleton.of(List.of(alone.withAxis(joint.axis()))), clip.frames());
    for (int frame = 0; frame < clip.frames(); frame++) {
      builder.setRotation(frame, 0, clip.rotation(frame, source));
    }
    return builder.build(clip.rate());
  }

  /** A column of some clip, or a constant if its index is {@link #FIXED}. */
  public record Column(Clip clip, int index, double constant) {
    public double at(int frame) {
      return index == FIXED ? constant : clip.value(frame, index);
    }
  }
}
