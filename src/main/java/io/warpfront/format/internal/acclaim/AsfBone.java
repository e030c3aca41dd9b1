package io.warpfront.format.internal.acclaim;

import io.warpfront.format.internal.InputLimits;
import io.warpfront.format.internal.skeleton.ChannelNames;
import io.warpfront.format.internal.text.TextFile;
import io.warpfront.format.internal.text.WordCursor;
import io.warpfront.motion.Channel;
import io.warpfront.motion.Joint;
import io.warpfront.motion.Rotation;
import io.warpfront.motion.Vec3;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/** A bone of an ASF file, or its root, as its lines are read. */
final class AsfBone {
  private final TextFile file;
  private final WordCursor words;
  final int line;
  private final List<Channel> channels = new ArrayList<>();
  private final StringBuilder limits = new StringBuilder();
  private String name = "";
  private @Nullable Vec3 direction;
  private double length = Double.NaN;
  private Vec3 position = Vec3.ZERO;
  private Vec3 axisAngles = Vec3.ZERO;
  private String axisOrder = "XYZ";

  AsfBone(TextFile file, WordCursor words) {
    this.file = file;
    this.words = words;
    this.line = file.line();
  }

  /** Takes a line of the {@code :root} section. */
  void readRootField(String key) {
    switch (key) {
      case "order" -> readChannels(true);
      case "axis" -> readAxisOrder();
      case "position" -> position = words.nextVector();
      case "orientation" -> axisAngles = words.nextVector();
      default ->
          throw file.error(
              "expected order, axis, position or orientation, but found " + TextFile.quoted(key));
    }
  }

  /** Takes a line between a bone's {@code begin} and {@code end}. */
  void readField(String key) {
    switch (key) {
      case "name" -> name = words.checkedName(words.next());
      case "direction" -> direction = words.nextVector().direction();
      case "length" -> length = words.nextNumber();
      case "axis" -> {
        axisAngles = words.nextVector();
        readAxisOrder();
      }
      case "dof" -> readChannels(false);
      case "limits", "(" -> limits.append(key.equals("(") ? "\n(" : "").append(words.upTo("#"));
      case "id", "bodymass", "cofmass" -> {}
      default ->
          throw file.error("expected a bone's field or 'end', but found " + TextFile.quoted(key));
    }
    file.limit(limits.length(), InputLimits.NAME_LENGTH, "characters of limits");
  }

  private void readAxisOrder() {
    axisOrder = words.hasNext() ? words.next().toUpperCase(Locale.ROOT) : "XYZ";
    if (!axisOrder.matches("XYZ|XZY|YXZ|YZX|ZXY|ZYX")) {
      throw file.error(
          "expected an order of axes such as XYZ, but found " + TextFile.quoted(axisOrder));
    }
  }

  private void readChannels(boolean root) {
    while (words.hasNext()) {
      String word = words.next();
      Channel channel = ChannelNames.ASF.parse(word).orElse(null);
      if (!root && word.matches("(?i)l|t[xyz]")) {
        throw file.error(
            "bones that stretch or slide (dof " + word + ") are not supported; export as BVH");
      }
      if (channel == null) {
        throw file.error("expected a channel such as rx, but found " + TextFile.quoted(word));
      }
      if (channels.contains(channel)) {
        throw file.error("the channel " + word + " is listed twice");
      }
      channels.add(channel);
    }
  }

  /** Refuses a bone that lacks a field. */
  void requireWhole() {
    if (name.isEmpty() || direction == null || Double.isNaN(length)) {
      throw file.error(line, "this bone needs a name, a direction and a length");
    }
  }

  String name() {
    return name;
  }

  /** From the bone's near end to its far end, at rest. */
  Vec3 reach() {
    return direction == null ? Vec3.ZERO : direction.times(length);
  }

  Vec3 position() {
    return position;
  }

  boolean isDisplaced() {
    return position.length() > 0 || axisAngles.length() > 0;
  }

  /** The joint at the near end. ASF lists turns as they are applied, so innermost first. */
  Joint toJoint(int parent, Vec3 offset, boolean radians) {
    Rotation axis = Rotation.IDENTITY;
    for (int turn = 0; turn < 3; turn++) {
      int about = axisOrder.charAt(turn) - 'X';
      double angle = axisAngles.get(about);
      axis = Rotation.about(about, radians ? angle : Math.toRadians(angle)).times(axis);
    }
    List<Channel> order = new ArrayList<>(channels.stream().filter(Channel::isRotation).toList());
    Collections.reverse(order);
    Joint joint =
        Joint.of(parent < 0 ? Asf.ROOT : name, parent, offset, channels)
            .withRotationOrder(order)
            .withAxis(axis);
    // Files are written in degrees, so limits in radians would be wrong there.
    return limits.isEmpty() || radians ? joint : joint.withAttribute(Asf.LIMITS, limits.toString());
  }
}
