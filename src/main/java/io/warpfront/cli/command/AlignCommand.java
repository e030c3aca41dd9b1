package io.warpfront.cli.command;

import io.warpfront.cli.file.Folders;
import io.warpfront.cli.file.Input;
import io.warpfront.cli.file.InputName;
import io.warpfront.cli.file.InputSet;
import io.warpfront.cli.file.OutputFolder;
import io.warpfront.cli.file.Outputs;
import io.warpfront.cli.option.CycleFlags;
import io.warpfront.cli.option.GroupFlags;
import io.warpfront.cli.option.LibraryFlags;
import io.warpfront.cli.option.ReadFlags;
import io.warpfront.cli.print.Caller;
import io.warpfront.cli.print.Console;
import io.warpfront.cli.summary.StudyResults;
import io.warpfront.format.CurveTable;
import io.warpfront.format.GroupTables;
import io.warpfront.library.Library;
import io.warpfront.report.GroupReport;
import io.warpfront.study.AlignedGroup;
import io.warpfront.study.AlignedInput;
import io.warpfront.study.Study;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
    name = "align",
    description = "Aligns a group to its mean, and parts shape from timing.",
    footer = {
      "  warpfront align trials --cycles --event 'Right Foot Strike' -o results --report"
          + " results.html",
      "  warpfront align knees.csv --rows --label-column group --report knees.html",
      "  warpfront align leaves --closed --ignore-rotation --ignore-scale -o results"
    })
final class AlignCommand implements Subcommand {
  @Parameters(arity = "1..*", paramLabel = "INPUT", description = LibraryFlags.INPUTS)
  List<InputName> arguments;

  @Option(
      names = {"-o", "--output"},
      paramLabel = "FOLDER",
      description = "Write the aligned curves, mean, warps, distances, modes and events as CSV.")
  @Nullable Path output;

  @Option(
      names = "--cycles",
      description = "First cut each input into its cycles, and align those.")
  boolean cycles;

  @Option(
      names = "--points",
      paramLabel = "N",
      description = "The points from 0 to 100%% (default: 101).")
  @Nullable Integer points;

  @Option(
      names = "--modes",
      paramLabel = "K",
      description = "The modes of shape, and of timing (default: 3).")
  @Nullable Integer modes;

  @Option(
      names = "--report",
      paramLabel = "FILE.html",
      description = "Write a page with the curves before and after, the warps, modes and scores.")
  @Nullable Path report;

  @Option(
      names = "--carry",
      paramLabel = "GLOB",
      split = ",",
      description =
          "Take these channels, such as forces or EMG, along the warps without matching them.")
  List<String> carried = new ArrayList<>();

  @Mixin GroupFlags groups;
  @Mixin CycleFlags cutting;

  @Mixin LibraryFlags flags;

  @Mixin ReadFlags reading;

  @Override
  public void run(Console console) {
    Library options = flags.library(UnaryOperator.identity(), console);
    study(options); // A wrong number fails before any reading.
    groups.check();
    InputSet inputSet = new InputSet(console);
    List<InputName> files = flags.files(arguments, this::isOwn, console);
    List<Input> inputs = reading.inputs(files, true);
    try (OutputFolder folder = new OutputFolder(output)) {
      Outputs outputs =
          flags.outputs(inputs, groups.files().toArray(Path[]::new)).checkReport(report);
      for (Path table : folder.path().map(GroupTables::files).orElse(List.of())) {
        outputs.check("-o", table, List.of("csv"));
      }
      CurveTable read = groups.read(inputs, inputSet, console);
      AlignedGroup group =
          flags.run(
              options.withItems(read.items()),
              console,
              (library, matcher) -> groups.compare(study(library), read.labels()).align(matcher));
      if (modes != null && group.modes().size() < modes) {
        console.accept(
            "the aligned inputs vary in only "
                + group.modes().size()
                + " of the "
                + modes
                + " modes asked for");
      }
      write(group, console);
      if (flags.json) {
        console.print(
            inputSet.finish(
                StudyResults.json(group), group.reasons(), Optional.of(group.execution())));
      } else {
        StudyResults.print(
            group, inputSet.count(group.inputs().size(), group.reasons()), output, console);
      }
    }
  }

  private Study study(Library library) {
    Study study = cutting.study(library, cycles);
    for (String glob : carried) {
      study = study.withCarried(glob);
    }
    study = points == null ? study : study.withPoints(points);
    return modes == null ? study : study.withModes(modes);
  }

  private boolean isOwn(Path file) {
    return isEarlierResult(file)
        || groups.files().stream().map(Folders::identity).anyMatch(Folders.identity(file)::equals);
  }

  /** What lies in the output folder is no input, unless the user named it or that folder. */
  private boolean isEarlierResult(Path file) {
    if (output == null) {
      return false;
    }
    Path folder = Folders.identity(output);
    return folder.equals(Folders.identity(file).getParent())
        && arguments.stream()
            .map(InputName::file)
            .map(Folders::identity)
            .noneMatch(it -> it.startsWith(folder));
  }

  private void write(AlignedGroup group, Console console) {
    if (output != null) {
      GroupTables.write(group, output);
    }
    Caller caller = console.caller();
    caller.page(report, page -> GroupReport.of(group).withNotes(console.notes()).write(page));
    caller.offer(
        "aligned",
        () -> group.inputs().stream().map(AlignedInput::aligned).toArray(double[][][]::new));
    caller.offer(
        "warps",
        () ->
            group.inputs().stream()
                .map(input -> frames(input, group.points()))
                .toArray(double[][]::new));
  }

  private static double[] frames(AlignedInput input, int points) {
    return IntStream.range(0, points).mapToDouble(input.warp()::at).toArray();
  }
}
