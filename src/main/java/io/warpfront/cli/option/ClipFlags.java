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

  @Mixin public BodyFlags body;

  /** The options so far. Two up axes are allowed only for an A and a B. */
  public ClipOptions options(boolean pair) {
    ClipOptions options = body.options(pair);
    for (String entry : joints) {
      Map.Entry<String, Double> rule = Arguments.weighted("--joints", entry);
      options = options.withJoints(rule.getKey(), rule.getValue());
    }
    return coordinates == null ? options : options.withCoordinates(coordinates);
  }
}
