package io.warpfront.format.internal.bvh;

import io.warpfront.format.internal.skeleton.ChannelNames;
import io.warpfront.format.internal.skeleton.StoredSkeleton;
import io.warpfront.format.internal.text.TextWriter;
import io.warpfront.motion.Channel;
import io.warpfront.motion.Clip;
import io.warpfront.motion.Joint;
import io.warpfront.motion.Rotation;
import io.warpfront.motion.Skeleton;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;

/**
 * Writes BVH. Every joint gets three rotation channels, and three position channels or none,
 * because importers such as Blender's accept nothing else.
 */
public final class BvhWriter {
  private final Clip clip;
  private final TextWriter out;
  private final StoredSkeleton stored;

  private BvhWriter(Clip clip, TextWriter out) {
    this.clip = clip;
    this.out = out;
    this.stored = new StoredSkeleton(clip);
  }

  public static void write(Clip clip, TextWriter out) {
    BvhWriter writer = new BvhWriter(clip, out);
    out.text("HIERARCHY\n");
    writer.joint(0, -1, "");
    writer.motion();
  }

  private void joint(int index, int parent, String indent) {
    Skeleton skeleton = clip.skeleton();
    Joint joint = skeleton.joint(index);
    List<Channel> channels = channels(joint);
    int added = stored.add(Joint.of(joint.name(), parent, joint.offset(), channels), index);
    out.text(indent + (parent < 0 ? "ROOT " : "JOINT ") + name(joint.name()) + "\n");
    out.text(indent + "{\n" + indent + "\tOFFSET").vector(joint.offset());
    out.text("\n" + indent + "\tCHANNELS " + channels.size());
    channels.forEach(channel -> out.put(' ').text(ChannelNames.BVH.of(channel)));
    out.put('\n');
    for (int child : skeleton.children(index)) {
      joint(child, added, indent + "\t");
    }
    if (joint.endSite().isPresent()) {
      String name = (String) joint.attributes().get(BvhHierarchy.END_SITE_NAME);
      out.text(indent + "\tEnd Site" + (name == null ? "" : " " + name(name)) + "\n");
      out.text(indent + "\t{\n" + indent + "\t\tOFFSET").vector(joint.endSite().get());
      out.text("\n" + indent + "\t}\n");
    }
    out.text(indent + "}\n");
  }

  /** A name cannot be empty, or hold what would end it. */
  private static String name(String name) {
    return name.isBlank() ? "_" : name.replaceAll("[{\\r\\n\\x00]", "_");
  }

  /** The joint's own channels if BVH can state them; else positions, then rotations. */
  private static List<Channel> channels(Joint joint) {
    List<Channel> own = joint.channels();
    List<Channel> turns = own.stream().filter(Channel::isRotation).toList();
    boolean plainAxes = joint.axis().equals(Rotation.IDENTITY);
    if (plainAxes
        && turns.size() == 3
        && own.size() % 3 == 0
        && turns.equals(joint.rotationOrder())) {
      return own;
    }
    Set<Channel> channels = new LinkedHashSet<>();
    if (own.size() > turns.size()) {
      channels.addAll(ChannelNames.POSITIONS);
    }
    if (plainAxes && turns.size() == 3) {
      channels.addAll(joint.rotationOrder());
    }
    channels.addAll(ChannelNames.ZYX);
    return new ArrayList<>(channels);
  }

  private void motion() {
    out.text("MOTION\nFrames: " + clip.frames() + "\nFrame Time: ");
    out.rounded(1 / clip.rate()).put('\n');
    StoredSkeleton.Column[] columns = stored.columns();
    out.rows(
        clip.frames(),
        (row, frame) -> {
          for (int c = 0; c < columns.length; c++) {
            row.rounded(columns[c].at(frame)).put(c == columns.length - 1 ? '\n' : ' ');
          }
        });
  }
}
