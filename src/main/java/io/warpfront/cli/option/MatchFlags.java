package io.warpfront.cli.option;

import io.warpfront.shape.MatchOptions;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The options that say what is compared, and which warps the search may take. */
@HelpTopic("Matching")
public final class MatchFlags {

  @Option(
      names = "--max-slope",
      paramLabel = "W",
      description = "Let one input run up to W times as fast as the other: 1 to 16 (default: 7).")
  @Nullable Integer maxSlope;

  @Option(
      names = "--band",
      paramLabel = "FRAMES",
      description = "Stay within this many frames of B from the uniform stretch. Saves time.")
  @Nullable Double band;

  @Option(
      names = "--smooth",
      paramLabel = "MS",
      description =
          "Smooth the copies that are matched, by a Gaussian with this sigma"
              + " (default: 25 for clips, none for curves).")
  @Nullable Double smooth;

  @Option(names = "--closed", description = "The curves are closed; find B's best starting point.")
  boolean closed;

  @Option(names = "--ignore-rotation", description = "Turn curve B to fit curve A best.")
  boolean ignoreRotation;

  @Option(names = "--ignore-scale", description = "Scale both curves to length 1.")
  public boolean ignoreScale;

  public MatchOptions options() {
    MatchOptions options =
        MatchOptions.defaults()
            .withClosed(closed)
            .withIgnoreRotation(ignoreRotation)
            .withIgnoreScale(ignoreScale);
    options = maxSlope == null ? options : options.withMaxSlope(maxSlope);
    options = band == null ? options : options.withBand(band);
    return smooth == null ? options : options.withSmoothingMillis(smooth);
  }
}
