package io.warpfront.cli.command;

import io.warpfront.cli.file.Input;
import io.warpfront.cli.file.InputName;
import io.warpfront.cli.file.InputSet;
import io.warpfront.cli.file.Outputs;
import io.warpfront.cli.option.Arguments;
import io.warpfront.cli.option.ClipFlags;
import io.warpfront.cli.option.PairReadFlags;
import io.warpfront.cli.option.RecordingFlags;
import io.warpfront.cli.print.Caller;
import io.warpfront.cli.print.Console;
import io.warpfront.cli.summary.SyncSummary;
import io.warpfront.curve.Warp;
import io.warpfront.format.Items;
import io.warpfront.format.Tables;
import io.warpfront.library.Item;
import io.warpfront.library.Library;
import io.warpfront.report.SyncReport;
import io.warpfront.shape.MatchOptions;
import io.warpfront.study.Sync;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
    name = "sync",
    description = "Finds the offset and the drift between two recordings of one event.",
    footer = {
      "  warpfront sync cameras.csv sensor.csv --aligned sensor-in-step.csv --report sync.html",
      "  warpfront sync trial.c3d insole.csv --channels Fz1,force"
    })
final class SyncCommand implements Subcommand {
  @Parameters(index = "0", paramLabel = "A", description = "The recording whose clock counts.")
  InputName a;

  @Parameters(index = "1", paramLabel = "B", description = "The same event, by another device.")
  InputName b;

  @Option(
      names = {"-o", "--output"},
      paramLabel = "FILE.csv",
      description = "Write the frames of A, and the frames of B that were taken with them.")
  @Nullable Path output;

  @Option(
      names = "--aligned",
      paramLabel = "FILE",
      description = "Write B on A's clock, in the format of the file's extension.")
  @Nullable Path aligned;

  @Option(names = "--force", description = "Write those files even if the offset is not certain.")
  boolean force;

  @Option(
      names = "--report",
      paramLabel = "FILE.html",
      description = "Write a page that overlays the two, and shows the evidence.")
  @Nullable Path report;

  @Option(names = "--json", description = "Print the result as JSON.")
  boolean json;

  @Mixin ClipFlags joints;
  @Mixin RecordingFlags channels;
  @Mixin PairReadFlags reading;

  @Override
  public void run(Console console) {
    boolean writes = output != null || aligned != null;
    Arguments.refuse(
        force && !writes && console.caller().equals(Caller.SHELL),
        "--force",
        "has no effect without -o or --aligned");
    Library options =
        Library.of(List.of())
            .withMatchOptions(reading.applyTo(MatchOptions.defaults()))
            .withClipOptions(joints.options(true))
            .withRecordingOptions(channels.options(joints, true))
            .withNotes(console);
    List<Input> inputs = reading.inputs(a, List.of(b), false, Outputs.keepsEvents(aligned));
    List<Item> items = InputSet.readAll(inputs, console);
    new Outputs(inputs, joints.body.files())
        .check("-o", output, List.of("csv"))
        .check("--aligned", aligned, Items.extensions(items.subList(1, 2)))
        .checkReport(report);
    Sync sync = Sync.of(options.withItems(items));
    // The page is how the user judges a doubtful offset, so it is written in any case.
    console
        .caller()
        .page(report, page -> SyncReport.of(sync).withNotes(console.notes()).write(page));
    console.caller().offer("aligned", () -> trusted(sync, "--aligned").aligned());
    console.caller().offer("warp", () -> trusted(sync, "the warp").warp());
    if (writes) {
      trusted(sync, aligned != null ? "--aligned" : "-o");
    }
    if (aligned != null) {
      Outputs.write(sync.aligned(), aligned, console);
    }
    if (output != null) {
      write(sync.warp(), output);
    }
    if (json) {
      console.print(SyncSummary.json(sync));
    } else {
      console.print(SyncSummary.table(sync));
    }
  }

  private Sync trusted(Sync sync, String result) {
    Arguments.refuse(
        !sync.certain() && !force,
        result,
        "is refused, since the offset is not certain; check it with --report, and then add"
            + " --force");
    return sync;
  }

  private static void write(Warp warp, Path file) {
    Tables.write(
        List.of("a", "b"),
        IntStream.range(0, warp.size()).mapToObj(k -> List.of(warp.a(k), warp.b(k))).toList(),
        file);
  }
}
