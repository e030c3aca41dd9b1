package io.warpfront.cli.summary;

import io.warpfront.cli.print.Console;
import io.warpfront.cli.print.Table;
import io.warpfront.curve.internal.Quantiles;
import io.warpfront.curve.internal.Wording;
import io.warpfront.format.internal.Json;
import io.warpfront.recording.Signal;
import io.warpfront.report.internal.group.Findings;
import io.warpfront.study.AlignedEvent;
import io.warpfront.study.AlignedGroup;
import io.warpfront.study.AlignedInput;
import io.warpfront.study.Comparison;
import io.warpfront.study.Contrast;
import io.warpfront.study.Cycle;
import io.warpfront.study.Effect;
import io.warpfront.study.Mode;
import io.warpfront.study.internal.signal.Spread;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.function.ToDoubleFunction;
import org.jspecify.annotations.Nullable;

/** What {@code cycles} and {@code align} print. */
public final class StudyResults {
  /** A longer table shows only the rows that stand out. */
  private static final int MOST_ROWS = 100;

  /** The channels of one test whose effects are spelled out. */
  private static final int MOST_FINDINGS = 20;

  private StudyResults() {}

  /** {@code written} has a file for each cycle, or none. */
  public static Json json(List<Cycle> cycles, List<Path> written) {
    List<Json> rows = new ArrayList<>();
    for (Cycle cycle : cycles) {
      Json row = new Json().put("from", cycle.from()).put("to", cycle.to());
      cycle.seconds().ifPresent(seconds -> row.put("seconds", seconds));
      cycle.oddity().ifPresent(oddity -> row.put("odd", oddity));
      rows.add(written.isEmpty() ? row : row.put("file", written.get(rows.size())));
    }
    return new Json().put("cycles", rows);
  }

  public static void print(List<Cycle> cycles, List<Path> written, Console console) {
    long odd = cycles.stream().filter(cycle -> cycle.oddity().isPresent()).count();
    Table facts =
        new Table()
            .row(
                "Cycles",
                cycles.isEmpty()
                    ? "none"
                    : cycles.size() + (odd == 0 ? "" : ", of which " + odd + " odd"));
    if (cycles.isEmpty()) {
      console.print(facts);
      return;
    }
    boolean timed = cycles.get(0).seconds().isPresent();
    ToDoubleFunction<Cycle> duration = cycle -> cycle.seconds().orElse(cycle.to() - cycle.from());
    List<Cycle> plain =
        cycles.stream().filter(it -> it.oddity().isEmpty() || odd == cycles.size()).toList();
    double usual = Quantiles.median(plain.stream().mapToDouble(duration).toArray());
    facts.row("Usual duration", Wording.number(usual) + (timed ? " s" : " frames"));
    if (!written.isEmpty()) {
      facts.row(
          "Written",
          written.get(0)
              + (written.size() > 1 ? " to " + written.get(written.size() - 1).getFileName() : ""));
    }
    console.print(facts);
    Table table =
        new Table("Cycle", "From", "To", timed ? "Seconds" : "Frames", odd > 0 ? "Odd" : "");
    for (Cycle cycle : cycles) {
      table.row(
          cycle.number(),
          fixed(cycle.from()),
          fixed(cycle.to()),
          fixed(duration.applyAsDouble(cycle)),
          cycle.oddity().orElse(""));
    }
    console.printApart(table);
  }

  public static Json json(AlignedGroup group) {
    Json json =
        new Json()
            .put("points", group.points())
            .put("channels", group.channels().stream().map(Signal::name).toList())
            .put("units", group.channels().stream().map(Signal::unit).toList())
            .put("mean", group.mean())
            .put("sd", group.sd())
            .put("varianceLeft", group.varianceLeft())
            .put("inputs", group.inputs().stream().map(StudyResults::json).toList())
            .put("modes", group.modes().stream().map(StudyResults::json).toList())
            .put("timingModes", group.timingModes().stream().map(StudyResults::json).toList())
            .put("events", group.events().stream().map(StudyResults::json).toList())
            .put("carried", group.carried().stream().map(Signal::name).toList());
    group.comparison().ifPresent(comparison -> json.put("comparison", json(comparison)));
    return json;
  }

  private static Json json(Comparison comparison) {
    Json json =
        new Json()
            .put("groups", comparison.groups())
            .put("members", List.of(comparison.members(0), comparison.members(1)))
            .put("paired", comparison.paired());
    comparison.tests().forEach((name, contrast) -> json.put(name, json(contrast)));
    return json;
  }

