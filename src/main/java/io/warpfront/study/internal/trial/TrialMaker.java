package io.warpfront.study.internal.trial;

import io.warpfront.engine.Progress;
import io.warpfront.engine.internal.Workers;
import io.warpfront.library.internal.job.PreparedItem;
import io.warpfront.library.internal.job.PreparedItems;
import io.warpfront.motion.Body;
import io.warpfront.motion.ClipOptions;
import io.warpfront.motion.JointSpace;
import io.warpfront.motion.Vec3;
import io.warpfront.motion.internal.math.Vec3Math;
import io.warpfront.recording.Recording;
import io.warpfront.recording.Signal;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Stream;

/** Turns prepared items into trials. */
public final class TrialMaker {
  private TrialMaker() {}

  /** One for each member, in order. */
  public static List<PreparedTrial> of(PreparedItems prepared, ClipOptions options) {
    Function<PreparedItem, Recording> measure =
        prepared.recordings().isPresent()
            ? member ->
                prepared.recordings().get().measured(member.source().recording().orElseThrow())
            : ofClips(prepared, options);
    return Workers.map(
        prepared.members(),
        member ->
            new PreparedTrial(
                member.name(),
                member.curve().srv().curve(),
                member.frames().from(),
                measure.apply(member)),
        Progress.NONE);
  }

  /** Joints' rotations in degrees, or limbs' unit vectors, without their weights. */
  private static Function<PreparedItem, Recording> ofClips(
      PreparedItems prepared, ClipOptions options) {
    JointSpace matched = prepared.space().orElseThrow();
    boolean limbs = matched.coordinates() == ClipOptions.Coordinates.LIMBS;
    JointSpace space = limbs ? matched : unweighted(prepared, options);
    String axes = matched.coordinates() == ClipOptions.Coordinates.EULER ? "123" : "xyz";
    List<Signal> signals = new ArrayList<>();
    for (String joint : space.joints()) {
      axes.chars()
          .forEach(
              axis ->
                  signals.add(
                      new Signal(
                          joint + "." + (char) axis, Signal.Kind.COLUMN, limbs ? "" : "deg", 1)));
    }
    return member -> {
      Body body = member.source().body().orElseThrow();
      double[] values = space.curve(body).toArray();
      for (int at = 0; at < values.length; at += 3) {
        Vec3 part = new Vec3(values[at], values[at + 1], values[at + 2]);
        Vec3Math.write(limbs ? part.direction() : part.times(Math.toDegrees(1)), values, at);
      }
      // A joint that never turns would otherwise be plotted as its rounding errors.
      Arrays.setAll(values, k -> Math.rint(values[k] * 1e9) / 1e9);
      return Recording.wrap(signals, values)
          .withRate(body.clip().rate())
          .withEvents(member.events());
    };
  }

  private static JointSpace unweighted(PreparedItems prepared, ClipOptions options) {
    ClipOptions even = options.withCoordinates(prepared.space().orElseThrow().coordinates());
    for (String joint : prepared.space().orElseThrow().joints()) {
      even = even.withJoints(joint, 1);
    }
    return JointSpace.of(
        Stream.concat(
                Stream.of(prepared.reference()),
                prepared.members().stream().map(PreparedItem::source))
            .distinct()
            .map(candidate -> candidate.body().orElseThrow())
            .toList(),
        even);
  }
}
