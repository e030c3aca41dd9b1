package io.warpfront.motion.internal.blend;

import io.warpfront.curve.Warp;
import io.warpfront.curve.internal.Gaussian;
import io.warpfront.motion.Clip;
import io.warpfront.motion.internal.body.BodyModel;
import io.warpfront.motion.internal.edit.Rounds;
import java.util.Arrays;
import java.util.List;
import java.util.stream.DoubleStream;

/** The parts of a blend of loops, in which each warp runs once around its loop. */
public final class LoopParts {
  /** A warp that misses a whole round by fewer frames than this only shows rounding. */
  private static final double ROUNDING = 1e-6;

  private LoopParts() {}

  /** Whether all parts are loops that play a whole round, so that their blend is a loop too. */
  static boolean areLoops(List<ClipMixer.Part> parts) {
    return parts.stream().allMatch(part -> goesRound(part.body(), part.warp()));
  }

  /** Whether a body is a loop, and a warp to its frames runs once around it. */
  public static boolean goesRound(BodyModel body, Warp warp) {
    double span = warp.b(warp.size() - 1) - warp.b(0);
    return Math.abs(span - Rounds.period(body)) < ROUNDING && Rounds.isLoop(body);
  }

  /** The parts with warps that run twice around, from where the first part's loop starts. */
  static List<ClipMixer.Part> twice(List<ClipMixer.Part> parts) {
    Warp first = parts.get(0).warp();
    int period = Rounds.period(parts.get(0).body());
    double start = first.inverse().at(period * Math.ceil(first.b(0) / period - ROUNDING));
    return parts.stream()
        .map(
            part ->
                new ClipMixer.Part(
                    part.body(),
                    twiceFrom(part.warp(), start, Rounds.period(part.body())),
                    part.weight()))
        .toList();
  }

  /** The parts with enough rounds of each loop for warps that run twice around. */
  static List<ClipMixer.Part> unrolled(List<ClipMixer.Part> parts) {
    return parts.stream()
        .map(part -> new ClipMixer.Part(Rounds.of(part.body(), 3), part.warp(), part.weight()))
        .toList();
  }

  /** A loop along a warp that runs once around it, with one frame for each whole position. */
  public static Clip along(BodyModel loop, Warp warp, double rate) {
    int period = Rounds.period(loop);
    int last = (int) Math.round(warp.a(warp.size() - 1) - warp.a(0));
    double pace = (double) period / last;
    double[] lead = new double[last + 1];
    Arrays.setAll(lead, k -> warp.at(warp.a(0) + k % last) - pace * (k % last));
    double[] frames = Gaussian.smoothClosed(lead, 1, ClipMixer.CORNERS * rate);
    double rounds = Math.floor(frames[0] / period);
    Arrays.setAll(frames, k -> frames[k] + pace * k - rounds * period);
    return Rounds.sample(loop, frames, rate).toClip(0);
  }

  private static Warp twiceFrom(Warp warp, double start, int period) {
    int last = warp.size() - 1;
    double span = warp.a(last) - warp.a(0);
    double entry = warp.at(start);
    double skipped = period * Math.floor(entry / period + ROUNDING);
    DoubleStream.Builder a = DoubleStream.builder().add(start);
    DoubleStream.Builder b = DoubleStream.builder().add(Math.max(0, entry - skipped));
    for (int k = 0; k < 3 * last; k++) {
      int round = k / last;
      double position = warp.a(k % last) + round * span;
      double frame = warp.b(k % last) + round * period - skipped;
      if (position > start + ROUNDING && position < start + 2 * span - ROUNDING && frame > 0) {
        a.add(position);
        b.add(frame);
      }
    }
    return Warp.of(
        a.add(start + 2 * span).build().toArray(),
        b.add(entry - skipped + 2 * period).build().toArray());
  }
}
