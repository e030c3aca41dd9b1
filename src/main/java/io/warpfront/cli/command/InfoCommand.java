package io.warpfront.cli.command;

import io.warpfront.cli.file.Input;
import io.warpfront.cli.option.BodyFlags;
import io.warpfront.cli.option.ReadFlags;
import io.warpfront.cli.print.Console;
import io.warpfront.cli.print.Table;
import io.warpfront.cli.summary.ClipInfo;
import io.warpfront.cli.summary.RecordingInfo;
import io.warpfront.format.Clips;
import io.warpfront.format.internal.Json;
import io.warpfront.motion.Body;
import io.warpfront.motion.ClipOptions;
import io.warpfront.recording.Recording;
import io.warpfront.recording.Signal;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.IntStream;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
    name = "info",
    description =
        "Shows a file's frames, rate, joints or markers, events, gaps and suspect frames.",
    footer = {"  warpfront info walk.bvh", "  warpfront info 09_10.amc --json"})
final class InfoCommand implements Subcommand {

  @Parameters(paramLabel = "FILE", description = "A file in any format that is read.")
  Path file;

  @Option(names = "--json", description = "Print the result as JSON.")
  boolean json;

  @Mixin BodyFlags anatomy;

  @Mixin ReadFlags reading;

  @Override
  public void run(Console console) throws IOException {
    Input input = reading.onlyInput(file);
    List<String> animations = input.isClip() ? Clips.animations(Input.onDisk(file)) : List.of();
    if (animations.size() > 1 && input.chosenAnimation().isEmpty()) {
      list(animations, console);
    } else if (input.isClip()) {
      ClipOptions options = anatomy.options(false);
      Body body = Body.of(input.readClip(console), options);
      // Suspect frames have their own rows.
      console.acceptAll(body.guesses());
      ClipInfo info = new ClipInfo(body);
      if (json) {
        console.print(
            animations.isEmpty() ? info.json() : info.json().put("animations", animations));
      } else {
        console.print(info.summary());
        console.line("");
        console.print(info.joints());
      }
    } else {
      Recording recording = input.readRecording(console);
      anatomy.refuseForRecordings(recording.signals().stream().anyMatch(Signal::isPosition));
      RecordingInfo info =
          new RecordingInfo(recording, anatomy.ups(false).stream().findFirst(), console);
      if (json) {
        console.print(info.json());
      } else {
        info.print(console);
      }
    }
  }

  private void list(List<String> animations, Console console) throws IOException {
    if (json) {
      console.print(
          new Json().put("file", file).put("kind", "animations").put("animations", animations));
    } else {
      Table table = new Table("Index", "Animation");
      IntStream.range(0, animations.size())
          .forEach(index -> table.row(index, animations.get(index)));
      console.print(table);
    }
    console.accept("give --animation a name or an index to see its frames and joints");
  }
}
