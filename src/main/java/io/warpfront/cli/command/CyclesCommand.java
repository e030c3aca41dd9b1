package io.warpfront.cli.command;

import io.warpfront.cli.file.Input;
import io.warpfront.cli.file.InputName;
import io.warpfront.cli.file.OutputFolder;
import io.warpfront.cli.file.Outputs;
import io.warpfront.cli.option.ClipFlags;
import io.warpfront.cli.option.CycleFlags;
import io.warpfront.cli.option.ExportFlags;
import io.warpfront.cli.option.ForceFlag;
import io.warpfront.cli.option.ReadFlags;
import io.warpfront.cli.option.RecordingFlags;
import io.warpfront.cli.print.Console;
import io.warpfront.cli.summary.StudyResults;
import io.warpfront.format.Items;
import io.warpfront.format.internal.FileNames;
import io.warpfront.library.Item;
import io.warpfront.library.Library;
import io.warpfront.study.Cycle;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
    name = "cycles",
    description = "Cuts a trial into its cycles, at an event or where the motion repeats.",
    footer = {
      "  warpfront cycles treadmill.bvh -o strides",
      "  warpfront cycles trial.c3d --event 'Right Foot Strike'"
    })
final class CyclesCommand implements Subcommand {
  @Parameters(paramLabel = "INPUT", description = "A skeletal clip, a marker trial or a table.")
  InputName file;

  @Option(
      names = {"-o", "--output"},
      paramLabel = "FOLDER",
      description = "Write each cycle as a file of its own, in the input's format.")
  @Nullable Path output;

  @Option(names = "--json", description = "Print the result as JSON.")
  boolean json;

  @Mixin ForceFlag earlier;
  @Mixin ExportFlags export;
  @Mixin CycleFlags cutting;

  @Mixin ClipFlags joints;

  @Mixin RecordingFlags channels;

  @Mixin ReadFlags reading;

  @Override
  public void run(Console console) throws IOException {
    export.require(output, "-o");
    Input input =
        reading.onlyInput(
            file, cutting.event != null || (output != null && Outputs.keepsEvents(file.file())));
    earlier.require(output != null);
    try (OutputFolder folder = new OutputFolder(output)) {
      Item item = input.read(console);
      export.check(List.of(item));
      List<Cycle> cycles = cutting.study(library(item, console), true).cycles().cycles();
      console
          .caller()
          .offer("parts", () -> cycles.stream().map(cycle -> part(item, cycle)).toList());
      List<Path> written =
          folder.path().isEmpty()
              ? List.of()
              : write(item, input, cycles, folder.path().get(), console);
      if (json) {
        console.print(StudyResults.json(cycles, written));
      } else {
        StudyResults.print(cycles, written, console);
      }
    }
  }

  private Library library(Item item, Console console) {

    return Library.of(List.of(item))
        .withClipOptions(joints.options(false))
        .withRecordingOptions(channels.options(joints, false))
        .withNotes(console);
  }

  /** It reaches to the whole frames around its cycle, so that it holds both of its events. */
  private Item part(Item item, Cycle cycle) {
    Item frames = item.withRange((int) cycle.from(), (int) Math.ceil(cycle.to()));
    return export.apply(frames, joints.options(false));
  }

  private List<Path> write(Item item, Input input, List<Cycle> cycles, Path folder, Console console)
      throws IOException {
    List<String> extensions = Items.extensions(List.of(item));
    Outputs outputs = new Outputs(List.of(input), joints.body.files());
    Path source = file.file();
    String own = FileNames.extension(source);
    String name = String.valueOf(source.getFileName());
    String stem = name.substring(0, name.length() - (own.isEmpty() ? 0 : own.length() + 1));
    String extension = Outputs.extensionFor(item, source);
    int digits = Math.max(2, String.valueOf(cycles.size()).length());
    List<Path> files = new ArrayList<>();
    for (Cycle cycle : cycles) {
      files.add(
          folder.resolve(
              String.format(
                  Locale.ROOT, "%s-%0" + digits + "d.%s", stem, cycle.number(), extension)));
      outputs.check("-o", files.get(files.size() - 1), extensions);
    }
    Pattern numbered = Pattern.compile(Pattern.quote(stem) + "-\\d+\\." + extension);
    earlier.check(folder, numbered, files, outputs);
    for (int k = 0; k < files.size(); k++) {
      Path target = files.get(k);
      Items.write(part(item, cycles.get(k)), target)
          .forEach(note -> console.accept(note.replace(target.toString(), folder.toString())));
    }

    earlier.removeSurplus();
    return files;
  }
}
