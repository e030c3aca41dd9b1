package io.warpfront.cli.option;

import io.warpfront.cli.print.Console;
import io.warpfront.curve.Landmark;
import io.warpfront.curve.LandmarkSpace;
import io.warpfront.format.ReadOptions;
import io.warpfront.format.Tables;
import io.warpfront.motion.ClipOptions;
import io.warpfront.recording.RecordingOptions;
import io.warpfront.shape.MatchOptions;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The options that give landmarks, and say how they pull. */
@HelpTopic("Landmarks")
public final class LandmarkFlags {

  @Option(
      names = "--landmark",
      paramLabel = "A:B[:WEIGHT]",
      description = "Frame A of the first input should meet frame B of the second. Repeatable.")
  List<Landmark> given = new ArrayList<>();

  @Option(
      names = "--landmarks",
      paramLabel = "FILE",
      description = "Landmarks from a CSV file with the columns a,b[,weight[,within]].")
  public @Nullable Path file;

  @Option(
      names = "--auto-landmarks",
      paramLabel = "N",
      description = "Pair the first N times that the left knee passes the right in each clip.")
  int automatic;

  @Option(
      names = "--event-landmarks",
      description = "Pair the files' own events of one name, in their order.")
  public boolean events;

  @Option(
      names = "--lambda",
      paramLabel = "X",
      description = "The strength of the pull (default: enough for a landmark to pick the stride).")
  @Nullable Double lambda;

  @Option(
      names = "--symmetric",
      description = "Also charge each miss in A, so that swapping the inputs changes nothing.")
  boolean symmetric;

  @Option(
      names = "--within",
      paramLabel = "D",
      description =
          "A hard bound on each miss: in frames, or in curve space as a share of the length.")
  @Nullable Double within;

  @Option(
      names = "--landmark-space",
      paramLabel = "NAME",
      description = "Where a miss is measured: time (default), or curve, between the two poses.")
  @Nullable LandmarkSpace space;

  public List<Path> files() {
    return file == null ? List.of() : List.of(file);
  }

  public MatchOptions applyTo(MatchOptions options, Console console) {
    refuseOptionsWithoutLandmarks();
    List<Landmark> all = new ArrayList<>(given);
    if (file != null) {
      all.addAll(Tables.readLandmarks(file, ReadOptions.defaults().withNotes(console)));
    }
    MatchOptions result = options.withLandmarks(all).withSymmetric(symmetric);
    result = lambda == null ? result : result.withLambda(lambda);
    result = within == null ? result : result.withWithin(within);
    return space == null ? result : result.withLandmarkSpace(space);
  }

  public ClipOptions applyTo(ClipOptions options) {
    return options.withAutoLandmarks(automatic);
  }

  public RecordingOptions applyTo(RecordingOptions options) {
    return options.withEventLandmarks(events);
  }

  public boolean areGiven() {
    return !given.isEmpty() || file != null || automatic != 0 || events;
  }

  private void refuseOptionsWithoutLandmarks() {
    if (!areGiven()) {
      String reason =
          "has no effect without --landmark, --landmarks, --auto-landmarks or --event-landmarks";
      Arguments.refuse(lambda != null, "--lambda", reason);
      Arguments.refuse(symmetric, "--symmetric", reason);
      Arguments.refuse(within != null, "--within", reason);
      Arguments.refuse(space != null, "--landmark-space", reason);
    }
  }
}
