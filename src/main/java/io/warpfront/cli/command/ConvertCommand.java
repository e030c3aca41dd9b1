package io.warpfront.cli.command;

import io.warpfront.cli.file.Input;
import io.warpfront.cli.file.Outputs;
import io.warpfront.cli.option.Arguments;
import io.warpfront.cli.option.ReadFlags;
import io.warpfront.cli.print.Console;
import io.warpfront.curve.InputException;
import io.warpfront.format.Clips;
import io.warpfront.format.Recordings;
import io.warpfront.format.internal.FileContent;
import io.warpfront.format.internal.FileNames;
import io.warpfront.format.internal.Json;
import io.warpfront.format.internal.registry.Formats;
import io.warpfront.motion.Clip;
import io.warpfront.recording.Recording;
import java.io.IOException;
import java.nio.file.Path;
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
  Path source;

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

  @Mixin ReadFlags reading;

  @Override
  public void run(Console console) throws IOException {
    Input input = reading.onlyInput(source);
    boolean isClip = input.isClip();

    boolean toTable = FileNames.extension(target).equals("csv");
    Arguments.refuse(positions && !toTable, "--positions", "needs OUT to be a CSV file");
    if (!isClip
        && (positions
            || (!toTable
                && Formats.outputExtensions(FileContent.CLIP)
                    .contains(FileNames.extension(target))))) {
      throw new InputException(
          source
              + " holds no skeleton; if it holds a clip's channels,"
              + " name their BVH or ASF file with --skeleton");
    }
    new Outputs(input.files())
        .check("OUT", target, isClip ? FileContent.CLIP : FileContent.RECORDING);
    int frames = isClip ? convertClip(input, console) : convertRecording(input, console);
    if (json) {
      console.print(new Json().put("output", target).put("frames", frames));
    } else {
      console.line("Wrote %d %s to %s", frames, isClip ? "frames" : "samples", target);
    }
  }

  private int convertClip(Input input, Console console) {
    Clip clip = input.readClip(console);
    if (positions) {
      Clips.writePositions(clip, target);
    } else {
      console.acceptAll(Clips.write(clip, target));
    }
    return clip.frames();
  }

  private int convertRecording(Input input, Console console) {
    Recording recording = input.readRecording(console);
    console.acceptAll(Recordings.write(recording, target));
    return recording.frames();
  }
}
