package io.warpfront.cli.option;

import io.warpfront.cli.print.Console;
import io.warpfront.library.Library;
import io.warpfront.shape.MatchOptions;
import java.nio.file.Path;
import java.util.List;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import picocli.CommandLine.Mixin;

/** Every option that says how inputs are compared, and on what. They become a {@link Library}'s. */
public final class ComparisonFlags {
  @Mixin public LandmarkFlags landmarks;
  @Mixin public MatchFlags matching;
  @Mixin RefineFlags refinement;
  @Mixin ClipFlags joints;
  @Mixin RecordingFlags channels;
  @Mixin public EngineFlags engine;

  /** The files that the options name. */
  List<Path> files() {
    return Stream.concat(landmarks.files().stream(), joints.body.files().stream()).toList();
  }

  /**
   * The library of no items yet. It is made before any reading, so that a wrong option fails at
   * once.
   *
   * @param pair whether the command has an A and a B
   * @param adjustment adds the command's own options
   */
  Library library(boolean pair, UnaryOperator<MatchOptions> adjustment, Console console) {
    engine.options();
    MatchOptions options = landmarks.applyTo(refinement.applyTo(matching.options()), console);
    return Library.of(List.of())
        .withMatchOptions(matching.checked(adjustment.apply(options)).withEarlyNotes(console))
        .withClipOptions(landmarks.applyTo(joints.options(pair)))
        .withRecordingOptions(landmarks.applyTo(channels.options(joints, pair)))
        .withNotes(console);
  }
}
