package io.warpfront.cli.option;

import io.warpfront.curve.internal.Lazy;
import io.warpfront.format.ReadOptions;
import io.warpfront.format.Tables;
import io.warpfront.motion.ClipOptions;
import io.warpfront.motion.Vec3;
import io.warpfront.recording.RecordingOptions;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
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

  @Option(
      names = "--map",
      paramLabel = "FILE",
      description = "A CSV file with the columns a,b: names that pair although they differ.")
  @Nullable Path map;

  private final Supplier<Map<String, String>> partners =
      Lazy.of(() -> map == null ? Map.of() : Tables.readMap(map, ReadOptions.defaults()));

  /** Refuses whichever of these options was given. */
  public void refuse(String reason) {
    Arguments.refuse(up != null, "--up", reason);
    Arguments.refuse(knees != null, "--knees", reason);
    Arguments.refuse(map != null, "--map", reason);
  }

  /** The files that these options name. */
  public List<Path> files() {
    return map == null ? List.of() : List.of(map);
  }

  /** The options that markers share with clips. */
  public RecordingOptions recordingOptions(boolean pair) {
    RecordingOptions options = RecordingOptions.defaults().withMap(partners.get());
    List<Vec3> axes = ups(pair);
    return axes.isEmpty() ? options : options.withUp(axes.get(0), axes.get(axes.size() - 1));
  }

  /** The options so far. Two axes are allowed only for a pair of clips. */
  public ClipOptions options(boolean pair) {
    ClipOptions options = ClipOptions.defaults().withMap(partners.get());
    List<Vec3> axes = ups(pair);
    options = axes.isEmpty() ? options : options.withUp(axes.get(0), axes.get(axes.size() - 1));
    if (knees != null) {
      List<String> names = Arguments.pair("--knees", knees);
      options = options.withKnees(names.get(0), names.get(1));
    }
    return options;
  }

  /** The axes that were given: none, one for all inputs, or one each for a pair. */
  private List<Vec3> ups(boolean pair) {
    List<Vec3> axes =
        up == null ? List.of() : Arrays.stream(up.split(",", -1)).map(BodyFlags::axis).toList();
    Arguments.refuse(
        axes.size() > (pair ? 2 : 1),
        "--up",
        pair ? "takes one axis, or A's and B's" : "takes one axis in this command");
    return axes;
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
