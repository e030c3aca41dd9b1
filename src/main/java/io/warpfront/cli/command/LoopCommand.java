package io.warpfront.cli.command;

import io.warpfront.cli.file.Input;
import io.warpfront.cli.file.Outputs;
import io.warpfront.cli.option.ClipFlags;
import io.warpfront.cli.option.ReadFlags;
import io.warpfront.cli.option.RecordingFlags;
import io.warpfront.cli.print.Console;
import io.warpfront.cli.print.Table;
import io.warpfront.cli.print.Text;
import io.warpfront.curve.InputException;
import io.warpfront.format.Clips;
import io.warpfront.format.Recordings;
import io.warpfront.format.internal.FileContent;
import io.warpfront.format.internal.Json;
import io.warpfront.motion.Loop;
import io.warpfront.motion.LoopOptions;
import io.warpfront.recording.Recording;
import io.warpfront.recording.RecordingOptions;
import io.warpfront.recording.internal.TrialLoop;
import io.warpfront.shape.FrameRange;
import java.io.IOException;
import java.nio.file.Path;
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
  Path file;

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

  @Option(names = "--json", description = "Print the result as JSON.")
  boolean json;

  @Mixin ClipFlags joints;

  @Mixin ReadFlags reading;

  @Override
  public void run(Console console) throws IOException {
    Input input = reading.onlyInput(file);
    LoopOptions options = LoopOptions.defaults().withRepeats(repeats);
    options = range == null ? options : options.withRange(range.from(), range.to());
    if (input.isClip()) {
      new Outputs(input.files()).check("-o", output, FileContent.CLIP);
      Loop loop = Loop.of(input.readClip(console), joints.options(), options);
      console.acceptAll(loop.notes());
      console.acceptAll(Clips.write(loop.clip(), output));
      print(
          loop.range(),
          loop.clip().rate(),
          loop.clip().frames(),
          loop.gap(),
          "degrees at the widest joint",
          console);
    } else {
      loopTrial(input, options, console);
    }
  }

  private void loopTrial(Input input, LoopOptions options, Console console) throws IOException {
    Recording trial = input.readRecording(console);
    if (trial.isTable()) {
      throw new InputException(
          file + " is a curve, but loop takes a capture; a CSV of its channels needs --skeleton");
    }
    RecordingOptions markers = RecordingFlags.ofTrials(joints);
    new Outputs(input.files()).check("-o", output, FileContent.RECORDING);
    TrialLoop loop = TrialLoop.of(trial, markers, options, console);
    console.acceptAll(Recordings.write(loop.trial(), output));
    print(
        loop.range(),
        trial.rate().orElseThrow(),
        loop.trial().frames(),
        1000 * loop.gap(),
        "mm at the furthest marker",
        console);
  }

  private void print(
      FrameRange cycle, double rate, int frames, double gap, String gapUnit, Console console)
      throws IOException {
    int from = cycle.from();
    int to = cycle.to();
    double seconds = (to - from) / rate;
    if (json) {
      console.print(
          new Json()
              .put("from", from)
              .put("to", to)
              .put("seconds", seconds)
              .put("gap", gap)
              .put("file", output.toString())
              .put("frames", frames));
    } else {
      console.print(
          new Table()
              .row("Cycle", Text.format("%s, frames %d to %d (%.2f s)", file, from, to, seconds))
              .row("Gap closed", Text.format("%.1f %s", gap, gapUnit))
              .row("Written", output + ", " + frames + " frames"));
    }
  }
}
