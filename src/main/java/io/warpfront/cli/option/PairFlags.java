package io.warpfront.cli.option;

import io.warpfront.cli.file.Input;
import io.warpfront.cli.file.Outputs;
import io.warpfront.cli.file.PairReader;
import io.warpfront.cli.print.Console;
import io.warpfront.cli.print.ProgressBar;
import io.warpfront.format.internal.FileContent;
import io.warpfront.library.Item;
import io.warpfront.motion.ClipMatch;
import io.warpfront.recording.RecordingMatch;
import io.warpfront.recording.RecordingOptions;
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
  @Parameters(
      index = "0",
      paramLabel = "A",
      description =
          "A skeletal clip (BVH, AMC, glTF), a marker trial (C3D, TRC) or a table (CSV, MOT, STO).")
  Path fileA;

  @Parameters(index = "1", paramLabel = "B", description = "Another of the same kind.")
  Path fileB;

  @Mixin public LandmarkFlags landmarks;

  @Mixin public MatchFlags matching;

  @Mixin RefineFlags refinement;

  @Mixin ClipFlags joints;

  @Mixin RecordingFlags channels;

  @Mixin PairReadFlags reading;

  @Mixin public EngineFlags engine;

  /** Whether the inputs are matched as skeletons, which they are if either is a clip. */
  public boolean holdsClips() {
    return inputs().stream().map(Input::isClip).toList().contains(true);
  }

  /** What B is written as, once it is in A's timing. */
  public FileContent contentOfB() {
    return inputs().get(1).isClip() ? FileContent.CLIP : FileContent.RECORDING;
  }

  /** The guard of every file that {@link #match} reads. */
  public Outputs outputs() {
    return outputs(inputs());
  }

  Outputs outputs(List<Input> inputs) {
    List<Path> files = new ArrayList<>(landmarks.files());
    files.addAll(joints.map().files());
    inputs.forEach(input -> files.addAll(input.files()));
    return new Outputs(files);
  }

  public MatchedPair match(Console console) {
    return match(console, UnaryOperator.identity());
  }

  /** Reads and matches, with a progress bar, and prints the notes. */
  public MatchedPair match(Console console, UnaryOperator<MatchOptions> adjustment) {
    MatchOptions options = options(console, adjustment);
    try (TimedMatcher matcher = new TimedMatcher(Matcher.create(engine.options()));
        ProgressBar bar = console.progress("Reading")) {
      if (PairReader.areLong(inputs())) {
        matcher.startEarly(options);
      }
      List<Item> items = PairReader.read(inputs(), console);
      bar.begin("Preparing");
      return match(matcher, items.get(0), items.get(1), options.withProgress(bar), console);
    }
  }

  private MatchedPair match(
      TimedMatcher matcher, Item a, Item b, MatchOptions options, Console console) {
    RecordingOptions recordingOptions = landmarks.applyTo(channels.options(joints, true));
    ItemPair items = new ItemPair(a, b, landmarks.applyTo(joints.pairOptions()), recordingOptions);
    if (a.clip().isPresent() || b.clip().isPresent()) {
      landmarks.refuseForClips();
    }
    if (items.areSkeletons()) {
      channels.refuseForClips();
      ClipMatch clips = items.matchClips(matcher, options, console);
      console.acceptAll(clips.notes());
      return new MatchedPair(
          fileA,
          fileB,
          clips.match(),
          Optional.of(clips),
          Optional.empty(),
          a.recording(),
          b.recording(),
          matcher.secondsOutsideMatches(),
          console.seconds());
    }
    boolean markers = ItemPair.holdMarkers(List.of(a, b));
    joints.refuseForRecordings(markers);
    landmarks.refuseForRecordings(markers);
    RecordingMatch pair = items.matchRecordings(matcher, options);
    console.acceptAll(pair.notes());
    return new MatchedPair(
        fileA,
        fileB,
        pair.match(),
        Optional.empty(),
        Optional.of(pair),
        a.recording(),
        b.recording(),
        matcher.secondsOutsideMatches(),
        console.seconds());
  }

  MatchOptions options(Console console, UnaryOperator<MatchOptions> adjustment) {
    Arguments.refuse(
        engine.devices.size() > 1, "--device", "is repeated, but one match runs on one device");
    MatchOptions options = reading.applyTo(refinement.applyTo(matching.options()));
    return matching
        .checked(adjustment.apply(landmarks.applyTo(options, console)))
        .withEarlyNotes(console);
  }

  private List<Input> inputs() {
    return reading.inputs(fileA, fileB);
  }
}
