package io.warpfront.cli.option;

import io.warpfront.cli.file.Folders;
import io.warpfront.cli.file.InputSet;
import io.warpfront.cli.print.Console;
import io.warpfront.cli.print.ProgressBar;
import io.warpfront.library.Item;
import io.warpfront.library.Library;
import io.warpfront.motion.ClipOptions;
import io.warpfront.recording.RecordingOptions;
import io.warpfront.report.Report;
import io.warpfront.shape.MatchOptions;
import io.warpfront.shape.Matcher;
import java.nio.file.Path;
import java.util.List;
import java.util.function.BiFunction;
import java.util.function.Predicate;
import java.util.stream.Stream;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** The mixin of a command over many inputs: how they are found and compared, and on what. */
public final class LibraryFlags {
  public static final String INPUTS =
      "Skeletal clips, marker trials or tables, or folders of them.";

  @Option(
      names = {"-r", "--recursive"},
      description = "Also read the folders within a folder.")
  public boolean recursive;

  @Option(names = "--json", description = "Print the result as JSON.")
  public boolean json;

  @Mixin public LandmarkFlags landmarks;

  @Mixin public MatchFlags matching;

  @Mixin RefineFlags refinement;

  @Mixin ClipFlags joints;

  @Mixin RecordingFlags channels;

  @Mixin public EngineFlags engine;

  /** The files that the arguments stand for, less the tables of options and its own. */
  public List<Path> files(List<Path> arguments, Predicate<Path> isOwn, InputSet inputSet) {
    List<Path> tables = tables().stream().map(Folders::identity).toList();
    return Folders.expand(
        arguments, recursive, isOwn.or(file -> tables.contains(Folders.identity(file))), inputSet);
  }

  /** The files that the options name. */
  public List<Path> tables() {
    return Stream.concat(landmarks.files().stream(), joints.map().files().stream()).toList();
  }

  /** Called before reading, so that a wrong option fails at once. */
  public MatchOptions options(Console console) {
    engine.options();
    clipOptions();
    recordingOptions();
    return landmarks.applyTo(refinement.applyTo(matching.checked(matching.options())), console);
  }

  /** For the commands that report only distances, which are the grid warp's. */
  public void refuseRefinement() {
    String reason = "has no effect here, since a distance needs no refinement";
    Arguments.refuse(refinement.descent != null, "--descent", reason);
    Arguments.refuse(refinement.uniformStart, "--uniform-start", reason);
  }

  /** Runs a job on the library of some items, with a progress bar, and prints its notes. */
  public <T> T run(
      List<Item> items,
      MatchOptions options,
      InputSet inputSet,
      Console console,
      BiFunction<Library, Matcher, T> job) {
    boolean limbs =
        clipOptions().coordinates() == ClipOptions.Coordinates.LIMBS && ItemPair.holdMarkers(items);
    if (limbs) {
      channels.refuseForClips();
    } else if (items.stream().noneMatch(item -> item.clip().isPresent())) {
      joints.refuseForRecordings(ItemPair.holdMarkers(items));
      landmarks.refuseForRecordings(ItemPair.holdMarkers(items));
    } else if (items.stream().allMatch(item -> item.clip().isPresent())) {
      channels.refuseForClips();
      landmarks.refuseForClips();
    }
    try (Matcher matcher = Matcher.create(engine.options());
        ProgressBar bar = console.progress("Matching")) {
      return job.apply(
          Library.of(items)
              .withMatchOptions(options.withProgress(bar))
              .withClipOptions(clipOptions())
              .withRecordingOptions(recordingOptions())
              .withNotes(inputSet),
          matcher);
    }
  }

  /** Writes the page of one pair's match. */
  public void report(Item a, Item b, MatchOptions options, Path file) {
    try (Matcher matcher = Matcher.create(engine.options())) {
      ItemPair pair = new ItemPair(a, b, clipOptions(), recordingOptions());
      Report report =
          pair.areSkeletons()
              ? Report.of(matcher, pair.matchClips(matcher, options, note -> {}))
              : Report.of(pair.matchRecordings(matcher, options));
      report.withNames(a.name(), b.name()).withCommand("", "").write(file);
    }
  }

  private ClipOptions clipOptions() {
    return landmarks.applyTo(joints.options());
  }

  private RecordingOptions recordingOptions() {
    return landmarks.applyTo(channels.options(joints, false));
  }
}
