package io.warpfront.cli.option;

import io.warpfront.cli.file.Folders;
import io.warpfront.cli.file.Input;
import io.warpfront.cli.file.InputName;
import io.warpfront.cli.file.InputSet;
import io.warpfront.cli.print.Console;
import io.warpfront.format.CurveTable;
import io.warpfront.format.ReadOptions;
import io.warpfront.format.Tables;
import io.warpfront.format.internal.csv.CsvFormat;
import io.warpfront.format.internal.group.CurveLines;
import io.warpfront.format.internal.registry.Formats;
import io.warpfront.format.internal.text.TextFile;
import io.warpfront.library.Item;
import io.warpfront.study.Study;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The options that say how a study's files hold its curves, and which group each belongs to. */
@HelpTopic("Tables and groups")
public final class GroupFlags {
  @Option(names = "--rows", description = "Each row of a table is one curve.")
  boolean rows;

  @Option(names = "--columns", description = "Each column of a table is one curve.")
  boolean columns;

  @Option(
      names = "--labels",
      paramLabel = "FILE",
      description = "Compare two groups. A CSV file gives each input's name and its label.")
  @Nullable Path labels;

  @Option(
      names = "--label-column",
      paramLabel = "NAME-OR-NUMBER",
      description = "With --rows, compare the two groups that this column names. Counts from 1.")
  @Nullable String labelColumn;

  @Option(names = "--paired", description = "The members of the two groups are pairs, in order.")
  boolean paired;

  /** Refuses the options that do not go together. */
  public void check() {
    Arguments.refuse(rows && columns, "--rows", "contradicts --columns");
    Arguments.refuse(labelColumn != null && !rows, "--label-column", "needs --rows");
    Arguments.refuse(
        labelColumn != null && labels != null, "--labels", "contradicts --label-column");
    Arguments.refuse(paired && !compares(), "--paired", "needs --labels or --label-column");
  }

  /** The study with the comparison that was asked for, if any. */
  public Study compare(Study study, Map<String, String> groups) {
    return !compares() ? study : paired ? study.withPairedLabels(groups) : study.withLabels(groups);
  }

  private boolean compares() {
    return labels != null || labelColumn != null;
  }

  /** The files that these options name. */
  public List<Path> files() {
    return labels == null ? List.of() : List.of(labels);
  }

  /** The inputs, or the curves within them, with their labels if there are any. */
  public CurveTable read(List<Input> inputs, InputSet inputSet, Console console) {
    ReadOptions options = ReadOptions.defaults().withNotes(console);
    if (!rows && !columns) {
      if (labels != null
          && (console.caller().listFor(labels).isPresent()
              || inputs.stream().anyMatch(input -> input.name().table().isPresent()))) {
        List<Item> curves = inputSet.read(inputs, InputName::spelled);
        return new CurveTable(curves, ofCurves(labels, curves, console));
      }
      Map<Path, String> listed = labels == null ? Map.of() : Tables.readLabels(labels, options);
      List<Item> files = inputSet.read(inputs, InputName::spelled);
      return new CurveTable(files, ofFiles(listed, files, inputSet));
    }
    List<Item> items = new ArrayList<>();
    Map<String, String> groups = new LinkedHashMap<>();
    for (Input input : inputs) {
      Arguments.refuse(
          input.skeleton() != null, "--skeleton", "has no effect on a table of curves");
      Arguments.refuse(
          Formats.find(input.name().file()).filter(it -> !(it instanceof CsvFormat)).isPresent(),
          rows ? "--rows" : "--columns",
          "is for CSV tables, but " + input.name() + " is none");
      CurveTable table =
          input
              .name()
              .table()
              .map(held -> table(held.text(console), input.rate()))
              .orElseGet(() -> table(input.name().file(), input.options().withNotes(console)));
      String prefix = inputs.size() == 1 ? "" : input.name() + "#";
      table
          .items()
          .forEach(it -> items.add(input.finish(it.withName(prefix + it.name()), console)));
      table.labels().forEach((name, label) -> groups.put(prefix + name, label));
    }
    return new CurveTable(items, labels == null ? groups : ofCurves(labels, items, console));
  }

  private static Map<String, String> ofCurves(Path labels, List<Item> curves, Console console) {
    Optional<List<String>> listed = console.caller().listFor(labels);
    if (listed.isEmpty()) {
      return CurveTable.readLabels(labels, curves, ReadOptions.defaults().withNotes(console));
    }
    Arguments.refuse(
        listed.get().size() != curves.size(),
        "--labels",
        "has " + listed.get().size() + " labels, but there are " + curves.size() + " curves");
    Map<String, String> groups = new LinkedHashMap<>();
    curves.forEach(curve -> groups.put(curve.name(), listed.get().get(groups.size())));
    return groups;
  }

  private CurveTable table(TextFile text, OptionalDouble rate) {
    CurveLines lines = new CurveLines(text, rows, Optional.ofNullable(labelColumn));
    return new CurveTable(lines.items(rate), lines.labels());
  }

  private CurveTable table(Path file, ReadOptions options) {
    if (columns) {
      return CurveTable.readColumns(file, options);
    }
    return labelColumn == null
        ? CurveTable.readRows(file, options)
        : CurveTable.readRows(file, labelColumn, options);
  }

  /**
   * In the order of the labels' file, in which a file that is no input keeps its place. An
   * animation without a row of its own has the label of its file.
   */
  private static Map<String, String> ofFiles(
      Map<Path, String> rows, List<Item> items, InputSet inputSet) {
    Map<Path, List<String>> names =
        items.stream()
            .map(Item::name)
            .collect(Collectors.groupingBy(name -> Folders.identity(inputSet.source(name).file())));
    Map<String, String> groups = new LinkedHashMap<>();
    rows.forEach(
        (file, label) -> {
          InputName row = InputName.parse(file.toString());
          List<String> own = names.getOrDefault(Folders.identity(row.file()), List.of());
          if (own.isEmpty()) {
            groups.put(row.spelled(), label);
          }
          for (String name : own) {
            if (row.animation().isEmpty()) {
              groups.putIfAbsent(name, label);
            } else if (row.animation().equals(inputSet.source(name).animation())) {
              groups.put(name, label);
            }
          }
        });
    return groups;
  }
}
