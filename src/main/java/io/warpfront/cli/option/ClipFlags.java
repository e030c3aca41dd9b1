package io.warpfront.cli.option;

import io.warpfront.curve.InputException;
import io.warpfront.motion.ClipOptions;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.TypeConversionException;

/** The options that turn clips into curves. */
@HelpTopic("Clips")
public final class ClipFlags {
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
      description = "A joint's coordinates: rotation (its rotation vector, the default) or euler.")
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
      int equals = entry.lastIndexOf('=');
      String glob = (equals < 0 ? entry : entry.substring(0, equals)).strip();
      options = options.withJoints(glob, equals < 0 ? 1 : weight(entry, equals + 1));
    }
    return coordinates == null ? options : options.withCoordinates(coordinates);
  }

  void refuseForCurves() {
    Arguments.refuse(!joints.isEmpty(), "--joints", NEEDS_CLIPS);
    Arguments.refuse(coordinates != null, "--joint-space", NEEDS_CLIPS);
    body.refuseForCurves();
  }

  private static double weight(String entry, int start) {
    try {
      return Arguments.number(entry.substring(start));
    } catch (TypeConversionException e) {
      throw new InputException("--joints " + entry + ": " + e.getMessage(), e);
    }
  }
}
