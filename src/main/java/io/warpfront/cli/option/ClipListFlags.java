package io.warpfront.cli.option;

import io.warpfront.cli.file.Input;
import io.warpfront.cli.file.Outputs;
import io.warpfront.cli.print.Console;
import io.warpfront.cli.print.ProgressBar;
import io.warpfront.curve.InputException;
import io.warpfront.motion.Clip;
import io.warpfront.motion.ClipOptions;
import io.warpfront.recording.Recording;
import io.warpfront.recording.RecordingOptions;
import io.warpfront.shape.MatchOptions;
import io.warpfront.shape.Matcher;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Parameters;

/** The mixin of a command that takes any number of clips after the A and B of {@link PairFlags}. */
public final class ClipListFlags {
  /** Work on clips that have been read. */
  @FunctionalInterface
  public interface ClipsJob<T> {
    T run(Matcher matcher, List<Clip> clips, ClipOptions clipOptions, MatchOptions options);
  }

  /** Work on marker trials or models' angles that have been read. */
  @FunctionalInterface
  public interface TrialsJob<T> {
    T run(Matcher matcher, List<Recording> trials, RecordingOptions markers, MatchOptions options)
        throws IOException;
  }

  @Mixin public PairFlags pair;

  @Parameters(
      index = "2..*",
      paramLabel = "C",
      description = "Further inputs. --skeleton-b, --fps-b and --animation-b hold for these too.")
  List<Path> more = new ArrayList<>();

  /** The number of inputs, with A and B. */
  public int count() {
    return 2 + more.size();
  }

  /** The guard of every file that {@link #run} reads. */
  public Outputs outputs() {
    return pair.outputs(inputs());
  }

  /**
   * Reads all clips, and runs a job on them with a progress bar.
   *
   * @param onlyClips what to say of an input that is no clip
   */
  public <T> T run(String onlyClips, Console console, ClipsJob<T> job) {
    List<Input> inputs = inputs();
    for (Input input : inputs) {
      if (!input.isClip()) {
        throw new InputException(input.file() + " is no skeletal clip. " + onlyClips);
      }
    }
    pair.channels.refuseForClips();
    pair.landmarks.refuseForClips();
    MatchOptions options = pair.options(console, UnaryOperator.identity());
    ClipOptions clipOptions = pair.landmarks.applyTo(pair.joints.pairOptions());
    List<Clip> clips = inputs.stream().map(input -> input.readClip(console)).toList();
    try (Matcher matcher = Matcher.create(pair.engine.options());
        ProgressBar bar = console.progress("Matching")) {
      return job.run(matcher, clips, clipOptions, options.withProgress(bar));
    }
  }

  /** Whether no input is a skeletal clip, so that {@link #runOnTrials} applies. */
  public boolean holdsNoClip() {
    return inputs().stream().noneMatch(Input::isClip);
  }

  /**
   * Reads all trials, and runs a job on them with a progress bar.
   *
   * @param noTables what to say of an input that is a plain table
   */
  public <T> T runOnTrials(String noTables, Console console, TrialsJob<T> job) throws IOException {
    List<Recording> trials = inputs().stream().map(input -> input.readRecording(console)).toList();
    for (Recording trial : trials) {
      if (trial.isTable()) {
        throw new InputException(trial.name() + " is no skeletal clip or trial. " + noTables);
      }
    }
    pair.joints.refuseForRecordings(true);
    pair.landmarks.refuseForRecordings(true);
    MatchOptions options = pair.options(console, UnaryOperator.identity());
    RecordingOptions markers =
        pair.landmarks.applyTo(pair.channels.options(pair.joints, count() == 2));
    try (Matcher matcher = Matcher.create(pair.engine.options());
        ProgressBar bar = console.progress("Matching")) {
      return job.run(matcher, trials, markers, options.withProgress(bar));
    }
  }

  private List<Input> inputs() {
    List<Path> others = Stream.concat(Stream.of(pair.fileB), more.stream()).toList();
    pair.reading.check(pair.fileA, others);
    return Stream.concat(
            Stream.of(pair.reading.inputA(pair.fileA)), others.stream().map(pair.reading::inputB))
        .toList();
  }
}
