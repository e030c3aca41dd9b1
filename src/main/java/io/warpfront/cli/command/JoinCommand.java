package io.warpfront.cli.command;

import io.warpfront.cli.option.Arguments;
import io.warpfront.cli.option.ClipListFlags;
import io.warpfront.cli.print.Console;
import io.warpfront.cli.print.Table;
import io.warpfront.cli.summary.FootSlides;
import io.warpfront.curve.internal.Flags;
import io.warpfront.curve.internal.Wording;
import io.warpfront.format.Clips;
import io.warpfront.format.internal.FileContent;
import io.warpfront.format.internal.Json;
import io.warpfront.motion.Body;
import io.warpfront.motion.Join;
import io.warpfront.motion.JoinOptions;
import io.warpfront.report.PlayerPage;
import io.warpfront.shape.FrameRange;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

@Command(
    name = "join",
    description = "Makes one clip that plays A, passes into B, and so on.",
    footer = {
      "  warpfront join walk.bvh run.bvh -o setting-off.bvh --report join.html",
      "  warpfront join hero.glb#Walk 16_17.amc hero.glb#Idle --overlap 0.3 -o scene.glb",
      "  warpfront join walk.bvh limp.bvh --landmark 124:165 -o stumble.bvh"
    })
final class JoinCommand implements Subcommand {
  static final String INPUTS = "A join takes BVH, glTF or AMC files, or marker trials alone.";

  @Option(
      names = {"-o", "--output"},
      required = true,
      paramLabel = "FILE",
      description = "Where the result goes, in the format of its extension.")
  Path output = Path.of("");

  @Option(
      names = "--overlap",
      paramLabel = "SECONDS",
      description = "The length of each passage (default: 0.5, or less between short clips).")
  @Nullable Double overlap;

  @Option(
      names = "--report",
      paramLabel = "FILE.html",
      description = "Write a page that plays the result beside its inputs.")
  @Nullable Path report;

  @Option(names = "--json", description = "Print the result as JSON.")
  boolean json;

  @Mixin ClipListFlags clips;

  @Spec CommandSpec spec;

  private record Made(Join join, Body result) {}

  @Override
  public void run(Console console) throws IOException {
    for (String option : List.of("--lambda", "--symmetric", "--within", "--landmark-space")) {
      Arguments.refuse(
          spec.commandLine().getParseResult().hasMatchedOption(option),
          option,
          "has no effect, since a join's landmarks only say where its passages lie");
    }
    JoinOptions options =
        overlap == null ? JoinOptions.defaults() : JoinOptions.defaults().withOverlap(overlap);
    if (clips.holdsNoClip()) {
      TrialCommands.join(
          clips, options, new WeightedBlend.Destination(output, report, json), console);
      return;
    }
    clips.outputs().check("-o", output, FileContent.CLIP).checkReport(report);
    Made made =
        clips.run(
            INPUTS,
            console,
            (matcher, all, clipOptions, matching) -> {
              Join join = Join.of(matcher, all, clipOptions, matching, options);
              return new Made(join, Body.of(join.clip(), clipOptions));
            });
    Join join = made.join();
    console.acceptAll(join.notes());
    console.acceptAll(Clips.write(join.clip(), output));
    if (report != null) {
      PlayerPage.of(join).withNotes(Flags.spell(join.notes())).write(report);
    }
    if (json) {
      console.print(json(made));
    } else {
      print(made, console);
    }
  }

  static List<Json> json(List<Join.Passage> passages) {
    return passages.stream()
        .map(
            one ->
                new Json()
                    .put("a", ends(one.leaving()))
                    .put("b", ends(one.entering()))
                    .put("frames", ends(one.frames())))
        .toList();
  }

  private Json json(Made made) {
    List<Json> inputs =
        made.join().bodies().stream()
            .map(
                body ->
                    new Json()
                        .put("file", body.clip().name())
                        .put("footSlide", FootSlides.of(body)))
            .toList();
    return new Json()
        .put("file", output)
        .put("frames", made.join().clip().frames())
        .put("footSlide", FootSlides.of(made.result()))
        .put("inputs", inputs)
        .put("passages", json(made.join().passages()));
  }

  private static List<Integer> ends(FrameRange range) {
    return List.of(range.from(), range.to());
  }

  private void print(Made made, Console console) {
    List<Join.Passage> passages = made.join().passages();
    Table table = new Table("Clip", "Frames", "Fades in", "Fades out", "Foot slide");
    for (int k = 0; k <= passages.size(); k++) {
      Body body = made.join().bodies().get(k);
      table.row(
          body.clip().name(),
          body.clip().frames(),
          k == 0 ? "-" : passages.get(k - 1).entering(),
          k == passages.size() ? "-" : passages.get(k).leaving(),
          FootSlides.text(FootSlides.of(body)));
    }
    table.row(
        output,
        made.join().clip().frames(),
        "-",
        "-",
        FootSlides.text(FootSlides.of(made.result())));
    console.print(table);
    console.line("");
    console.line(
        "%s frames %s of the result",
        passages.size() == 1 ? "The passage is in" : "The passages are in",
        Wording.list(passages.stream().map(one -> one.frames().toString()).toList()));
  }
}
