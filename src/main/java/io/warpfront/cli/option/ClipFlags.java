package io.warpfront.cli.option;

import io.warpfront.motion.ClipOptions;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** The options that turn clips into curves. */
@HelpTopic("Clips")
public final class ClipFlags {
  static final String NEEDS_SKELETONS = "is for skeletons, but the inputs are markers";
  static final String NEEDS_CLIPS = "is for motion captures, but the inputs are curves";

  @Option(
      names = "--joints",
      paramLabel = "GLOB[=WEIGHT]",
      split = ",",
      description =
          "The joints that count, as in '*,*hand=0,*femur=2'; later entries win"
              + " (default: all but fingers, thumbs, hands, wrists and toes).")
  List<String> joints = new ArrayList<>();

  @Option(
      names = "--joint-space",
      paramLabel = "NAME",
      description =
          "What is compared: the joints' rotation vectors (rotation), their angles (euler), or the"
              + " directions of the limbs (limbs). Default: rotation if the joints pair, else limbs.")
  ClipOptions.@Nullable Coordinates coordinates;

  @Mixin BodyFlags body;

  public MapFlag map() {
    return body.map;
  }

  public ClipOptions options() {
    return options(false);
  }

  /** The options of a command that reads an A and a B. */
  ClipOptions pairOptions() {
    return options(true);
  }

  private ClipOptions options(boolean pair) {
    ClipOptions options = body.options(pair);
    for (String entry : joints) {
      Map.Entry<String, Double> rule = Arguments.weighted("--joints", entry);
      options = options.withJoints(rule.getKey(), rule.getValue());
    }
    return coordinates == null ? options : options.withCoordinates(coordinates);
  }

  /** Refuses what only skeletons take, and for plain columns also what markers take. */
  public void refuseForRecordings(boolean markers) {
    String reason = markers ? NEEDS_SKELETONS : NEEDS_CLIPS;
    Arguments.refuse(!joints.isEmpty(), "--joints", reason + "; use --channels");
    Arguments.refuse(coordinates != null, "--joint-space", reason);
    body.refuseForRecordings(markers);
  }
}
