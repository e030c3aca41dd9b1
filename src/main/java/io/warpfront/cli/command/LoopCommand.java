package io.warpfront.cli.command;

import io.warpfront.cli.file.Input;
import io.warpfront.cli.file.InputName;
import io.warpfront.cli.file.Outputs;
import io.warpfront.cli.option.ClipFlags;
import io.warpfront.cli.option.ExportFlags;
import io.warpfront.cli.option.ReadFlags;
import io.warpfront.cli.print.Console;
import io.warpfront.cli.print.Table;
import io.warpfront.cli.print.Text;
import io.warpfront.format.Items;
import io.warpfront.format.internal.Json;
import io.warpfront.library.Item;
import io.warpfront.library.ItemLoop;
import io.warpfront.library.Library;
import io.warpfront.motion.LoopOptions;
import io.warpfront.shape.FrameRange;
import java.nio.file.Path;
import java.util.List;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
    name = "loop",
    description = "Makes a seamless cycle of a clip, whose last frame repeats the first pose.",
    footer = {
      "  warpfront loop walk.bvh -o cycle.bvh",
      "  warpfront loop 16_21.amc --range 121:236 --repeat 10 -o long-walk.bvh"
    })
final class LoopCommand implements Subcommand {
  @Parameters(index = "0", paramLabel = "CLIP", description = "A skeletal clip or a marker trial.")
  InputName file;

  @Option(
      names = {"-o", "--output"},
      required = true,
      paramLabel = "FILE",
      description = "Where the loop goes, in the format of its extension.")
  Path output = Path.of("");

  @Option(
      names = "--range",
      paramLabel = "FROM:TO",
      description = "The cycle, ends included (default: the best one of 0.4 to 4 seconds).")
  @Nullable FrameRange range;

  @Option(
      names = "--repeat",
      paramLabel = "N",
      description = "Play the cycle N times (default: 1).")
  int repeats = 1;

  @Option(
      names = "--start",
      paramLabel = "MOMENT",
      description =
          "Start where the left knee passes the right (knee), or where the cycle does (range, the"
              + " default).")
  LoopOptions.Start start = LoopOptions.Start.RANGE;

  @Option(names = "--json", description = "Print the result as JSON.")
  boolean json;

  @Mixin ExportFlags export;
  @Mixin ClipFlags joints;

  @Mixin ReadFlags reading;

  @Override
  public void run(Console console) {
    Input input = reading.onlyInput(file, Outputs.keepsEvents(output));
    LoopOptions options = LoopOptions.defaults().withRepeats(repeats).withStart(start);
    options = range == null ? options : options.withRange(range.from(), range.to());
    Item item = input.read(console);

    export.check(List.of(item));
    export.noteRate(input, item, console);
    ItemLoop loop =
        Library.of(List.of(item))
            .withClipOptions(joints.options(false))
            .withRecordingOptions(joints.body.recordingOptions(false))
            .loop(options);
    new Outputs(List.of(input), joints.body.files())
        .check("-o", output, Items.extensions(List.of(item)));
    Item result = export.apply(loop.item(), joints.options(false));
    Outputs.write(result, output, console);
    print(loop, result.frames(), console);
  }

  private void print(ItemLoop loop, int frames, Console console) {
    int from = loop.range().from();
    int to = loop.range().to();
    double seconds = (to - from) / loop.item().rate().orElseThrow();
    if (json) {
      console.print(
          new Json()
              .put("from", from)
              .put("to", to)
              .put("seconds", seconds)
              .put("gap", loop.gap())
              .put("file", output.toString())
              .put("frames", frames));
    } else {
      console.print(
          new Table()
              .row("Cycle", Text.format("%s, frames %d to %d (%.2f s)", file, from, to, seconds))
              .row("Gap closed", Text.format("%.1f %s", loop.gap(), loop.gapUnit()))
              .row("Written", output + ", " + frames + " frames"));
    }
  }
}
