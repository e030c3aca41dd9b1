package io.warpfront.cli.command;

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
      names = "--verify",
      description = "Search again on the CPU in double precision, and fail if the optima differ.")
  boolean verify;

  @Option(names = "--json", description = "Print the result as JSON, with the warp.")
  boolean json;

  @Mixin ReportFlags report;

  @Mixin PairFlags inputs;

  @Override
  public void run(Console console) throws IOException {
    FileContent content = inputs.holdsClips() ? FileContent.CLIP : FileContent.TABLE;
    report.check(
        inputs
            .outputs()
            .check("-o", output, FileContent.TABLE)
            .check("--aligned", aligned, content));
    MatchedPair pair = inputs.match(console, options -> options.withVerify(verify));
    // A format may refuse the clip, so that goes first, while no file has been replaced.
    if (aligned != null) {
      writeAligned(pair, aligned, console);
    }
    if (output != null) {
      Curves.writeWarp(pair.match().warp(), output);
    }
    report.write(inputs, pair, BlendOptions.defaults());
    if (json) {
      console.print(MatchJson.of(pair));
    } else {
      MatchSummary.print(pair, console);
    }
  }

  private static void writeAligned(MatchedPair pair, Path file, Console console) {
    pair.clips()
        .ifPresentOrElse(
            clips -> console.notes(Clips.write(clips.aligned(), file)),
            () -> Curves.write(pair.match().aligned(), file));
  }
}
