package io.warpfront.cli.command;

import static java.util.Comparator.comparingDouble;

import io.warpfront.cli.file.Input;
import io.warpfront.cli.file.InputName;
import io.warpfront.cli.file.InputSet;
import io.warpfront.cli.file.Outputs;
import io.warpfront.cli.option.Arguments;
import io.warpfront.cli.option.ExportFlags;
import io.warpfront.cli.option.LibraryFlags;
import io.warpfront.cli.option.ReadFlags;
import io.warpfront.cli.print.Console;
import io.warpfront.cli.print.Table;
import io.warpfront.cli.print.Text;
import io.warpfront.curve.InputException;
import io.warpfront.curve.Note;
import io.warpfront.format.internal.FileContent;
import io.warpfront.format.internal.FileNames;
import io.warpfront.format.internal.Json;
import io.warpfront.format.internal.registry.Formats;
import io.warpfront.library.Average;
import io.warpfront.library.Item;
import io.warpfront.library.Library;
import io.warpfront.motion.ClipOptions;
import io.warpfront.report.MeanPicture;
import io.warpfront.shape.EndMode;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
    name = "mean",
    description = "Finds the elastic (Karcher) mean, and each input's distance from it.",
    footer = {
      "  warpfront mean walks -o typical-walk.bvh",
      "  warpfront mean leaves --closed --ignore-rotation --ignore-scale -o typical-leaf.svg"
    })
final class MeanCommand implements Subcommand {
  @Parameters(arity = "1..*", paramLabel = "INPUT", description = LibraryFlags.INPUTS)
  List<InputName> arguments;

  /** A shell must give it, but a program that takes the mean itself need not. */
  @Option(
      names = {"-o", "--output"},
      required = true,
      paramLabel = "FILE",
      description =
          "Where the mean goes, in the format of its extension. Planar curves can go to SVG.")
  @Nullable Path output;

  @Option(
      names = "--report",
      paramLabel = "FILE.html",
      description = "Write the page that plays the mean beside the input furthest from it.")
  @Nullable Path report;

  @Mixin ExportFlags export;
  @Mixin LibraryFlags flags;

  @Mixin ReadFlags reading;

  @Override
  public void run(Console console) {
    Library options = flags.library(UnaryOperator.identity(), console);
    InputSet inputSet = new InputSet(console);
    List<InputName> files = flags.files(arguments, file -> false, console);
    List<Input> inputs = reading.inputs(files, Outputs.keepsEvents(output));
    List<String> extensions =
        Stream.of(
                Formats.outputExtensions(FileContent.CLIP),
                Formats.outputExtensions(FileContent.RECORDING),
                List.of("svg"))
            .flatMap(List::stream)
            .distinct()
            .toList();
    flags.outputs(inputs).check("-o", output, extensions).checkReport(report);
    List<Item> items = inputSet.read(inputs, InputName::spelled);
    if (report == null && items.stream().allMatch(Item::isTable)) {
      flags.refuseRefinement();
    }
    export.check(items);
    boolean byLimbs = options.clipOptions().coordinates() == ClipOptions.Coordinates.LIMBS;
    Arguments.refuse(
        byLimbs
            && output != null
            && !Formats.outputExtensions(FileContent.CLIP).contains(FileNames.extension(output)),
        "--joint-space limbs",
        "makes the mean a clip, which " + output + " cannot hold");
    List<Item> kept = output == null ? items : writable(items, output, inputSet);
    Average mean = flags.run(options.withItems(kept), console, Library::mean);
    Item result = export.apply(mean.item(), options.clipOptions());
    console.caller().offer("mean", () -> result);
    if (output != null && FileNames.extension(output).equals("svg")) {
      MeanPicture.of(mean).write(output);
    } else if (output != null) {
      Outputs.write(result, output, console);
    }
    console
        .caller()
        .page(
            report,
            page ->
                flags.report(
                    options.withMatchOptions(options.matchOptions().withEnds(mean.ends())),
                    mean.item(),
                    InputSet.named(furthest(mean), items),
                    page,
                    console));
    if (flags.json) {
      console.print(inputSet.finish(json(mean, result), mean));
    } else {
      print(mean, result, inputSet, console);
    }
  }

  private static String furthest(Average mean) {
    return Collections.max(
            mean.matches().entrySet(), comparingDouble(entry -> entry.getValue().distance()))
        .getKey();
  }

  /** The items whose mean the output's format can hold. */
  private static List<Item> writable(List<Item> items, Path output, InputSet inputSet) {
    String format = FileNames.extension(output);

    boolean picture = format.equals("svg");
    boolean clips = Formats.outputExtensions(FileContent.CLIP).contains(format);
    String reason =
        "a ."
            + format
            + " file holds only "
            + (picture
                ? "planar curves"
                : clips ? "motion capture on a skeleton" : "markers or columns");
    List<Item> kept =
        items.stream()
            .filter(
                item ->
                    Outputs.withPictures(List.of(item)).contains(format)
                        && (!picture || item.recording().orElseThrow().columns() == 2))
            .toList();
    if (kept.isEmpty()) {
      throw new InputException("-o " + output + ": " + reason + "; end the name in .csv");
    }
    items.stream()
        .filter(item -> !kept.contains(item))
        .forEach(item -> inputSet.leaveOut(item.name(), Note.of(reason)));
    return kept;
  }

  private static Json json(Average mean, Item result) {
    List<Json> inputs = new ArrayList<>();
    mean.matches()
        .forEach(
            (name, match) ->
                inputs.add(
                    new Json()
                        .put("file", name)
                        .put("distance", match.distance())
                        .put("from", match.rangeB().from())
                        .put("to", match.rangeB().to())));
    return new Json()
        .put("frames", result.frames())
        .put("iterations", mean.energies().size() - 1)
        .put("energies", mean.energies())
        .put("inputs", inputs);
  }

  private void print(Average mean, Item result, InputSet inputSet, Console console) {
    List<Double> energies = mean.energies();
    console.print(
        new Table()
            .row("Inputs", inputSet.count(mean.matches().size(), mean))
            .row("Iterations", energies.size() - 1)
            .row(
                "Sum of squares",
                Text.number(energies.get(energies.size() - 1))
                    + ", from "
                    + Text.number(energies.get(0)))
            .row("Written", output + ", " + result.frames() + " frames"));
    boolean cropped = mean.ends() == EndMode.FREE;
    Table table = cropped ? new Table("File", "Frames", "Distance") : new Table("File", "Distance");
    mean.matches()
        .forEach(
            (name, match) -> {
              if (cropped) {
                table.row(name, match.rangeB().toString(), match.distance());
              } else {
                table.row(name, match.distance());
              }
            });
    console.printApart(table);
  }
}
