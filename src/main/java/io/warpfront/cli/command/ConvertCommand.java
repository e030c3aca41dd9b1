package io.warpfront.cli.command;

import io.warpfront.cli.file.Input;
import io.warpfront.cli.file.Outputs;
import io.warpfront.cli.option.Arguments;
import io.warpfront.cli.option.ReadFlags;
import io.warpfront.cli.print.Console;
import io.warpfront.curve.Curve;
import io.warpfront.curve.InputException;
import io.warpfront.format.Clips;
import io.warpfront.format.Curves;
import io.warpfront.format.internal.FileContent;
import io.warpfront.format.internal.FileNames;
import io.warpfront.format.internal.Json;
import io.warpfront.motion.Clip;
import java.io.IOException;
import java.nio.file.Path;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
    name = "convert",
    description = "Converts between BVH, AMC and CSV, with every joint left in its place.",
    footer = {
      "  warpfront convert 16_21.amc walk.bvh",
      "  warpfront convert walk.bvh joints.csv --positions",
      "  warpfront convert channels.csv edited.bvh --skeleton walk.bvh"
    })
final class ConvertCommand implements Subcommand {
  @Parameters(index = "0", paramLabel = "IN", description = "A BVH, AMC or CSV file.")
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
    new Outputs(input.files()).check("OUT", target, FileContent.CLIP);
    boolean toTable = FileNames.extension(target).equals("csv");
    Arguments.refuse(positions && !toTable, "--positions", "needs OUT to be a CSV file");
    if (!isClip && (positions || !toTable)) {
      throw new InputException(
          source
              + " holds no skeleton; if it holds a clip's channels,"
              + " name their BVH or ASF file with --skeleton");
    }
    int frames = isClip ? convertClip(input, console) : convertCurve(input, console);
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
      console.notes(Clips.write(clip, target));
    }
    return clip.frames();
  }

  private int convertCurve(Input input, Console console) {
    Curve curve = input.readCurve(console);
    Curves.write(curve, target);
    return curve.samples();
  }
}
