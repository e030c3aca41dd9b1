package io.warpfront.cli.command;

import io.warpfront.cli.option.Arguments;
import io.warpfront.cli.option.ClipListFlags;
import io.warpfront.cli.print.Console;
import io.warpfront.cli.print.Table;
import io.warpfront.curve.Warp;
import io.warpfront.format.Recordings;
import io.warpfront.format.internal.FileContent;
import io.warpfront.format.internal.Json;
import io.warpfront.motion.BlendOptions;
import io.warpfront.motion.JoinOptions;
import io.warpfront.recording.Recording;
import io.warpfront.recording.RecordingMatch;
import io.warpfront.recording.internal.RecordingMixer;
import io.warpfront.recording.internal.RecordingSpace;
import io.warpfront.recording.internal.TrialJoin;
import io.warpfront.shape.internal.math.Warps;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;

/** The parts of {@code join} and of {@code blend --weights} that take marker trials. */
final class TrialCommands {
  private TrialCommands() {}

  static void join(
      ClipListFlags inputs, JoinOptions options, WeightedBlend.Destination to, Console console)
      throws IOException {
    TrialJoin join =
        inputs.runOnTrials(
            JoinCommand.INPUTS,
            console,
            (matcher, trials, markers, matching) -> {
              check(inputs, to);
              Arguments.refuse(
                  inputs.pair.landmarks.areGiven(),
                  "a landmark",
                  "cannot place a passage between trials");
              Arguments.refuse(
                  matching.rangeA().isPresent() || matching.rangeB().isPresent(),
                  "a range",
                  "cannot crop a join of trials");
              return TrialJoin.of(trials, markers, options, console);
            });
    console.acceptAll(Recordings.write(join.trial(), to.file()));
    if (to.json()) {
      console.print(written(to, join.trial()).put("passages", JoinCommand.json(join.passages())));
    } else {
      Table table = new Table("Fades out", "Fades in", "In the result");
      join.passages().forEach(one -> table.row(one.leaving(), one.entering(), one.frames()));
      console.print(table);
      console.line("Wrote %d frames to %s", join.trial().frames(), to.file());
    }
  }

  static void blend(
      ClipListFlags inputs,
      double[] weights,
      BlendOptions options,
      WeightedBlend.Destination to,
      Console console)
      throws IOException {
    boolean warped = options.scheme() == BlendOptions.Scheme.WARPED;
    Recording blend =
        inputs.runOnTrials(
            WeightedBlend.INPUTS,
            console,
            (matcher, trials, markers, matching) -> {
              check(inputs, to);
              Arguments.refuse(
                  matching.closed(), "--closed", "leaves trials without a timing to blend");
              Arguments.refuse(
                  !matching.landmarks().isEmpty(),
                  "a landmark",
                  "belongs to one pair; use --event-landmarks");
              RecordingSpace space = RecordingSpace.of(trials, markers, matching);
              console.acceptAll(space.notes());
              List<Warp> warps = new ArrayList<>();
              for (Recording other : trials.subList(1, trials.size())) {
                Warp warp =
                    RecordingMatch.of(matcher, trials.get(0), other, markers, matching)
                        .match()
                        .warp();
                warps.add(warped ? warp : Warps.straight(warp));
              }
              return RecordingMixer.blend(space, trials, warps, weights, console);
            });
    console.acceptAll(Recordings.write(blend, to.file()));
    if (to.json()) {
      console.print(written(to, blend).put("scheme", options.scheme()));
    } else {
      console.line("Wrote %d frames to %s", blend.frames(), to.file());
    }
  }

  private static void check(ClipListFlags inputs, WeightedBlend.Destination to) throws IOException {
    Arguments.refuse(
        to.report() != null,
        "--report",
        "plays trials two at a time; match the result with an input to see it");
    inputs.outputs().check("-o", to.file(), FileContent.RECORDING);
  }

  private static Json written(WeightedBlend.Destination to, Recording result) {
    return new Json().put("file", to.file()).put("frames", result.frames());
  }
}
