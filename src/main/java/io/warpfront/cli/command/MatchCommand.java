package io.warpfront.cli.command;

import io.warpfront.cli.option.Arguments;
import io.warpfront.cli.option.MatchedPair;
import io.warpfront.cli.option.PairFlags;
import io.warpfront.cli.option.ReportFlags;
import io.warpfront.cli.print.Console;
import io.warpfront.cli.summary.MatchJson;
import io.warpfront.cli.summary.MatchSummary;
import io.warpfront.format.Clips;
import io.warpfront.format.Curves;
import io.warpfront.format.internal.FileContent;
import io.warpfront.motion.BlendOptions;
import io.warpfront.shape.EndMode;
import io.warpfront.shape.MatchOptions;
import io.warpfront.shape.internal.EndNotes;
import java.io.IOException;
import java.nio.file.Path;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
    name = "match",
    description = "Finds the warp that lines B up with A in time, and their distance.",
    footer = {
      "  warpfront match walk.bvh limp.bvh --auto-landmarks 3 --aligned limp-in-step.bvh",
      "  warpfront match 16_21.amc 16_22.amc --landmark 121:22 --landmark 236:135 -o warp.csv",
      "  warpfront match take-1.bvh take-2.bvh --gaps --report differences.html",
      "  warpfront match leaf.csv other-leaf.csv --closed --ignore-rotation --ignore-scale --json"
    })
final class MatchCommand implements Subcommand {
  @Option(
      names = {"-o", "--output"},
      paramLabel = "FILE.csv",
      description = "Write the warp: frames of A and the frames of B that they meet.")
  @Nullable Path output;

  @Option(
      names = "--aligned",
      paramLabel = "FILE",
      description = "Write B in A's timing: as BVH, AMC or CSV for clips, as CSV for curves.")
  @Nullable Path aligned;

  @Option(
      names = "--gaps",
      description =
          "Find the chain of stretches that A and B share, and what only one of them has.")
  boolean gaps;

  @Option(
      names = "--gap-cost",
      paramLabel = "SECONDS",
      description =
          "What each stretch costs, in seconds of motion. Higher values give fewer (default: 0.75).")
  @Nullable Double gapCost;

  @Option(
      names = "--verify",
      description = "Search again on the CPU in double precision, and fail if the optima differ.")
  boolean verify;

  @Option(names = "--json", description = "Print the result as JSON, with the warp.")
  boolean json;

  @Mixin ReportFlags report;

  @Mixin PairFlags inputs;

  @Override
  public void run(Console console) throws IOException {
    Arguments.refuse(gapCost != null && !gaps, "--gap-cost", "has no effect without --gaps");
    Arguments.refuse(
        gaps && inputs.matching.ends == EndMode.PINNED, "--gaps", "contradicts --ends pinned");
    FileContent content = inputs.holdsClips() ? FileContent.CLIP : FileContent.TABLE;
    report.check(
        inputs
            .outputs()
            .check("-o", output, FileContent.TABLE)
            .check("--aligned", aligned, content));
    MatchedPair pair = inputs.match(console, this::adjusted);
    // A format may refuse the clip, so that goes first, while no file has been replaced.
    if (aligned != null) {
      writeAligned(pair, aligned, console);
    }
    if (output != null) {
      Curves.writeStretches(pair.match(), output);
    }
    if (!pair.match().stretches().isEmpty()) {
      report.write(inputs, pair, BlendOptions.defaults());
    } else {
      console.note(EndNotes.nothingShared(pair.match().options()));
      if (report.file != null) {
        console.note("with nothing to play, " + report.file + " was not written");
      }
    }
    if (json) {
      console.print(MatchJson.of(pair));
    } else {
      MatchSummary.print(pair, console);
    }
  }

  private MatchOptions adjusted(MatchOptions options) {
    MatchOptions adjusted = options.withVerify(verify).withGaps(gaps);
    return gapCost == null ? adjusted : adjusted.withGapCost(gapCost);
  }

  private static void writeAligned(MatchedPair pair, Path file, Console console) {
    if (pair.match().stretches().size() > 1) {
      console.note(
          "between the stretches, " + file + " holds or skips B's frames to stay in step with A");
    }
    pair.clips()
        .ifPresentOrElse(
            clips -> console.notes(Clips.write(clips.aligned(), file)),
            () -> Curves.write(pair.match().aligned(), file));
  }
}
