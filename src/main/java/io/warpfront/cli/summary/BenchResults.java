package io.warpfront.cli.summary;

import io.warpfront.cli.print.Console;
import io.warpfront.cli.print.Table;
import io.warpfront.cli.print.Text;
import io.warpfront.engine.DeviceException;
import io.warpfront.engine.EngineKind;
import io.warpfront.engine.internal.bench.Breakdown;
import io.warpfront.engine.internal.bench.Measurement;
import io.warpfront.engine.internal.bench.Series;
import io.warpfront.engine.internal.bench.Tuner;
import io.warpfront.engine.internal.opencl.TunedShapes;
import io.warpfront.engine.internal.packed.KernelShape;
import io.warpfront.format.internal.Json;
import java.util.List;

/** What {@code bench} found, as tables or as JSON. */
public record BenchResults(List<Tuner.Tuning> tunings, List<Series> series) {
  public void print(Console console) {
    for (Tuner.Tuning tuning : tunings) {
      console.line("Kernel shapes on %s", tuning.device());
      console.print(table(tuning));
      console.line("The best is remembered in %s", TunedShapes.ofUser().file());
      console.line("");
    }
    for (Series one : series) {
      console.line(
          "%s on %s, peak %.1f G multiply-adds a second",
          Text.name(one.engine()), one.device(), one.peak() / 1e9);
      console.print(table(one));
      console.line("");
      if (!one.workloads().isEmpty()) {
        console.print(workloads(one));
        console.line("");
      }
    }
  }

  /** Series from several machines, which share no system. */
  public static Json json(List<Series> series) {
    return new Json().put("results", series.stream().map(BenchResults::json).toList());
  }

  public Json json() {
    Json json =
        new Json()
            .put("os", System.getProperty("os.name") + " " + System.getProperty("os.arch"))
            .put("java", Runtime.version().toString())
            .put("results", series.stream().map(BenchResults::json).toList());
    return tunings.isEmpty()
        ? json
        : json.put("tuning", tunings.stream().map(BenchResults::json).toList());
  }

  /** Fails if any result was wrong. */
  public void verify() {
    for (Series one : series) {
      if (!one.isCorrect()) {
        throw new DeviceException(
            Text.name(one.engine()) + " on " + one.device() + " gave wrong results; do not use it");
      }
    }
  }

  private static Table table(Series series) {
    Table table =
        new Table("Frames", "Channels", "Window", "Seconds", "M cells/s", "Of peak", "Check");
    for (Measurement found : series.measurements()) {
      table.row(
          found.measured().frames(),
          found.measured().channels(),
          found.measured().window(),
          Text.format("%.4f", found.seconds()),
          Text.format("%.1f", found.cellsPerSecond() / 1e6),
          Text.format("%.0f%%", 100 * series.shareOfPeak(found)),
          found.correct() ? "ok" : "WRONG");
    }
    return table;
  }

  private static Table workloads(Series series) {
    Table table =
        new Table(
            "Seconds of",
            "Kernels",
            "Transfers",
            "Host",
            "Refining",
            "Whole",
            "M cells/s",
            "Check");
    boolean timesDevice = series.engine() == EngineKind.OPENCL;
    for (Breakdown found : series.workloads()) {
      table.row(
          found.workload().name(),
          timesDevice ? Text.format("%.3f", found.kernels()) : "-",
          timesDevice ? Text.format("%.3f", found.transfers()) : "-",
          Text.format("%.3f", found.host()),
          found.refinement() > 0 ? Text.format("%.3f", found.refinement()) : "-",
          Text.format("%.3f", found.seconds()),
          Text.format("%.1f", found.cellsPerSecond() / 1e6),
          found.correct() ? "ok" : "WRONG");
    }
    return table;
  }

  private static Table table(Tuner.Tuning tuning) {
    Table table = new Table("Lanes", "Group", "Columns", "Rows", "Unroll", "M cells/s", "");
    for (Tuner.Candidate candidate : tuning.candidates()) {
      KernelShape shape = candidate.shape();
      boolean dropped = !candidate.fault().isEmpty();
      table.row(
          shape.lanes(),
          shape.items(),
          shape.vectors() * shape.lanes(),
          shape.height(),
          shape.unroll(),
          dropped ? "-" : Text.format("%.1f", candidate.cellsPerSecond() / 1e6),
          shape.equals(tuning.best()) ? "best" : dropped ? "dropped: " + candidate.fault() : "");
    }
    return table;
  }

  private static Json json(Series series) {
    List<Json> cases =
        series.measurements().stream()
            .map(
                found ->
                    new Json()
                        .put("frames", found.measured().frames())
                        .put("channels", found.measured().channels())
                        .put("window", found.measured().window())
                        .put("seconds", found.seconds())
                        .put("cellsPerSecond", found.cellsPerSecond())
                        .put("shareOfPeak", series.shareOfPeak(found))
                        .put("correct", found.correct()))
            .toList();
    return new Json()
        .put("engine", series.engine())
        .put("device", series.device())
        .put("peakMultiplyAddsPerSecond", series.peak())
        .put("cases", cases)
        .put("workloads", series.workloads().stream().map(BenchResults::json).toList());
  }

  private static Json json(Breakdown found) {
    Json seconds =
        new Json()
            .put("kernels", found.kernels())
            .put("transfers", found.transfers())
            .put("host", found.host())
            .put("refine", found.refinement());
    return new Json()
        .put("task", found.workload().task())
        .put("frames", found.workload().frames())
        .put("pairs", found.workload().pairs())
        .put("seconds", seconds)
        .put("cellsPerSecond", found.cellsPerSecond())
        .put("correct", found.correct());
  }

  private static Json json(Tuner.Tuning tuning) {
    List<Json> shapes =
        tuning.candidates().stream()
            .map(
                candidate ->
                    new Json()
                        .put("shape", candidate.shape().code())
                        .put("cellsPerSecond", candidate.cellsPerSecond())
                        .put("dropped", candidate.fault().isEmpty() ? null : candidate.fault()))
            .toList();
    return new Json()
        .put("device", tuning.device())
        .put("shapes", shapes)
        .put("best", tuning.best().code())
        .put("file", TunedShapes.ofUser().file());
  }
}
