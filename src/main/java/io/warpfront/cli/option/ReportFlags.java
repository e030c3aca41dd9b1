package io.warpfront.cli.option;

import io.warpfront.cli.file.Outputs;
import io.warpfront.cli.print.Console;
import io.warpfront.cli.print.Phase;
import io.warpfront.motion.BlendOptions;
import io.warpfront.report.Report;
import io.warpfront.shape.Matcher;
import java.io.IOException;
import java.nio.file.Path;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

/** The option of a command that matches A with B to write the page of the match. */
public final class ReportFlags {
  @Option(
      names = "--report",
      paramLabel = "FILE.html",
      description = "Write a page that plays the match, and on which landmarks can be picked.")
  public @Nullable Path file;

  @Spec(Spec.Target.MIXEE)
  CommandSpec command;

  public void check(Outputs outputs) throws IOException {
    outputs.checkReport(file);
  }

  /** Writes the page, if one was asked for. */
  public void write(PairFlags inputs, MatchedPair pair, BlendOptions blend, Console console) {
    Path page = file;
    if (page != null) {
      console.run(Phase.REPORT, () -> write(inputs, pair, blend, page));
    }
  }

  private void write(PairFlags inputs, MatchedPair pair, BlendOptions blend, Path page) {
    ShellCommand rerun = ShellCommand.of(command.commandLine().getParseResult());
    boolean namesakes =
        !pair.fileA().equals(pair.fileB()) && nameOf(pair.fileA()).equals(nameOf(pair.fileB()));
    try (Matcher matcher = Matcher.create(inputs.engine.options())) {
      pair.clips()
          .map(clips -> Report.of(matcher, clips))
          .orElseGet(() -> Report.of(pair.recordings().orElseThrow()))
          .withNames(
              namesakes ? pair.fileA().toString() : nameOf(pair.fileA()),
              namesakes ? pair.fileB().toString() : nameOf(pair.fileB()))
          .withBlend(blend)
          .withCommand(rerun.always(), rerun.withLandmarks())
          .write(page);
    }
  }

  private static String nameOf(Path file) {
    return String.valueOf(file.getFileName());
  }
}
