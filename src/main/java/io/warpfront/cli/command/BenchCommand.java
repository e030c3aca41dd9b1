package io.warpfront.cli.command;

import io.warpfront.cli.file.Outputs;
import io.warpfront.cli.option.Arguments;
import io.warpfront.cli.print.Console;
import io.warpfront.cli.print.ProgressBar;
import io.warpfront.cli.print.Text;
import io.warpfront.cli.summary.BenchComparison;
import io.warpfront.cli.summary.BenchFiles;
import io.warpfront.cli.summary.BenchResults;
import io.warpfront.engine.DeviceException;
import io.warpfront.engine.EngineKind;
import io.warpfront.engine.Profile;
import io.warpfront.engine.internal.bench.Benchmark;
import io.warpfront.engine.internal.bench.Series;
import io.warpfront.engine.internal.bench.Tuner;
import io.warpfront.engine.internal.opencl.ClDevice;
import io.warpfront.engine.internal.opencl.TunedShapes;
import io.warpfront.format.internal.OutputFiles;
import io.warpfront.report.internal.picture.BenchPlot;
import io.warpfront.shape.MatchOptions;
import io.warpfront.shape.internal.refine.Refiner;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

@Command(
    name = "bench",
    description =
        "Measures searches, whole matches and batches, on every engine and device."
            + " Needs no data, and checks every result.",
    footer = {
      "  warpfront bench -o workstation.svg",
      "  warpfront bench --tune --engine opencl",
      "  warpfront bench --compare laptop.json workstation.json -o both.svg"
    })
final class BenchCommand implements Subcommand {
  @Option(
      names = {"-o", "--output"},
      paramLabel = "FILE.svg",
      description = "Write a plot, whose axes are the same on every machine.")
  @Nullable Path output;

  @Option(names = "--json", description = "Print the results as JSON.")
  boolean json;

  @Option(
      names = "--tune",
      description = "First try the kernel's shapes on each device, and remember the fastest.")
  boolean tune;

  @Option(
      names = "--seconds",
      paramLabel = "S",
      description = "Leave out the cases that would take longer than this. Default: 5.")
  double seconds = 5;

  @Option(
      names = "--engine",
      paramLabel = "NAME",
      description = "Measure only opencl, cpu or aparapi. May be repeated.")
  List<EngineKind> engines = new ArrayList<>();

  @Option(
      names = "--device",
      paramLabel = "NAME-OR-INDEX",
      description = "Measure only this OpenCL device. May be repeated.")
  List<String> deviceNames = new ArrayList<>();

  @Option(
      names = "--profile",
      paramLabel = "NAME",
      description = "The opencl engine's kernel shape: auto (default), cpu or gpu.")
  Profile profile = Profile.AUTO;

  @Option(
      names = "--compare",
      arity = "1..*",
      paramLabel = "FILE.json",
      description = "Measure nothing, but set results that were saved from --json side by side.")
  List<Path> compared = new ArrayList<>();

  @Spec CommandSpec spec;

  @Override
  public void run(Console console) throws IOException {
    if (!compared.isEmpty()) {
      compare(console);
      return;
    }
    checkArguments();
    List<ClDevice> devices = devices(console);
    List<Tuner.Tuning> tunings = new ArrayList<>();
    for (ClDevice device : tune ? devices : List.<ClDevice>of()) {
      try (ProgressBar bar = console.progress("Tuning")) {
        Tuner.Tuning tuning = new Tuner(seconds).tune(device, profile, bar);
        remember(device, tuning);
        tunings.add(tuning);
      }
    }
    List<DeviceException> failures = new ArrayList<>();
    List<Series> series = measure(console, devices, failures);
    series.forEach(one -> one.notes().forEach(console));
    BenchResults results = new BenchResults(tunings, series);
    if (json) {
      console.print(results.json());
    } else {
      results.print(console);
    }
    plot(series);
    if (!failures.isEmpty()) {
      throw failures.get(0);
    }
    results.verify();
  }

  private static void remember(ClDevice device, Tuner.Tuning tuning) throws IOException {
    TunedShapes shapes = TunedShapes.ofUser();
    Files.createDirectories(shapes.file().toAbsolutePath().resolveSibling(""));
    OutputFiles.writeText(shapes.file(), shapes.with(device, tuning.best()));
  }

  private void compare(Console console) {
    for (String option : List.of("--tune", "--seconds", "--engine", "--device", "--profile")) {
      boolean given = spec.commandLine().getParseResult().hasMatchedOption(option);
      Arguments.refuse(given, option, "has no effect with --compare, which measures nothing");
    }
    new Outputs(List.of(), compared).check("-o", output, List.of("svg"));
    List<Series> series =
        compared.stream().flatMap(file -> BenchFiles.read(file).stream()).toList();
    if (json) {
      console.print(BenchResults.json(series));
    } else {
      BenchComparison.print(series, console);
    }
    plot(series);
  }

  private void plot(List<Series> series) {
    if (output != null) {
      OutputFiles.writeText(output, BenchPlot.svg(series));
    }
  }

  private void checkArguments() {
    Arguments.refuse(!(seconds > 0), "--seconds", "must be positive");
    Arguments.refuse(engines.contains(EngineKind.AUTO), "--engine auto", "is no engine to measure");
    String needsOpenCl = "needs the opencl engine";
    Arguments.refuse(tune && !wants(EngineKind.OPENCL), "--tune", needsOpenCl);
    Arguments.refuse(
        profile != Profile.AUTO && !wants(EngineKind.OPENCL), "--profile", needsOpenCl);
    Arguments.refuse(!deviceNames.isEmpty() && !wantsDevices(), "--device", needsOpenCl);
    new Outputs(List.of(), List.of()).check("-o", output, List.of("svg"));
  }

  private List<ClDevice> devices(Console console) {
    try {
      return wantsDevices() ? Benchmark.devices(deviceNames) : List.of();
    } catch (DeviceException none) {
      if (tune || !engines.isEmpty() || !deviceNames.isEmpty() || profile != Profile.AUTO) {
        throw none;
      }
      console.accept("only the cpu engine is measured. " + none.getMessage());
      return List.of();
    }
  }

  /** One device's failure must not cost the results of the others. */
  private List<Series> measure(
      Console console, List<ClDevice> devices, List<DeviceException> failures) {
    Benchmark benchmark =
        new Benchmark(
            seconds,
            (problem, grid) -> new Refiner(problem, grid).refine(MatchOptions.defaults()).warp());
    List<Series> series = new ArrayList<>();
    for (EngineKind kind : List.of(EngineKind.OPENCL, EngineKind.APARAPI)) {
      for (ClDevice device : wants(kind) ? devices : List.<ClDevice>of()) {
        try (ProgressBar bar = console.progress(Text.name(kind) + " " + device.index())) {
          series.add(benchmark.on(device, kind, profile, bar));
        } catch (DeviceException e) {
          // Aparapi does not run everywhere, which is a fault only if it was asked for.
          if (kind == EngineKind.OPENCL || !engines.isEmpty()) {
            failures.add(e);
          }
          console.accept("the " + Text.name(kind) + " engine is left out: " + e.getMessage());
        }
      }
    }
    if (engines.contains(EngineKind.CPU) || (engines.isEmpty() && deviceNames.isEmpty())) {
      try (ProgressBar bar = console.progress("cpu")) {
        series.add(benchmark.onCpu(bar));
      }
    }
    return series;
  }

  private boolean wants(EngineKind kind) {
    return engines.isEmpty() || engines.contains(kind);
  }

  private boolean wantsDevices() {
    return wants(EngineKind.OPENCL) || wants(EngineKind.APARAPI);
  }
}
