package io.warpfront.cli.command;

import io.warpfront.cli.file.Folders;
import io.warpfront.cli.file.InputSet;
import io.warpfront.cli.option.Arguments;
import io.warpfront.cli.option.LibraryFlags;
import io.warpfront.cli.option.ReadFlags;
import io.warpfront.cli.print.Console;
import io.warpfront.cli.summary.ClassifySummary;
import io.warpfront.curve.InputException;
import io.warpfront.format.ReadOptions;
import io.warpfront.format.Tables;
import io.warpfront.library.Classification;
import io.warpfront.library.ClassifyOptions;
import io.warpfront.library.Item;
import io.warpfront.library.Prediction;
import io.warpfront.shape.MatchOptions;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.regex.PatternSyntaxException;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
    name = "classify",
    description = "Labels inputs by their nearest neighbours, or tests how well that works.",
    footer = {
      "  warpfront classify --labels labels.csv new-takes",
      "  warpfront classify --labels labels.csv --group '^[0-9]+'"
    })
final class ClassifyCommand implements Subcommand {
  @Parameters(
      paramLabel = "INPUT",
      description = LibraryFlags.INPUTS + " With none, each labelled file is left out in turn.")
  List<Path> arguments = new ArrayList<>();

  @SuppressWarnings("NullAway.Init") // Required, so picocli sets it.
  @Option(
      names = "--labels",
      required = true,
      paramLabel = "FILE",
      description = "A CSV file with the columns file,label; paths start from its folder.")
  Path table;

  @Option(
      names = {"-k", "--neighbours"},
      paramLabel = "K",
      description = "The number of neighbours that vote (default: 1).")
  int neighbours = 1;

  @Option(
      names = "--group",
      paramLabel = "REGEX",
      description =
          "Files whose names hold the same match, such as one subject's, are never neighbours.")
  @Nullable String group;

  @Option(
      names = "--keep-scale",
      description = "Let the size of a motion count. By default, --ignore-scale is on.")
  boolean keepScale;

  @Option(
      names = "--report",
      paramLabel = "FILE.html",
      description =
          "Write the page that plays the first mistake, or else the first input, beside its neighbour.")
  @Nullable Path report;

  @Mixin LibraryFlags flags;

  @Mixin ReadFlags reading;

  @Override
  public void run(Console console) throws IOException {
    Arguments.refuse(
        keepScale && flags.matching.ignoreScale, "--keep-scale", "contradicts --ignore-scale");
    flags.refuseRefinement();
    MatchOptions options = flags.options(console).withIgnoreScale(!keepScale);
    InputSet inputSet = new InputSet(console);
    Map<Path, String> byFile = Tables.readLabels(table, ReadOptions.defaults().withNotes(inputSet));
    Map<String, String> labels = new HashMap<>();
    byFile.forEach((file, label) -> labels.put(file.toString(), label));
    List<Path> unknown =
        arguments.isEmpty() ? List.of() : flags.files(arguments, this::isTable, inputSet);
    List<Path> files = Stream.concat(byFile.keySet().stream(), unknown.stream()).toList();
    reading.checkFor(files);
    InputSet.outputs(files.stream().map(reading::input).toList(), List.of(table))
        .checkReport(report);
    ClassifyOptions vote =
        ClassifyOptions.defaults().withNeighbours(neighbours).withGroups(groups(files, inputSet));
    List<Item> known = read(byFile.keySet(), inputSet);
    List<Item> queries = unknown.isEmpty() ? List.of() : read(unknown, inputSet);
    Classification result =
        flags.run(
            known,
            options,
            inputSet,
            console,
            (library, matcher) ->
                queries.isEmpty()
                    ? library.leaveOneOut(matcher, labels, vote)
                    : library.classify(matcher, labels, queries, vote));
    if (report != null) {
      Prediction shown = mostTelling(result);
      Item input = InputSet.named(shown.name(), queries.isEmpty() ? known : queries);
      flags.report(input, InputSet.named(shown.neighbour(), known), options, report);
    }
    if (flags.json) {
      console.print(inputSet.finish(ClassifySummary.json(result), result));
    } else {
      ClassifySummary.print(result, console);
    }
  }

  private static Prediction mostTelling(Classification result) {
    return result.predictions().stream()
        .filter(one -> !one.actual().orElse(one.label()).equals(one.label()))
        .findFirst()
        .or(() -> result.predictions().stream().findFirst())
        .orElseThrow(() -> new InputException("--report: no input could be labelled"));
  }

  private boolean isTable(Path file) {
    return Folders.identity(file).equals(Folders.identity(table));
  }

  private List<Item> read(Collection<Path> files, InputSet inputSet) {
    return inputSet.read(files.stream().map(reading::input).toList(), Path::toString);
  }

  private Map<String, String> groups(List<Path> files, InputSet inputSet) {
    if (group == null) {
      return Map.of();
    }
    Pattern pattern = compile(group);
    Map<String, String> groups = new HashMap<>();
    List<Path> alone = new ArrayList<>();
    for (Path file : files) {
      Matcher found = pattern.matcher(String.valueOf(file.getFileName()));
      if (found.find() && !found.group().isEmpty()) {
        groups.put(file.toString(), found.group());
      } else {
        alone.add(file);
      }
    }
    Arguments.refuse(groups.isEmpty(), "--group " + group, "matches no file's name");
    alone.forEach(file -> inputSet.accept(file + " does not match --group, so it is in none"));
    return groups;
  }

  private static Pattern compile(String regex) {
    try {
      return Pattern.compile(regex);
    } catch (PatternSyntaxException e) {
      throw new InputException(
          "--group " + regex + " is no regular expression: " + e.getDescription(), e);
    }
  }
}
