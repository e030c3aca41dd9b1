package io.warpfront.cli.option;

import io.warpfront.cli.file.Folders;
import io.warpfront.cli.file.Input;
import io.warpfront.cli.file.InputName;
import io.warpfront.cli.file.Outputs;
import io.warpfront.cli.print.Console;
import io.warpfront.cli.print.ProgressBar;
import io.warpfront.curve.NoteSink;
import io.warpfront.library.Item;
import io.warpfront.library.ItemMatch;
import io.warpfront.library.Library;
import io.warpfront.report.Report;
import io.warpfront.shape.MatchOptions;
import io.warpfront.shape.Matcher;
import java.nio.file.Path;
import java.util.List;
import java.util.function.BiFunction;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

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

  @Mixin public ComparisonFlags comparison;

  @Spec(Spec.Target.MIXEE)
  CommandSpec command;

  /** The files that the arguments stand for, less the tables of options and the command's own. */
  public List<InputName> files(List<InputName> arguments, Predicate<Path> isOwn, Console console) {
    List<Path> tables = comparison.files().stream().map(Folders::identity).toList();
    return Folders.expand(
        arguments, recursive, isOwn.or(file -> tables.contains(Folders.identity(file))), console);
  }

  /** Whether events serve as landmarks. */
  public boolean usesEvents() {
    return comparison.landmarks.events;
  }

  /** The guard of the inputs, of the files that the options name, and of any others. */
  public Outputs outputs(List<Input> inputs, Path... others) {
    return new Outputs(
        inputs, Stream.concat(comparison.files().stream(), Stream.of(others)).toList());
  }

  /** The options, in a library that has no items yet. */
  public Library library(UnaryOperator<MatchOptions> adjustment, Console console) {
    return comparison.library(false, adjustment, console);
  }

  /** For results that come from the grid warp, as distances and the mean of curves do. */
  public void refuseRefinement() {
    String reason = "has no effect here, since the result needs no refinement";
    Arguments.refuse(comparison.refinement.descent != null, "--descent", reason);
    Arguments.refuse(comparison.refinement.uniformStart, "--uniform-start", reason);
  }

  /** Runs a job on a library, with a progress bar. */
  public <T> T run(Library library, Console console, BiFunction<Library, Matcher, T> job) {
    try (Matcher matcher = console.caller().matcher(comparison.engine.options());
        ProgressBar bar = console.progress("Matching")) {
      return job.apply(library.withMatchOptions(library.matchOptions().withProgress(bar)), matcher);
    }
  }

  /** Writes the page of the match of two items, under a library's options. */
  public void report(Library library, Item a, Item b, Path file, Console console) {
    report(library, a, b, UnaryOperator.identity(), file, console);
  }

  /** The same, with something added to the page. */
  public void report(
      Library library, Item a, Item b, UnaryOperator<Report> addition, Path file, Console console) {
    try (Matcher matcher = console.caller().matcher(comparison.engine.options())) {
      ItemMatch pair = library.withItems(List.of(a, b)).withNotes(NoteSink.NONE).match(matcher);
      addition.apply(Report.of(matcher, pair)).withCommand("", "").write(file);
    }
  }

  /**
   * The options with which {@code match} compares two inputs as this command does, as shell text.
   */
  public String optionsOfPair() {
    return new ShellCommand(command.commandLine().getParseResult()).optionsOfPair();
  }
}
