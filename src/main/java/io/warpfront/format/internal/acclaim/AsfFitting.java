package io.warpfront.format.internal.acclaim;

import io.warpfront.curve.InputException;
import io.warpfront.curve.NoteSink;
import io.warpfront.curve.internal.Wording;
import io.warpfront.format.internal.skeleton.ChannelNames;
import io.warpfront.format.internal.skeleton.StoredSkeleton;
import io.warpfront.format.internal.text.TextFile;
import io.warpfront.motion.Channel;
import io.warpfront.motion.Clip;
import io.warpfront.motion.ClipBuilder;
import io.warpfront.motion.Joint;
import io.warpfront.motion.Pose;
import io.warpfront.motion.Skeleton;
import io.warpfront.motion.Vec3;
import io.warpfront.motion.internal.clip.JointChannels;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;

/**
 * Fits a clip to what ASF can state, with every joint left in its place. There only the root
 * travels, bones are rigid, and all children of a bone start at its far end. So a child that starts
 * elsewhere hangs from an added bone that never turns.
 *
 * <p>Each joint of the result has its bone as its end site.
 */
public final class AsfFitting {
  /** A joint may stray from its place by this share of the skeleton's size: a file's rounding. */
  private static final double SLACK = 1e-5;

  private final Clip clip;
  private final Skeleton skeleton;
  private final Vec3[] offsets;
  private final StoredSkeleton stored;
  private final Set<String> taken = new HashSet<>(Set.of(Asf.ROOT, "begin", "end"));
  private final List<String> renamed = new ArrayList<>();
  private final List<String> links = new ArrayList<>();

  private AsfFitting(Clip clip) {
    this.clip = clip;
    this.skeleton = clip.skeleton();
    this.offsets = new Vec3[skeleton.size()];
    this.stored = new StoredSkeleton(clip);
    for (int j = 0; j < offsets.length; j++) {
      offsets[j] = clip.offset(0, j);
    }
  }

  /** The skeleton for a file, with a note on each thing that had to change. */
  public static StoredSkeleton of(Clip original, Path file, NoteSink notes) {
    Clip clip = original;
    while (hasCarrierRoot(clip)) {
      notes.accept(
          file
              + ": left out "
              + clip.skeleton().joint(0).name()
              + ", because the joint below it carries the travel");
      clip = withoutRoot(clip);
    }
    AsfFitting fitted = new AsfFitting(clip);
    fitted.requireRigidBones(file);
    fitted.addRoot();
    if (!fitted.renamed.isEmpty()) {
      notes.accept(file + ": renamed for ASF: " + TextFile.listed(fitted.renamed));
    }
    if (!fitted.links.isEmpty()) {
      notes.accept(
          file
              + ": added fixed bones to keep the joints in place: "
              + TextFile.listed(fitted.links));
    }
    return fitted.stored;
  }

  private static boolean hasCarrierRoot(Clip clip) {
    return clip.skeleton().children(0).size() == 1 && drift(clip, 1) > tolerance(clip);
  }

  /** The clip from the root's only child down, which then moves in the world's frame. */
  private static Clip withoutRoot(Clip clip) {
    List<Joint> joints = new ArrayList<>();
    for (Joint joint : clip.skeleton().joints().subList(1, clip.skeleton().size())) {
      List<Channel> channels = joints.isEmpty() ? rootChannels() : joint.channels();
      Joint moved = Joint.of(joint.name(), joint.parent() - 1, joint.offset(), channels);
      moved =
          joints.isEmpty()
              ? moved
              : moved.withAxis(joint.axis()).withRotationOrder(joint.rotationOrder());
      joints.add(joint.endSite().map(moved::withEndSite).orElse(moved));
    }
    ClipBuilder builder = new ClipBuilder(Skeleton.of(joints), clip.frames());
    for (int frame = 0; frame < clip.frames(); frame++) {
      Pose pose = clip.pose(frame);
      for (int j = 0; j < joints.size(); j++) {
        builder.setOffset(frame, j, j == 0 ? pose.position(1) : clip.offset(frame, j + 1));
        builder.setRotation(frame, j, j == 0 ? pose.orientation(1) : clip.rotation(frame, j + 1));
      }
    }
    return builder.build(clip.rate());
  }

