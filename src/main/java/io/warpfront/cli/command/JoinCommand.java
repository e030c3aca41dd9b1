package io.warpfront.cli.command;

import io.warpfront.cli.file.InputName;
import io.warpfront.cli.file.Outputs;
import io.warpfront.cli.option.ExportFlags;
import io.warpfront.cli.option.PairFlags;
import io.warpfront.cli.option.PairJob;
import io.warpfront.cli.print.Console;
import io.warpfront.cli.print.FootSlides;
import io.warpfront.cli.print.Table;
import io.warpfront.cli.summary.MatchJson;
import io.warpfront.curve.internal.Flags;
import io.warpfront.curve.internal.Wording;
import io.warpfront.format.Items;
import io.warpfront.format.internal.Json;
import io.warpfront.library.Item;
import io.warpfront.library.ItemJoin;
import io.warpfront.library.Library;
import io.warpfront.motion.Join;
import io.warpfront.motion.JoinOptions;
import io.warpfront.report.PlayerPage;
import io.warpfront.shape.Matcher;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
    name = "join",
    description = "Makes one clip that plays A, passes into B, and so on.",
    footer = {
      "  warpfront join walk.bvh run.bvh -o setting-off.bvh --report join.html",
      "  warpfront join hero.glb#Walk 16_17.amc hero.glb#Idle --overlap 0.3 -o scene.glb",
      "  warpfront join walk.bvh limp.bvh --landmark 124:165 -o stumble.bvh"
    })
final class JoinCommand implements Subcommand, PairJob<JoinCommand.Made> {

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

  @Mixin ExportFlags export;
  @Mixin PairFlags inputs;

  @Parameters(
      index = "2..*",
      paramLabel = "C",
      description = "Further inputs. The options for B hold for these too, but for its range.")
  List<InputName> more = new ArrayList<>();

  record Made(List<Item> inputs, ItemJoin join, Item result, FootSlides slides) {}

  @Override
  public void run(Console console) {
    options();
    boolean events = Outputs.keepsEvents(output);
    Made made = inputs.run(inputs.inputs(more, events, events), this, console);
    Outputs.write(made.result(), output, console);
    if (report != null) {
      PlayerPage page = PlayerPage.of(made.join());
      page.withNotes(Flags.spell(page.notes())).write(report);
    }
    if (json) {
      console.print(json(made));
    } else {
      print(made, console);
    }
  }

  private JoinOptions options() {
    return overlap == null ? JoinOptions.defaults() : JoinOptions.defaults().withOverlap(overlap);
  }

  @Override
  public void check(Outputs outputs, List<Item> items) {
    export.check(items);
    outputs.checkPlayer(report, items).check("-o", output, Items.extensions(items));
  }

  @Override
  public Made run(Library library, Matcher matcher) {
    ItemJoin join = library.join(matcher, options());
    return new Made(
        library.items(),
        join,
        export.apply(join.item(), library.clipOptions()),
        join.clips()
            .map(clips -> new FootSlides(clips.bodies(), library.clipOptions()))
            .orElse(FootSlides.NONE));
  }

  private Json json(Made made) {
    FootSlides slides = made.slides();
    Item result = made.result();
    List<Json> files =
        IntStream.range(0, made.inputs().size())
            .mapToObj(
                k ->
                    slides.put(
                        new Json().put("file", made.inputs().get(k).name()), slides.ofInput(k)))
            .toList();
    List<Json> passages =
        made.join().passages().stream()
            .map(
                one ->
                    new Json()
                        .put("a", MatchJson.ends(one.leaving()))
                        .put("b", MatchJson.ends(one.entering()))
                        .put("frames", MatchJson.ends(one.frames())))
            .toList();
    return slides
        .put(new Json().put("file", output).put("frames", result.frames()), slides.of(result))
        .put("inputs", files)
        .put("passages", passages);
  }

  private void print(Made made, Console console) {
    List<Join.Passage> passages = made.join().passages();
    Table table = new Table("Clip", "Frames", "Fades in", "Fades out", "Foot slide");
    for (int k = 0; k <= passages.size(); k++) {
      Item input = made.inputs().get(k);
      table.row(
          input.name(),
          input.frames(),
          k == 0 ? "-" : passages.get(k - 1).entering(),
          k == passages.size() ? "-" : passages.get(k).leaving(),
          FootSlides.text(made.slides().ofInput(k)));
    }
    table.row(
        output, made.result().frames(), "-", "-", FootSlides.text(made.slides().of(made.result())));
    console.print(table);
    console.line("");
    console.line(
        "%s frames %s of the result%s",
        passages.size() == 1 ? "The passage is in" : "The passages are in",
        Wording.list(passages.stream().map(one -> one.frames().toString()).toList()),
        made.result().frames() == made.join().item().frames() ? "" : ", before it was resampled");
  }
}