  private static Json json(Contrast contrast) {
    return new Json()
        .put("peak", contrast.peak())
        .put("threshold", contrast.threshold())
        .put("p", contrast.p())
        .put("effects", contrast.effects().stream().map(StudyResults::json).toList());
  }

  private static Json json(Effect effect) {
    return new Json()
        .put("channel", effect.channel())
        .put("from", effect.from())
        .put("to", effect.to())
        .put("sign", effect.sign());
  }

  private static Json json(AlignedInput input) {
    Json json = new Json().put("file", input.name());
    input.cycle().ifPresent(cycle -> json.put("cycle", cycle));
    json.put("from", input.from())
        .put("to", input.to())
        .put("shapeDistance", input.shapeDistance())
        .put("timingDistance", input.timingDistance())
        .put("scores", input.scores())
        .put("timingScores", input.timingScores());
    input.outlier().ifPresent(respect -> json.put("outlier", respect));
    return json;
  }

  private static Json json(Mode mode) {
    return new Json().put("share", mode.share()).put("sd", mode.sd());
  }

  private static Json json(AlignedEvent event) {
    return new Json()
        .put("name", event.name())
        .put("count", event.aligned().length)
        .put("percent", Spread.of(event.aligned()).mean()[0])
        .put("stretchedSd", sd(event.stretched()))
        .put("alignedSd", sd(event.aligned()));
  }

  /** {@code count} is that of the inputs, with those left out. */
  public static void print(
      AlignedGroup group, String count, @Nullable Path folder, Console console) {
    boolean cycles = group.inputs().get(0).cycle().isPresent();
    Table facts =
        new Table()
            .row(cycles ? "Cycles" : "Inputs", count)
            .row(
                "Channels",
                group.channels().size()
                    + (group.carried().isEmpty()
                        ? ""
                        : ", of which " + group.carried().size() + " carried")
                    + ", at "
                    + group.points()
                    + " points")
            .row("Variance left", percent(group.varianceLeft()) + " of that under the uniform warp")
            .row("Shape modes", shares(group.modes()))
            .row("Timing modes", shares(group.timingModes()));
    console.print(folder == null ? facts : facts.row("Written", folder));
    if (!group.events().isEmpty()) {
      Table events = new Table("Event", "Inputs", "At", "SD stretched", "SD aligned");
      for (AlignedEvent event : group.events()) {
        events.row(
            event.name(),
            event.aligned().length,
            fixed(Spread.of(event.aligned()).mean()[0]) + "%",
            fixed(sd(event.stretched())) + "%",
            fixed(sd(event.aligned())) + "%");
      }
      console.printApart(events);
    }
    printInputs(group.inputs(), console);
    // Last, where a long table of inputs does not push it off the screen.
    group.comparison().ifPresent(comparison -> print(comparison, console));
  }

  private static void print(Comparison comparison, Console console) {
    console.line("");
    console.line("%s", Findings.heading(comparison));
    List<String> findings = Findings.of(comparison, MOST_FINDINGS);
    findings.forEach(finding -> console.line("  %s", finding));
  }

  private static void printInputs(List<AlignedInput> inputs, Console console) {
    List<AlignedInput> outliers = inputs.stream().filter(it -> it.outlier().isPresent()).toList();
    console.line("");
    if (inputs.size() > MOST_ROWS) {
      console.line(outliers.isEmpty() ? "No input is an outlier." : "The outliers:");
    }
    Table table = new Table("Input", "Shape", "Timing", outliers.isEmpty() ? "" : "Outlier in");
    List<AlignedInput> shown = inputs.size() > MOST_ROWS ? outliers : inputs;
    for (AlignedInput input : shown) {
      table.row(
          input,
          input.shapeDistance(),
          fixed(100 * input.timingDistance()) + "%",
          input.outlier().orElse(""));
    }
    if (!shown.isEmpty()) {
      console.print(table);
    }
  }

  private static double sd(double[] values) {
    return Spread.of(values).deviation()[0];
  }

  private static String shares(List<Mode> modes) {
    return modes.isEmpty()
        ? "none"
        : Wording.list(modes.stream().map(it -> percent(it.share())).toList());
  }

  private static String percent(double share) {
    return String.format(Locale.ROOT, "%.1f%%", 100 * share);
  }

  private static String fixed(double value) {
    return String.format(Locale.ROOT, "%.2f", value);
  }
}
