package io.warpfront.cli.command;

import io.warpfront.cli.file.Folders;
import io.warpfront.cli.file.Input;
import io.warpfront.cli.file.InputName;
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
import io.warpfront.library.Library;
import io.warpfront.library.Prediction;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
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
  List<InputName> arguments = new ArrayList<>();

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
          "Write the page that plays the first mistake, or else the first input, beside its"
              + " neighbour.")
  @Nullable Path report;

  @Mixin LibraryFlags flags;

  @Mixin ReadFlags reading;

  @Override
  public void run(Console console) {
    Arguments.refuse(
        keepScale && flags.comparison.matching.ignoreScale,
        "--keep-scale",
        "contradicts --ignore-scale");
    flags.refuseRefinement();
    Library options = flags.library(match -> match.withIgnoreScale(!keepScale), console);
    InputSet inputSet = new InputSet(console);
    Map<Path, String> byFile = Tables.readLabels(table, ReadOptions.defaults().withNotes(console));
    Map<InputName, String> named = new LinkedHashMap<>();
    byFile.forEach((file, label) -> named.put(InputName.listed(file), label));
    List<InputName> unknown =
        arguments.isEmpty() ? List.of() : flags.files(arguments, this::isTable, console);
    List<InputName> files = Stream.concat(named.keySet().stream(), unknown.stream()).toList();
    List<Input> inputs = reading.inputs(files, flags.usesEvents());
    flags.outputs(inputs, table).checkReport(report);
    ClassifyOptions nearest = ClassifyOptions.defaults().withNeighbours(neighbours);
    List<Item> known = inputSet.read(inputs.subList(0, byFile.size()), InputName::spelled);
    List<Item> queries =
        unknown.isEmpty()
            ? List.of()
            : inputSet.read(inputs.subList(byFile.size(), inputs.size()), InputName::spelled);
    Map<String, String> labels = new HashMap<>();
    for (Item item : known) {
      // An animation without a row of its own has the label of its file.
      InputName source = inputSet.source(item.name());
      labels.put(item.name(), named.getOrDefault(source, byFile.get(source.file())));
    }
    List<InputName> read =
        Stream.concat(known.stream(), queries.stream())
            .map(item -> inputSet.source(item.name()))
            .toList();
    ClassifyOptions vote = nearest.withGroups(groups(read, console));
    Classification result =
        flags.run(
            options.withItems(known),
            console,
            (library, matcher) ->
                queries.isEmpty()
                    ? library.leaveOneOut(matcher, labels, vote)
                    : library.classify(matcher, labels, queries, vote));
    if (report != null) {
      Prediction shown = mostTelling(result);
      Item input = InputSet.named(shown.name(), queries.isEmpty() ? known : queries);
      flags.report(options, input, InputSet.named(shown.neighbour(), known), report, console);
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

  private Map<String, String> groups(List<InputName> files, Console console) {
    if (group == null) {
      return Map.of();
    }
    Pattern pattern = compile(group);
    Map<String, String> groups = new HashMap<>();
    List<InputName> alone = new ArrayList<>();
    for (InputName file : files) {
      Matcher found = pattern.matcher(file.bare());
      if (found.find() && !found.group().isEmpty()) {
        groups.put(file.toString(), found.group());
      } else {
        alone.add(file);
      }
    }
    Arguments.refuse(groups.isEmpty(), "--group " + group, "matches no file's name");
    alone.forEach(file -> console.accept(file + " does not match --group, so it is in none"));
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
