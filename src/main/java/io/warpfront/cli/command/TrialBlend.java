package io.warpfront.cli.command;

import io.warpfront.cli.option.Arguments;
import io.warpfront.cli.print.Console;
import io.warpfront.cli.print.Phase;
import io.warpfront.curve.Warp;
import io.warpfront.format.Recordings;
import io.warpfront.format.internal.Json;
import io.warpfront.motion.BlendOptions;
import io.warpfront.recording.Recording;
import io.warpfront.recording.RecordingMatch;
import io.warpfront.recording.internal.RecordingMixer;
import io.warpfront.recording.internal.RecordingSpace;
import io.warpfront.shape.internal.math.Warps;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;

/** The part of {@code blend} that takes marker trials and models' angles. */
final class TrialBlend {
  private TrialBlend() {}

  /** Writes each blend to its file, and gives what was written. */
  static List<Json> write(RecordingMatch pair, Map<Path, BlendOptions> blends, Console console) {
    Arguments.refuse(
        pair.match().options().closed(), "--closed", "leaves trials without a timing to blend");
    RecordingSpace space = RecordingSpace.of(pair);
    List<Json> written = new ArrayList<>();
    blends.forEach(
        (file, options) -> {
          Warp warp =
              options.scheme() == BlendOptions.Scheme.WARPED
                  ? pair.match().warp()
                  : Warps.straight(pair.match().warp());
          Recording blend =
              console.during(
                  Phase.BLEND,
                  () ->
                      RecordingMixer.blend(
                          space, pair.a(), pair.b(), warp, options.weight(), console));
          console.acceptAll(console.during(Phase.WRITE, () -> Recordings.write(blend, file)));
          written.add(
              new Json()
                  .put("file", file.toString())
                  .put("weight", options.weight())
                  .put("frames", blend.frames()));
        });
    return written;
  }
}
