package io.warpfront.format.internal.bvh;

import io.warpfront.curve.InputException;
import io.warpfront.format.internal.InputLimits;
import io.warpfront.format.internal.skeleton.ChannelNames;
import io.warpfront.format.internal.text.TextFile;
import io.warpfront.format.internal.text.WordCursor;
import io.warpfront.motion.Channel;
import io.warpfront.motion.Joint;
import io.warpfront.motion.Skeleton;
import io.warpfront.motion.Vec3;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;

/** Reads a BVH file's skeleton, up to and including the word MOTION. */
final class BvhHierarchy {
  /** The joint attribute that keeps a name written after {@code End Site}. */
  static final String END_SITE_NAME = "bvh.endSite";

  private final TextFile file;
  private final WordCursor words;
  private final List<Joint> joints = new ArrayList<>();
  private int columns;

  private BvhHierarchy(TextFile file, WordCursor words) {
    this.file = file;
    this.words = words;
  }

  static Skeleton read(TextFile file, WordCursor words) {
    return new BvhHierarchy(file, words).read();
  }

  private Skeleton read() {
    if (!words.nextLine()) {
      throw file.error(0, "the file is empty");
    }
    expect("HIERARCHY", token());
    expect("ROOT", token());
    joint(name(), -1, 1);
    String next = token();
    if (next.equalsIgnoreCase("ROOT")) {
      throw file.error(
          "there are several ROOTs, "
              + TextFile.quoted(joints.get(0).name())
              + " and "
              + TextFile.quoted(name())
              + ", which cannot be paired as one skeleton; export one character to a file");
    }
    expect("MOTION", next);
    if (columns == 0) {
      throw file.error("no joint has CHANNELS, so nothing moves");
    }
    return Skeleton.of(joints);
  }

  private void joint(String name, int parent, int depth) {
    file.limit(depth, InputLimits.NESTING, "levels of nesting");
    file.limit(joints.size() + 1, InputLimits.JOINTS, "joints");
    expect("{", token());
    Vec3 offset = null;
    List<Channel> channels = null;
    String next = token();
    for (; ; next = token()) {
      if (offset == null && next.equalsIgnoreCase("OFFSET")) {
        offset = words.nextVector();
      } else if (channels == null && next.equalsIgnoreCase("CHANNELS")) {
        channels = channels();
      } else {
        break;
      }
    }
    if (offset == null) {
      throw unexpected("OFFSET", next);
    }
    joints.add(Joint.of(name, parent, offset, channels == null ? List.of() : channels));
    children(joints.size() - 1, depth, next);
  }

  private void children(int joint, int depth, String first) {
    for (String next = first; !next.equals("}"); next = token()) {
      switch (next.toUpperCase(Locale.ROOT)) {
        case "JOINT" -> joint(name(), joint, depth + 1);
        case "END" -> endSite(joint);
        default -> throw unexpected("JOINT, End Site or }", next);
      }
    }
  }

  private void endSite(int index) {
    expect("Site", token());
    String name = words.upTo("{");
    expect("{", token());
    expect("OFFSET", token());
    Vec3 tip = words.nextVector();
    expect("}", token());
    Joint joint = joints.get(index);
    if (joint.endSite().isPresent()) {
      file.note("left out a further End Site of " + joint.name() + ", on line " + file.line());
      return;
    }
    joint = joint.withEndSite(tip);
    joints.set(index, name.isEmpty() ? joint : joint.withAttribute(END_SITE_NAME, name));
  }

  private List<Channel> channels() {
    double count = words.nextNumber();
    if (count < 0 || count > 9 || count != Math.rint(count)) {
      throw file.error("CHANNELS needs a count from 0 to 6");
    }
    List<Channel> channels = new ArrayList<>();
    while (channels.size() < count) {
      String name = token();
      Channel channel = ChannelNames.BVH.parse(name).orElse(null);
      if (channel == null && name.matches("(?i)[xyz]scale")) {
        throw file.error("joints that scale are not supported; export without scale channels");
      }
      if (channel == null) {
        throw unexpected((int) count + " channels such as Xposition or Zrotation", name);
      }
      if (channels.contains(channel)) {
        throw file.error("the channel " + name + " is listed twice");
      }
      channels.add(channel);
    }
    columns += channels.size();
    file.limit(columns, InputLimits.CHANNELS, "channels");
    return channels;
  }

  private String name() {
    return words.checkedName(words.upTo("{"));
  }

  private String token() {
    if (!words.hasNext() && !words.nextLine()) {
      throw file.error("the file ends before its MOTION section; it may be cut short");
    }
    file.limit(file.line(), InputLimits.IDLE_LINES, "lines in the skeleton");
    return words.nextBetween("{}");
  }

  private void expect(String expected, String found) {
    if (!found.equalsIgnoreCase(expected)) {
      throw unexpected(expected, found);
    }
  }

  private InputException unexpected(String expected, String found) {
    return file.error("expected " + expected + ", but found " + TextFile.quoted(found));
  }
}
