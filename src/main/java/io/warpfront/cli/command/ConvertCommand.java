package io.warpfront.cli.command;

import io.warpfront.cli.file.Input;
import io.warpfront.cli.file.InputName;
import io.warpfront.cli.file.Outputs;
import io.warpfront.cli.option.Arguments;
import io.warpfront.cli.option.BodyFlags;
import io.warpfront.cli.option.ExportFlags;
import io.warpfront.cli.option.ReadFlags;
import io.warpfront.cli.print.Console;
import io.warpfront.curve.InputException;
import io.warpfront.format.Clips;
import io.warpfront.format.Items;
import io.warpfront.format.internal.FileContent;
import io.warpfront.format.internal.FileNames;
import io.warpfront.format.internal.Json;
import io.warpfront.format.internal.registry.Formats;
import io.warpfront.library.Item;
import io.warpfront.motion.Clip;
import java.nio.file.Path;
import java.util.List;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
    name = "convert",
    description = "Converts a clip, a marker trial or a table to another format.",
    footer = {
      "  warpfront convert 16_21.amc walk.bvh",
      "  warpfront convert walk.bvh joints.csv --positions",
      "  warpfront convert trial.c3d trial.trc",
      "  warpfront convert channels.csv edited.bvh --skeleton walk.bvh"
    })
final class ConvertCommand implements Subcommand {
  @Parameters(index = "0", paramLabel = "IN", description = "A file in any format that is read.")
  InputName source;

  @Parameters(
      index = "1",
      paramLabel = "OUT",
      description = "Its extension picks the format. NAME.amc also writes NAME.asf.")
  Path target;

  @Option(
      names = "--positions",
      description = "Write the joints' world positions to CSV, in place of the channels.")
  boolean positions;

  @Option(names = "--json", description = "Print the result as JSON.")
  boolean json;

  @Mixin ExportFlags export;
  @Mixin BodyFlags body;
  @Mixin ReadFlags reading;

  @Override
  public void run(Console console) {
    Input input = reading.onlyInput(source, Outputs.keepsEvents(target));
    String extension = FileNames.extension(target);
    Arguments.refuse(
        positions && !extension.equals("csv"), "--positions", "needs OUT to be a CSV file");
    if (!export.areGiven()) {
      body.refuse("has no effect, since the clip is written as it is");
    }
    Item read = input.read(console).cropped();
    export.noteRate(input, read, console);
    Item item = export.apply(read, body.options(false));
    List<String> extensions = Items.extensions(List.of(item));
    if (!extensions.contains(extension)
        && Formats.outputExtensions(FileContent.CLIP).contains(extension)) {
      throw new InputException(noSkeleton());
    }
    new Outputs(List.of(input), body.files()).check("OUT", target, extensions);
    if (positions) {
      Clip clip = Outputs.clipOf(item, "--positions: " + noSkeleton());
      console.acceptAll(item.notes());
      Clips.writePositions(clip, target);
    } else {
      Outputs.write(item, target, console);
    }
    if (json) {
      console.print(new Json().put("output", target).put("frames", item.frames()));
    } else {
      console.line(
          "Wrote %d %s to %s",
          item.frames(), item.clip().isPresent() ? "frames" : "samples", target);
    }
  }

  private String noSkeleton() {
    return source
        + " holds no skeleton; if it holds a clip's channels, name their BVH or ASF file with"
        + " --skeleton";
  }
}
