package io.warpfront.cli.option;

import io.warpfront.cli.file.Input;
import io.warpfront.cli.file.Outputs;
import io.warpfront.cli.print.Console;
import io.warpfront.cli.print.ProgressBar;
import io.warpfront.cli.print.Text;
import io.warpfront.curve.Curve;
import io.warpfront.curve.InputException;
import io.warpfront.motion.ClipMatch;
import io.warpfront.motion.ClipOptions;
import io.warpfront.shape.Match;
import io.warpfront.shape.MatchOptions;
import io.warpfront.shape.Matcher;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.UnaryOperator;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Parameters;

/**
 * The mixin of a command that matches A with B: the two files, every option of matching, and the
 * one way to read and match them. A command checks its outputs with {@link #outputs}, then calls
 * {@link #match}.
 */
public final class PairFlags {
  @Parameters(index = "0", paramLabel = "A", description = "A capture (BVH, AMC) or a curve (CSV).")
  Path fileA;

  @Parameters(index = "1", paramLabel = "B", description = "Another of the same kind.")
  Path fileB;

  @Mixin public LandmarkFlags landmarks;

  @Mixin public MatchFlags matching;

  @Mixin RefineFlags refinement;

  @Mixin ClipFlags joints;

  @Mixin PairReadFlags reading;

  @Mixin public EngineFlags engine;

  /** Whether the inputs are clips rather than curves. One of each is an error. */
  public boolean holdsClips() {
    List<Input> inputs = inputs();
    boolean clips = inputs.get(0).isClip();
    if (clips != inputs.get(1).isClip()) {
      throw new InputException(
          Text.format(
              "cannot match the motion capture %s with the curve %s.\nGive two of a kind; a CSV"
                  + " file of a clip's channels needs --skeleton-%s.",
              clips ? fileA : fileB, clips ? fileB : fileA, clips ? "b" : "a"));
    }
    return clips;
  }

  /** The guard of every file that {@link #match} reads. */
  public Outputs outputs() {
    List<Path> files = new ArrayList<>(landmarks.files());
    files.addAll(joints.map().files());
    inputs().forEach(input -> files.addAll(input.files()));
    return new Outputs(files);
  }

  public MatchedPair match(Console console) {
    return match(console, UnaryOperator.identity());
  }

  /** Reads and matches, with a progress bar, and prints the notes. */
  public MatchedPair match(Console console, UnaryOperator<MatchOptions> adjustment) {
    Arguments.refuse(
        engine.devices.size() > 1, "--device", "is repeated, but one match runs on one device");
    MatchOptions options = reading.applyTo(refinement.applyTo(matching.options()));
    options = matching.checked(adjustment.apply(landmarks.applyTo(options, console)));
    try (TimedMatcher matcher = new TimedMatcher(Matcher.create(engine.options()));
        ProgressBar bar = console.progress("Matching")) {
      return holdsClips()
          ? matchClips(matcher, options.withProgress(bar), console)
          : matchCurves(matcher, options.withProgress(bar), console);
    }
  }

  private MatchedPair matchClips(TimedMatcher matcher, MatchOptions options, Console console) {
    ClipOptions clipOptions = landmarks.applyTo(joints.pairOptions());
    List<Input> inputs = inputs();
    ClipMatch clips =
        ClipMatch.of(
            matcher,
            inputs.get(0).readClip(console),
            inputs.get(1).readClip(console),
            clipOptions,
            options);
    console.notes(clips.notes());
    return new MatchedPair(
        fileA, fileB, clips.match(), Optional.of(clips), matcher.secondsOutsideMatches());
  }

  private MatchedPair matchCurves(TimedMatcher matcher, MatchOptions options, Console console) {
    joints.refuseForCurves();
    landmarks.refuseForCurves();
    List<Input> inputs = inputs();
    Curve a = inputs.get(0).readCurve(console);
    Curve b = inputs.get(1).readCurve(console);
    if (a.channels() != b.channels()) {
      throw new InputException(
          Text.format(
              "%s has %d channels, but %s has %d; both curves need the same coordinate columns",
              fileA, a.channels(), fileB, b.channels()));
    }
    Match match = matcher.match(a, b, options);
    console.notes(match.notes());
    return new MatchedPair(fileA, fileB, match, Optional.empty(), matcher.secondsOutsideMatches());
  }

  private List<Input> inputs() {
    return reading.inputs(fileA, fileB);
  }
}
