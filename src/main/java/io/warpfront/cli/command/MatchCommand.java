package io.warpfront.cli.command;

import io.warpfront.cli.file.Outputs;
import io.warpfront.cli.option.Arguments;
import io.warpfront.cli.option.ExportFlags;
import io.warpfront.cli.option.MatchedPair;
import io.warpfront.cli.option.PairFlags;
import io.warpfront.cli.option.PairJob;
import io.warpfront.cli.option.ReportFlags;
import io.warpfront.cli.print.Console;
import io.warpfront.cli.print.Phase;
import io.warpfront.cli.summary.MatchJson;
import io.warpfront.cli.summary.MatchSummary;
import io.warpfront.format.Curves;
import io.warpfront.format.Items;
import io.warpfront.format.Recordings;
import io.warpfront.format.Tables;
import io.warpfront.format.internal.FileNames;
import io.warpfront.library.Item;
import io.warpfront.library.ItemMatch;
import io.warpfront.library.Library;
import io.warpfront.motion.BlendOptions;
import io.warpfront.shape.EndMode;
import io.warpfront.shape.MatchOptions;
import io.warpfront.shape.Matcher;
import io.warpfront.shape.internal.EndNotes;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
    name = "match",
    description = "Finds the warp that lines B up with A in time, and their distance.",
    footer = {
      "  warpfront match walk.bvh limp.bvh --auto-landmarks 3 --aligned limp-in-step.bvh",
      "  warpfront match 16_21.amc 16_22.amc --landmark 121:22 --landmark 236:135 -o warp.csv",
      "  warpfront match take-1.bvh take-2.bvh --gaps --report differences.html",
      "  warpfront match leaf.csv other-leaf.csv --closed --ignore-rotation --ignore-scale --json"
    })
final class MatchCommand implements Subcommand, PairJob<ItemMatch> {
  @Option(
      names = {"-o", "--output"},
      paramLabel = "FILE.csv",
      description = "Write the warp: frames of A and the frames of B that they meet.")
  @Nullable Path output;

  @Option(
      names = "--aligned",
      paramLabel = "FILE",
      description = "Write B in A's timing, in the format of the file's extension.")
  @Nullable Path aligned;

  @Option(
      names = "--carry-events",
      paramLabel = "FILE",
      description =
          "Write A's events at the frames of B that they meet: as a CSV table, or with B's points"
              + " as C3D.")
  @Nullable Path carried;

  @Option(
      names = "--gaps",
      description =
          "Find the chain of stretches that A and B share, and what only one of them has.")
  boolean gaps;

  @Option(
      names = "--gap-cost",
      paramLabel = "SECONDS",
      description =
          "What each stretch costs, in seconds of motion. Higher values give fewer (default:"
              + " 0.75).")
  @Nullable Double gapCost;

  @Option(
      names = "--verify",
      description = "Search again on the CPU in double precision, and fail if the optima differ.")
  boolean verify;

  @Option(names = "--json", description = "Print the result as JSON, with the warp.")
  boolean json;

  @Mixin ExportFlags export;
  @Mixin ReportFlags report;

  @Mixin PairFlags inputs;

  @Override
  public void run(Console console) {
    Arguments.refuse(gapCost != null && !gaps, "--gap-cost", "has no effect without --gaps");
    Arguments.refuse(
        gaps && inputs.comparison.matching.ends == EndMode.PINNED,
        "--gaps",
        "contradicts --ends pinned");

    export.require(aligned, "--aligned");
    boolean writesB = Outputs.keepsEvents(aligned);
    MatchedPair pair = inputs.match(inputs.inputs(List.of(), true, writesB), this, console);
    Arguments.refuse(
        carried != null && pair.items().eventsInB().isEmpty(),
        "--carry-events",
        "needs events in the matched frames of A");
    // A format may refuse the clip, so that goes first, while no file has been replaced.
    if (aligned != null) {
      writeAligned(pair, aligned, console);
    }
    if (carried != null) {
      writeCarried(pair, carried, console);
    }
    if (output != null) {
      Path file = output;
      console.run(Phase.WRITE, () -> Curves.writeStretches(pair.match(), file));
    }
    console
        .caller()
        .offer("aligned", () -> export.apply(pair.items().aligned(), pair.clipOptionsOfB()));
    if (!pair.match().stretches().isEmpty()) {
      report.write(inputs, pair, BlendOptions.defaults(), console);
    } else {
      console.accept(EndNotes.nothingShared(pair.match().options()));
      if (report.file != null) {
        console.accept("with nothing to play, " + report.file + " was not written");
      }
    }
    if (json) {
      console.print(MatchJson.of(pair));
    } else {
      MatchSummary.print(pair, console);
    }
  }

  @Override
  public void check(Outputs outputs, List<Item> items) {
    export.check(items.subList(1, 2));
    List<String> likeB = Items.extensions(items.subList(1, 2));
    outputs
        .check("-o", output, List.of("csv"))
        .check("--aligned", aligned, likeB)
        .check("--carry-events", carried, Stream.of("csv", "c3d").filter(likeB::contains).toList())
        .checkReport(report.file);
  }

  @Override
  public ItemMatch run(Library library, Matcher matcher) {
    return library.match(matcher);
  }

  @Override
  public MatchOptions adjust(MatchOptions options) {
    MatchOptions adjusted = options.withVerify(verify).withGaps(gaps);
    return gapCost == null ? adjusted : adjusted.withGapCost(gapCost);
  }

  private void writeAligned(MatchedPair pair, Path file, Console console) {
    if (pair.match().stretches().size() > 1) {
      console.accept(
          "between the stretches, " + file + " holds or skips B's frames to stay in step with A");
    }
    Outputs.write(
        console.during(
            Phase.WRITE, () -> export.apply(pair.items().aligned(), pair.clipOptionsOfB())),
        file,
        console);
  }

  private static void writeCarried(MatchedPair pair, Path file, Console console) {
    if (FileNames.extension(file).equals("csv")) {
      List<List<?>> rows =
          pair.items().eventsInB().stream()
              .<List<?>>map(e -> List.of(e.getKey().name(), e.getKey().frame(), e.getValue()))
              .toList();
      Tables.write(List.of("event", "a", "b"), rows, file);
    } else {
      console.acceptAll(Recordings.write(pair.items().labelled(), file));
    }
  }
}
