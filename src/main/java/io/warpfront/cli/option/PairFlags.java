package io.warpfront.cli.option;

import io.warpfront.cli.file.Input;
import io.warpfront.cli.file.InputName;
import io.warpfront.cli.file.InputSet;
import io.warpfront.cli.file.Outputs;
import io.warpfront.cli.print.Console;
import io.warpfront.cli.print.ProgressBar;
import io.warpfront.library.Item;
import io.warpfront.library.ItemMatch;
import io.warpfront.library.Library;
import io.warpfront.shape.Matcher;
import io.warpfront.shape.internal.ElasticMatcher;
import java.util.List;
import java.util.stream.Stream;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Parameters;

/**
 * The mixin of a command that takes an A and a B, and perhaps more, and needs every one of them.
 */
public final class PairFlags {
  /** From this size on, a file is long enough that its match will run on a device. */
  private static final long LONG_BYTES = 8 << 20;

  @Parameters(
      index = "0",
      paramLabel = "A",
      description =
          "A skeletal clip (BVH, AMC, glTF, FBX), a marker trial (C3D, TRC) or a table (CSV, MOT,"
              + " STO). FILE@FROM:TO takes only those frames.")
  public InputName fileA;

  @Parameters(index = "1", paramLabel = "B", description = "Another of the same kind.")
  public InputName fileB;

  @Mixin public ComparisonFlags comparison;
  @Mixin PairReadFlags reading;

  private double readSeconds;

  /** A, B and any more. Events are always of use as landmarks; a command tells its other uses. */
  public List<Input> inputs(List<InputName> more, boolean usesEventsOfA, boolean usesEventsOfB) {
    boolean landmarks = comparison.landmarks.events;
    return reading.inputs(
        fileA,
        Stream.concat(Stream.of(fileB), more.stream()).toList(),
        landmarks || usesEventsOfA,
        landmarks || usesEventsOfB);
  }

  public <T> T run(List<Input> inputs, PairJob<T> job, Console console) {
    Arguments.refuse(
        comparison.engine.devices.size() > 1,
        "--device",
        "is repeated, but one match runs on one device");
    Library library =
        comparison.library(true, options -> job.adjust(reading.applyTo(options)), console);
    try (Matcher matcher = console.caller().matcher(comparison.engine.options());
        ProgressBar bar = console.progress("Reading")) {
      ElasticMatcher own = ElasticMatcher.behind(matcher);
      if (inputs.stream().allMatch(input -> input.name().file().toFile().length() > LONG_BYTES)) {
        own.engine().startEarly(library.matchOptions().maxSlope());
      }
      long start = System.nanoTime();
      List<Item> items = InputSet.readAll(inputs, console);
      job.check(new Outputs(inputs, comparison.files()), items);
      bar.begin("Preparing");
      T result =
          job.run(
              library.withItems(items).withMatchOptions(library.matchOptions().withProgress(bar)),
              matcher);
      readSeconds = (System.nanoTime() - start) / 1e9 - own.secondsMatching();
      return result;
    }
  }

  /** Runs a job that ends in a match, and keeps its times with it. */
  public MatchedPair match(List<Input> inputs, PairJob<ItemMatch> job, Console console) {
    return new MatchedPair(run(inputs, job, console), readSeconds, console.seconds());
  }
}
