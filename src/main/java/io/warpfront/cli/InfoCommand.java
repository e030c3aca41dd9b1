package io.warpfront.cli;

import io.warpfront.curve.Curve;
import io.warpfront.curve.internal.Setting;
import io.warpfront.motion.Body;
import io.warpfront.motion.ClipOptions;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
    name = "info",
    description = "Shows a file's frames, rate, joints, gait events and suspect frames.",
    footer = {"  warpfront info walk.bvh", "  warpfront info 09_10.amc --json"})
final class InfoCommand implements Subcommand {
  @Parameters(paramLabel = "FILE", description = "A BVH, AMC or CSV file.")
  Path file;

  @Option(
      names = "--knees",
      paramLabel = "LEFT,RIGHT",
      description = "The knee joints, if their names are unusual.")
  @Nullable String knees;

  @Option(names = "--up", paramLabel = "AXIS", description = UpFlag.DESCRIPTION)
  @Nullable String up;

  @Option(names = "--json", description = "Print the result as JSON.")
  boolean json;

  @Mixin ReadFlags reading;

  @Override
  public void run(Console console) throws IOException {
    Input input = reading.input(file);
    if (input.isClip()) {
      ClipOptions options = clipOptions();
      Body body = Body.of(input.readClip(console), options);
      // The other notes are about suspect frames, which have their own rows.
      console.notes(
          body.notes().stream().filter(note -> Setting.asFlags(note).endsWith("--up")).toList());
      ClipInfo info = new ClipInfo(body);
      if (json) {
        console.print(info.json());
      } else {
        console.print(info.summary());
        console.line("");
        console.print(info.joints());
      }
    } else {
      Arguments.refuse(knees != null, "--knees", ClipFlags.NEEDS_CLIPS);
      Arguments.refuse(up != null, "--up", ClipFlags.NEEDS_CLIPS);
      describe(input.readCurve(console), console);
    }
  }

  private ClipOptions clipOptions() {
    ClipOptions options = ClipOptions.defaults();
    options = up == null ? options : UpFlag.applyTo(options, up, false);
    if (knees == null) {
      return options;
    }
    List<String> names = Arguments.pair("--knees", knees);
    return options.withKnees(names.get(0), names.get(1));
  }

  private void describe(Curve curve, Console console) throws IOException {
    double rate = curve.rate().orElse(Double.NaN);
    if (json) {
      console.print(
          new Json()
              .put("file", file)
              .put("kind", "curve")
              .put("frames", curve.samples())
              .put("channels", curve.channels())
              .put("rate", rate)
              .put("length", curve.length()));
    } else {
      console.print(
          new Table()
              .row("File", file)
              .row("Samples", curve.samples())
              .row("Channels", curve.channels())
              .row("Rate", curve.rate().isPresent() ? Text.number(rate) + " a second" : "none")
              .row("Length", curve.length()));
    }
  }
}
