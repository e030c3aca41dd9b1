package io.warpfront.cli.option;

import io.warpfront.motion.ClipOptions;
import io.warpfront.motion.Vec3;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** The options that say what cannot always be told from a clip: its limbs, and which way is up. */
@HelpTopic("Clips")
public final class BodyFlags {
  @Option(
      names = "--up",
      paramLabel = "AXIS",
      description =
          "The axis that points up, such as y, z or -y (default: judged from the clip)."
              + " In match and blend, y,z gives A and B one each.")
  @Nullable String up;

  @Option(
      names = "--knees",
      paramLabel = "LEFT,RIGHT",
      description = "The knees, if their names are not recognised. They locate the legs.")
  @Nullable String knees;

  @Mixin MapFlag map;

  /** The options so far. Two axes are allowed only for a pair of clips. */
  public ClipOptions options(boolean pair) {
    ClipOptions options = ClipOptions.defaults().withMap(map.read());
    List<Vec3> axes = ups(pair);
    options = axes.isEmpty() ? options : options.withUp(axes.get(0), axes.get(axes.size() - 1));
    if (knees != null) {
      List<String> names = Arguments.pair("--knees", knees);
      options = options.withKnees(names.get(0), names.get(1));
    }
    return options;
  }

  /** The axes that were given: none, one for all inputs, or one each for a pair. */
  public List<Vec3> ups(boolean pair) {
    List<Vec3> axes =
        up == null ? List.of() : Arrays.stream(up.split(",", -1)).map(BodyFlags::axis).toList();
    Arguments.refuse(
        axes.size() > (pair ? 2 : 1),
        "--up",
        pair ? "takes one axis, or A's and B's" : "takes one axis in this command");
    return axes;
  }

  /** Refuses what only skeletons take, and for plain columns also what markers take. */
  public void refuseForRecordings(boolean markers) {
    Arguments.refuse(
        knees != null, "--knees", markers ? ClipFlags.NEEDS_SKELETONS : ClipFlags.NEEDS_CLIPS);
    Arguments.refuse(up != null && !markers, "--up", ClipFlags.NEEDS_CLIPS);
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
