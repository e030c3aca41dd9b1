package io.warpfront.cli.option;

import io.warpfront.library.Library;
import io.warpfront.shape.FrameRange;
import io.warpfront.study.Study;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The options that say where a trial is cut. */
@HelpTopic("Cycles")
public final class CycleFlags {
  @Option(
      names = "--event",
      paramLabel = "NAME",
      description =
          "Cut from each event of this name to the next (default: where the motion repeats).")
  public @Nullable String event;

  @Option(
      names = "--range",
      paramLabel = "FROM:TO",
      description = "Use only these frames of each input.")
  @Nullable FrameRange range;

  /** The study of a library, cut into cycles if asked to or if an event is named. */
  public Study study(Library library, boolean cycles) {
    Study study = Study.of(library);
    study = range == null ? study : study.withRange(range.from(), range.to());
    return event != null ? study.withCyclesAt(event) : cycles ? study.withCycles() : study;
  }
}
