package io.warpfront.cli.option;

import io.warpfront.shape.EndMode;
import io.warpfront.shape.MatchOptions;
import io.warpfront.shape.SearchMode;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The options that say what is compared, and which warps the search may take. */
@HelpTopic("Matching")
public final class MatchFlags {

  @Option(
      names = "--ends",
      paramLabel = "NAME",
      description =
          "pinned: the inputs start and stop together. free: match the stretch that they share, and leave out the rest. auto: whichever suits them. Default: auto for a blend or mean of clips or trials, else pinned.")
  public @Nullable EndMode ends;

  @Option(
      names = "--skip-cost",
      paramLabel = "K",
      description =
          "What leaving motion out costs. Higher values accept a looser likeness (default: 0.7).")
  @Nullable Double skipCost;

  @Option(
      names = "--max-slope",
      paramLabel = "W",
      description = "Let one input run up to W times as fast as the other: 1 to 16 (default: 7).")
  @Nullable Integer maxSlope;

  @Option(
      names = "--band",
      paramLabel = "FRAMES",
      description = "Stay within this many frames of B from the uniform warp. Saves time.")
  @Nullable Double band;

  @Option(
      names = "--search",
      paramLabel = "NAME",
      description =
          "exact (the default) finds the proven optimum. fast is for long inputs, and nearly always finds it too.")
  SearchMode search = SearchMode.EXACT;

  @Option(
      names = "--smooth",
      paramLabel = "MS",
      description =
          "Smooth the copies that are matched, by a Gaussian with this sigma"
              + " (default: 25 for clips, none for curves).")
  @Nullable Double smooth;

  @Option(
      names = "--bend",
      paramLabel = "K",
      description =
          "Weigh a difference in direction K times as heavily against one in speed (default: 1).")
  double bend = 1;

  @Option(names = "--closed", description = "The curves are closed; find B's best starting point.")
  boolean closed;

  @Option(names = "--ignore-rotation", description = "Turn curve B to fit curve A best.")
  boolean ignoreRotation;

  @Option(names = "--ignore-scale", description = "Scale both curves to length 1.")
  public boolean ignoreScale;

  public MatchOptions options() {
    MatchOptions options =
        MatchOptions.defaults()
            .withSearch(search)
            .withBend(bend)
            .withClosed(closed)
            .withIgnoreRotation(ignoreRotation)
            .withIgnoreScale(ignoreScale);
    options = ends == null ? options : options.withEnds(ends);
    options = skipCost == null ? options : options.withSkipCost(skipCost);
    options = maxSlope == null ? options : options.withMaxSlope(maxSlope);
    options = band == null ? options : options.withBand(band);
    return smooth == null ? options : options.withSmoothingMillis(smooth);
  }

  /** Refuses a skip cost that the command's final options would not use. */
  MatchOptions checked(MatchOptions options) {
    Arguments.refuse(
        skipCost != null && options.ends() == EndMode.PINNED && !options.gaps(),
        "--skip-cost",
        "has no effect while the ends are pinned; add --ends free");
    return options;
  }
}
