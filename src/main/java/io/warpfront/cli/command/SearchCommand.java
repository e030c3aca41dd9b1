package io.warpfront.cli.command;

import io.warpfront.cli.file.HitFiles;
import io.warpfront.cli.file.Input;
import io.warpfront.cli.file.InputName;
import io.warpfront.cli.file.InputSet;
import io.warpfront.cli.file.OutputFolder;
import io.warpfront.cli.file.Outputs;
import io.warpfront.cli.option.Arguments;
import io.warpfront.cli.option.ExportFlags;
import io.warpfront.cli.option.ForceFlag;
import io.warpfront.cli.option.LibraryFlags;
import io.warpfront.cli.option.PairReadFlags;
import io.warpfront.cli.print.Console;
import io.warpfront.cli.print.Table;
import io.warpfront.cli.print.Text;
import io.warpfront.format.internal.Json;
import io.warpfront.library.Hit;
import io.warpfront.library.Hits;
import io.warpfront.library.Item;
import io.warpfront.library.Library;
import io.warpfront.shape.EndMode;
import io.warpfront.shape.MatchOptions;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
    name = "search",
    description = "Finds the inputs, or the stretches inside them, that are most like a query.",
    footer = {
      "  warpfront search limp.bvh captures --top 5 --ignore-scale",
      "  warpfront search take-3.bvh long-takes --inside --range-a 1200:1600",
      "  warpfront search jump.bvh takes.fbx --inside --max-score 0.3 -o jumps"
    })
final class SearchCommand implements Subcommand {
  private static final int USUAL_HITS = 10;

  @Parameters(index = "0", paramLabel = "QUERY", description = "What to look for: A in each match.")
  InputName query;

  @Parameters(
      index = "1..*",
      arity = "1..*",
      paramLabel = "INPUT",
      description = LibraryFlags.INPUTS + " Each is B in its match.")
  List<InputName> arguments;

  @Option(
      names = "--top",
      paramLabel = "K",
      description = "The number of hits (default: 10, or all with --max-score).")
  @Nullable Integer top;

  @Option(
      names = "--max-score",
      paramLabel = "S",
      description = "Keep every hit with a score up to S.")
  @Nullable Double maxScore;

  @Option(
      names = {"-o", "--output"},
      paramLabel = "FOLDER",
      description = "Write each hit as a file of its own, in its input's format.")
  @Nullable Path output;

  @Option(
      names = "--inside",
      description = "Find stretches of long inputs, both ends free, that do not overlap.")
  boolean inside;

  @Option(
      names = "--report",
      paramLabel = "FILE.html",
      description = "Write the page that lists the hits, and plays the query beside the best.")
  @Nullable Path report;

  @Mixin ForceFlag earlier;
  @Mixin ExportFlags export;
  @Mixin LibraryFlags flags;

  @Mixin PairReadFlags reading;

  @Override
  public void run(Console console) throws IOException {
    Arguments.refuse(top != null && top < 1, "--top", "must be 1 or more");
    Arguments.refuse(maxScore != null && !(maxScore >= 0), "--max-score", "must be 0 or more");
    export.require(output, "-o");
    earlier.require(output != null);
    try (OutputFolder folder = new OutputFolder(output)) {
      search(folder.path().map(HitFiles::new), console);
    }
  }

  private void search(Optional<HitFiles> hitFiles, Console console) throws IOException {
    int most = top != null ? top : maxScore != null ? Integer.MAX_VALUE : USUAL_HITS;
    double worst = maxScore != null ? maxScore : Double.POSITIVE_INFINITY;
    flags.refuseRefinement();
    Library options = flags.library(reading::applyTo, console);
    InputSet inputSet = new InputSet(console);
    List<InputName> files =
        flags.files(
            arguments, file -> hitFiles.filter(own -> own.includes(file)).isPresent(), console);
    List<Input> inputs = reading.inputs(query, files, flags.usesEvents(), flags.usesEvents());
    Outputs outputs = flags.outputs(inputs).checkReport(report);
    Item wanted = inputs.get(0).read(console);
    List<Item> items = inputSet.read(inputs.subList(1, inputs.size()), InputName::spelled);
    Hits found =
        flags.run(
            options.withItems(items),
            console,
            (library, matcher) ->
                inside
                    ? library.inside(matcher, wanted, most, worst)
                    : library.nearest(matcher, wanted, most, worst));
    List<Path> written =
        hitFiles.map(own -> own.claim(found.hits(), inputSet, outputs)).orElse(List.of());
    hitFiles.ifPresent(own -> earlier.check(own.folder(), HitFiles.NAMES, written, outputs));
    for (int k = 0; k < written.size(); k++) {
      Item hit = found.hits().get(k).item().cropped();
      Outputs.write(export.apply(hit, options.clipOptions()), written.get(k), console);
    }
    earlier.removeSurplus();
    if (found.hits().isEmpty() || sharesNothing(found.hits().get(0), options.matchOptions())) {
      console.accept(
          (maxScore != null && found.hits().isEmpty()
                  ? "no hit is within --max-score"
                  : "nothing is like the query")
              + (report == null ? "" : ", so there is no report"));
    } else {
      Hit best = found.hits().get(0);
      MatchOptions cropped =
          options.matchOptions().withRangeB(best.frames().from(), best.frames().to());
      Library ofBest =
          options.withMatchOptions(inside ? cropped.withEnds(EndMode.PINNED) : cropped);
      Item hit = InputSet.named(best.name(), items);
      console
          .caller()
          .page(
              report,
              file ->
                  flags.report(ofBest, wanted, hit, page -> page.withHits(found), file, console));
    }
    if (flags.json) {
      List<Json> hits = found.hits().stream().map(SearchCommand::json).toList();
      for (int k = 0; k < written.size(); k++) {
        hits.get(k).put("output", written.get(k).toString());
      }
      console.print(inputSet.finish(new Json().put("hits", hits), found));
    } else {
      console.print(table(found));
      if (output != null && !written.isEmpty()) {
        console.line(
            "Wrote %d %s to %s", written.size(), written.size() == 1 ? "hit" : "hits", output);
      }
    }
  }

  /** With free ends, a hit that is left out whole scores the skip cost. */
  private boolean sharesNothing(Hit hit, MatchOptions options) {
    return !inside && options.ends() == EndMode.FREE && hit.score() > options.skipCost() - 1e-5;
  }

  private static Json json(Hit hit) {
    return new Json()
        .put("file", hit.name())
        .put("distance", hit.distance())
        .put("from", hit.frames().from())
        .put("to", hit.frames().to())
        .put("score", hit.score());
  }

  private static Table table(Hits found) {
    Table table = new Table("File", "From", "To", "Distance", "Score");
    for (Hit hit : found.hits()) {
      table.row(
          hit.name(),
          hit.frames().from(),
          hit.frames().to(),
          hit.distance(),
          Text.format("%.4f", hit.score()));
    }
    return table;
  }
}