  private static double tolerance(Clip clip) {
    double size = 0;
    for (int j = 1; j < clip.skeleton().size(); j++) {
      size += clip.offset(0, j).length();
    }
    return SLACK * size;
  }

  /** How far a joint's position channels take it from where it is in the first frame. */
  private static double drift(Clip clip, int joint) {
    if (clip.skeleton().joint(joint).channels().stream().allMatch(Channel::isRotation)) {
      return 0;
    }
    Vec3 first = clip.offset(0, joint);
    double drift = 0;
    for (int frame = 1; frame < clip.frames(); frame++) {
      drift = Math.max(drift, clip.offset(frame, joint).minus(first).length());
    }
    return drift;
  }

  private void requireRigidBones(Path file) {
    double tolerance = tolerance(clip);
    for (int j = 1; j < skeleton.size(); j++) {
      double drift = drift(clip, j);
      if (drift > tolerance) {
        throw new InputException(
            Wording.format(
                "cannot write %s: joint %s slides by up to %s units, but AMC's bones are rigid;"
                    + " write BVH instead",
                file, skeleton.joint(j).name(), Wording.number(drift, 3)));
      }
    }
  }

  private static List<Channel> rootChannels() {
    List<Channel> channels = new ArrayList<>(ChannelNames.POSITIONS);
    channels.addAll(reversed(ChannelNames.ZYX));
    return channels;
  }

  private void addRoot() {
    Joint original = skeleton.joint(0);
    if (!original.name().equals(Asf.ROOT)) {
      renamed.add(original.name() + " to " + Asf.ROOT);
    }
    Joint root =
        Joint.of(Asf.ROOT, -1, Vec3.ZERO, rootChannels()).withRotationOrder(ChannelNames.ZYX);
    addChildren(
        0, stored.add(JointChannels.withAttributes(root, original.attributes()), 0), Vec3.ZERO);
  }

  private void addChildren(int source, int parent, Vec3 reach) {
    for (int child : skeleton.children(source)) {
      String name = freeName(skeleton.joint(child).name());
      if (!name.equals(skeleton.joint(child).name())) {
        renamed.add(skeleton.joint(child).name() + " to " + name);
      }
      Vec3 gap = offsets[child].minus(reach);
      if (gap.length() == 0) {
        addBone(child, name, parent);
      } else {
        String link = freeName(name + "_link");
        links.add(link);
        addBone(
            child,
            name,
            stored.add(
                Joint.of(link, parent, reach, List.of()).withEndSite(gap), StoredSkeleton.FIXED));
      }
    }
  }

  /** Three turns are restated as {@code rx ry rz}, the only order that many programs read. */
  private void addBone(int source, String name, int parent) {
    Joint original = skeleton.joint(source);
    List<Integer> children = skeleton.children(source);
    Vec3 reach =
        original.endSite().orElse(children.isEmpty() ? Vec3.ZERO : offsets[children.get(0)]);
    List<Channel> order =
        original.rotationOrder().size() == 3 ? ChannelNames.ZYX : original.rotationOrder();
    Joint bone =
        Joint.of(name, parent, Vec3.ZERO, reversed(order))
            .withRotationOrder(order)
            .withAxis(original.axis())
            .withEndSite(reach);
    boolean limitsHold = order.equals(original.rotationOrder());
    addChildren(
        source,
        stored.add(
            limitsHold ? JointChannels.withAttributes(bone, original.attributes()) : bone, source),
        reach);
  }

  /** ASF names are single words, differ from each other, and do not look like its own syntax. */
  private String freeName(String wanted) {
    String word =
        wanted.replaceAll("[\\x00-\\x20#(),\\uFEFF]|^:", "_").replaceFirst("^(?=-?\\d*$)", "_");
    String name = word;
    for (int copy = 2; !taken.add(name.toLowerCase(Locale.ROOT)); copy++) {
      name = word + "_" + copy;
    }
    return name;
  }

  private static List<Channel> reversed(List<Channel> channels) {
    List<Channel> reversed = new ArrayList<>(channels);
    Collections.reverse(reversed);
    return reversed;
  }
}
