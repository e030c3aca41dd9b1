package io.warpfront.cli.command;

import io.warpfront.cli.file.Input;
import io.warpfront.cli.file.InputName;
import io.warpfront.cli.option.BodyFlags;
import io.warpfront.cli.option.ReadFlags;
import io.warpfront.cli.print.Console;
import io.warpfront.cli.print.Table;
import io.warpfront.cli.summary.ItemInfo;
import io.warpfront.format.Clips;
import io.warpfront.format.internal.Json;
import java.nio.file.Files;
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
  InputName file;

  @Option(names = "--json", description = "Print the result as JSON.")
  boolean json;

  @Mixin BodyFlags anatomy;

  @Mixin ReadFlags reading;

  @Override
  public void run(Console console) {
    Input input = reading.onlyInput(file, true);
    List<String> animations = Files.exists(file.file()) ? Clips.animations(file.file()) : List.of();
    if (animations.size() > 1 && input.chosenAnimation().isEmpty() && file.range().isEmpty()) {
      list(animations, console);
      return;
    }
    ItemInfo info =
        ItemInfo.of(
            input.read(console), anatomy.options(false), anatomy.recordingOptions(false), console);
    if (json) {
      console.print(animations.isEmpty() ? info.json() : info.json().put("animations", animations));
    } else {
      info.print(console);
    }
  }

  private void list(List<String> animations, Console console) {
    if (json) {
      console.print(
          new Json()
              .put("file", file.spelled())
              .put("kind", "animations")
              .put("animations", animations));
    } else {
      Table table = new Table("Index", "Animation");
      IntStream.range(0, animations.size())
          .forEach(index -> table.row(index, animations.get(index)));
      console.print(table);
    }
    console.accept("give --animation a name or an index to see its frames and joints");
  }
}
