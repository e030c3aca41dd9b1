package io.warpfront.cli;

import io.warpfront.motion.ClipOptions;
import io.warpfront.motion.Vec3;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;

/** Reads the value of {@code --up}: one axis, or A's and B's. */
final class UpFlag {
  static final String DESCRIPTION =
      "The axis that points up, such as y, z or -y (default: judged from the clip).";

  private UpFlag() {}

  /** Adds the axes to the options. Two are allowed only for a pair of clips. */
  static ClipOptions applyTo(ClipOptions options, String text, boolean pair) {
    List<Vec3> axes = Arrays.stream(text.split(",", -1)).map(UpFlag::axis).toList();
    Arguments.refuse(
        axes.size() > (pair ? 2 : 1),
        "--up",
        pair ? "takes one axis, or A's and B's" : "takes one axis in this command");
    return options.withUp(axes.get(0), axes.get(axes.size() - 1));
  }

  private static Vec3 axis(String text) {
    String name = text.strip().toLowerCase(Locale.ROOT);
    Arguments.refuse(
        !name.matches("[+-]?[xyz]"), "--up", "takes x, y, z, -x, -y or -z, not '" + text + "'");
    double sign = name.startsWith("-") ? -1 : 1;
    return new Vec3(
        name.endsWith("x") ? sign : 0,
        name.endsWith("y") ? sign : 0,
        name.endsWith("z") ? sign : 0);
  }
}
