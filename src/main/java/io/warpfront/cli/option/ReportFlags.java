package io.warpfront.cli.option;

import io.warpfront.cli.print.Caller;
import io.warpfront.cli.print.Console;
import io.warpfront.cli.print.Phase;
import io.warpfront.motion.BlendOptions;
import io.warpfront.report.Report;
import io.warpfront.shape.Matcher;
import java.nio.file.Path;
import java.util.Optional;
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

  /** Writes the page, if one was asked for. */
  public void write(PairFlags inputs, MatchedPair pair, BlendOptions blend, Console console) {
    console
        .caller()
        .page(
            file,
            page ->
                console.run(
                    Phase.REPORT, () -> write(inputs, pair, blend, page, console.caller())));
  }

  private void write(
      PairFlags inputs, MatchedPair pair, BlendOptions blend, Path page, Caller caller) {
    Optional<ShellCommand> rerun =
        caller.gaveOnlyFiles()
            ? Optional.of(new ShellCommand(command.commandLine().getParseResult()))
            : Optional.empty();
    try (Matcher matcher = caller.matcher(inputs.comparison.engine.options())) {
      Report.of(matcher, pair.items())
          .withBlend(blend)
          .withCommand(
              rerun.map(ShellCommand::always).orElse(""),
              rerun.map(ShellCommand::withLandmarks).orElse(""))
          .write(page);
    }
  }
}
