package io.warpfront.cli.command;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.warpfront.cli.file.Folders;
import io.warpfront.cli.file.Input;
import io.warpfront.cli.file.InputName;
import io.warpfront.cli.file.InputSet;
import io.warpfront.cli.option.EngineFlags;
import io.warpfront.cli.option.LibraryFlags;
import io.warpfront.cli.option.ReadFlags;
import io.warpfront.cli.print.Console;
import io.warpfront.cli.print.Table;
import io.warpfront.cli.print.Text;
import io.warpfront.curve.internal.ShortNames;
import io.warpfront.format.Tables;
import io.warpfront.format.internal.Json;
import io.warpfront.library.DistanceMatrix;
import io.warpfront.library.Item;
import io.warpfront.library.Library;
import io.warpfront.report.HeatMap;
import java.io.BufferedReader;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
    name = "distances",
    description = "Measures all pairs. An interrupted run goes on where it stopped.",
    footer = {
      "  warpfront distances captures --ignore-scale -o matrix.csv --report matrix.html",
      "  warpfront distances outlines --closed --ignore-rotation --ignore-scale -o matrix.csv"
    })
final class DistancesCommand implements Subcommand {
  private static final String CORNER = "file";

  @Parameters(arity = "1..*", paramLabel = "INPUT", description = LibraryFlags.INPUTS)
  List<InputName> arguments;

  @Option(
      names = {"-o", "--output"},
      paramLabel = "FILE.csv",
      description =
          "Write the matrix there rather than print it. Until it is whole, FILE.csv.journal keeps"
              + " what is done.")
  @Nullable Path output;

  @Option(
      names = "--report",
      paramLabel = "FILE.html",
      description = "Write the matrix as a clustered heat map.")
  @Nullable Path report;

  @Mixin LibraryFlags flags;

  @Mixin ReadFlags reading;

  @Override
  public void run(Console console) throws IOException {
    flags.refuseRefinement();
    Library options = flags.library(UnaryOperator.identity(), console);
    InputSet inputSet = new InputSet(console);
    List<InputName> files = flags.files(arguments, this::isEarlierOutput, console);
    List<Input> inputs = reading.inputs(files, flags.usesEvents());
    flags.outputs(inputs).check("-o", output, List.of("csv")).checkReport(report);
    List<Item> items = inputSet.read(inputs, naming(files));
    if (report != null) {
      HeatMap.checkSize(items.size());
    }
    Path journal = journal();
    DistanceMatrix matrix = measure(options.withItems(items), console);
    if (output != null) {
      List<String> names =
          matrix.names().stream().map(ShortNames.among(matrix.names())::of).toList();
      Iterable<List<Object>> rows =
          () -> places(matrix).mapToObj(k -> row(matrix, names, k, "")).iterator();
      Tables.write(header(names), rows, output);
    }
    console.caller().page(report, page -> heatMap(matrix, files, console).write(page));
    if (journal != null) {
      Files.deleteIfExists(journal);
    }
    print(matrix, inputSet, console);
  }

  private HeatMap heatMap(DistanceMatrix matrix, List<InputName> files, Console console) {
    ShortNames paths = ShortNames.among(files.stream().map(InputName::spelled).toList());
    HeatMap map = HeatMap.of(matrix).withNotes(paths.in(console.notes()));
    return console.caller().gaveOnlyFiles() ? map.withCommand(flags.optionsOfPair()) : map;
  }

  private DistanceMatrix measure(Library items, Console console) {
    Path journal = journal();
    EngineFlags chosen = flags.comparison.engine;
    String engine = chosen.engine + " " + chosen.devices + " " + chosen.profile;
    return flags.run(
        items,
        console,
        (library, matcher) ->
            journal == null
                ? library.distances(matcher)
                : library.distances(matcher, journal, engine));
  }

  private @Nullable Path journal() {
    Path result = output == null ? report : output;
    return result == null ? null : result.resolveSibling(result.getFileName() + ".journal");
  }

  /** Bare file names, unless two are the same. */
  private static Function<InputName, String> naming(List<InputName> files) {
    boolean distinct = files.stream().map(InputName::bare).distinct().count() == files.size();
    return distinct ? InputName::bare : InputName::spelled;
  }

  /** The matrix of an earlier run may be replaced, also in a folder of inputs; nothing else may. */
  private boolean isEarlierOutput(Path file) {
    if (output == null || !Folders.identity(file).equals(Folders.identity(output))) {
      return false;
    }
    try (BufferedReader lines = Files.newBufferedReader(file, UTF_8)) {
      String header = Objects.requireNonNullElse(lines.readLine(), "");
      String row = Objects.requireNonNullElse(lines.readLine(), "");
      int diagonal = row.indexOf(",0,");
      return diagonal > 0 && header.startsWith(CORNER + "," + row.substring(0, diagonal + 1));
    } catch (IOException noMatrix) {
      return false;
    }
  }

  private void print(DistanceMatrix matrix, InputSet inputSet, Console console) {
    if (flags.json) {
      Iterable<double[]> rows = () -> places(matrix).mapToObj(k -> values(matrix, k)).iterator();
      console.print(
          inputSet.finish(new Json().put("files", matrix.names()).put("distances", rows), matrix));
    } else if (output == null && report == null) {
      Table table = new Table(header(matrix.names()).toArray(String[]::new));
      places(matrix).forEach(k -> table.row(row(matrix, matrix.names(), k, "-").toArray()));
      console.print(table);
    } else {
      int size = matrix.names().size();
      Table facts = new Table().row("Inputs", inputSet.count(size, matrix));
      facts.row("Pairs", size * (size - 1) / 2);
      matrix
          .execution()
          .ifPresent(ran -> facts.row("Engine", Text.name(ran.engine()) + " on " + ran.device()));
      console.print(facts.row("Written", output == null ? String.valueOf(report) : output));
    }
  }

  private static List<String> header(List<String> names) {
    List<String> header = new ArrayList<>(List.of(CORNER));
    header.addAll(names);
    return header;
  }

  private static List<Object> row(
      DistanceMatrix matrix, List<String> names, int row, String noWarp) {
    List<Object> cells = new ArrayList<>(List.of(names.get(row)));
    for (double distance : values(matrix, row)) {
      cells.add(Double.isFinite(distance) ? distance : noWarp);
    }
    return cells;
  }

  private static double[] values(DistanceMatrix matrix, int row) {
    return places(matrix).mapToDouble(column -> matrix.get(row, column)).toArray();
  }

  private static IntStream places(DistanceMatrix matrix) {
    return IntStream.range(0, matrix.names().size());
  }
}
