package io.warpfront.testing;

import io.warpfront.curve.Curve;
import io.warpfront.curve.internal.Gaussian;
import io.warpfront.curve.internal.Spline;
import io.warpfront.format.Clips;
import io.warpfront.motion.Body;
import io.warpfront.motion.Clip;
import io.warpfront.motion.ClipOptions;
import io.warpfront.motion.JointSpace;
import io.warpfront.motion.Loop;
import io.warpfront.motion.LoopOptions;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.SplittableRandom;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;

/** Pairs of very long curves, made from {@link LongCaptures}, that are hard for a fast search. */
public final class LongPairs {
  /** 25 ms at 120 frames a second, as for clips. */
  private static final double SMOOTHING = 3;

  /** A tenth of a degree, about the jitter of an optical capture. */
  private static final double NOISE = Math.toRadians(0.1);

  private static Curve[] captures;

  public record Pair(Curve a, Curve b) {
    public Pair smoothed() {
      return new Pair(LongPairs.smoothed(a), LongPairs.smoothed(b));
    }
  }

  private LongPairs() {}

  /** Two exercise routines in a random order: 14_06 and 13_29, against 14_14 and 14_20. */
  public static Pair otherTakes(int frames) {
    Curve[] first = {LongCaptures.joined(3, 4), LongCaptures.joined(1, 2)};
    Curve[] second = {LongCaptures.joined(4, 5), LongCaptures.joined(5, 6)};
    return new Pair(shuffled(first, frames, 1), shuffled(second, frames, 1));
  }

  /** The eight captures in two random orders, so that many routes meet exact copies in part. */
  public static Pair reordered(int frames, int seed) {
    return new Pair(shuffled(all(), frames, 2 * seed), shuffled(all(), frames, 2 * seed + 1));
  }

  /** Four to twelve random excerpts of the captures, against the same in another order. */
  public static Pair reorderedPieces(int frames, int seed) {
    SplittableRandom random = new SplittableRandom(seed);
    Curve[] all = all();
    int count = random.nextInt(4, 13);
    List<Curve> pieces = new ArrayList<>();
    for (int filled = 0; filled < frames; filled += pieces.get(pieces.size() - 1).samples()) {
      Curve capture = all[random.nextInt(all.length)];
      int last =
          (int) Math.min(capture.samples() - 1, random.nextDouble(0.7, 1.3) * frames / count);
      int from = random.nextInt(capture.samples() - last);
      pieces.add(capture.crop(from, from + last));
    }
    List<Curve> shuffled = new ArrayList<>(pieces);
    while (shuffled.equals(pieces)) {
      Collections.shuffle(shuffled, new Random(random.nextLong()));
    }
    return new Pair(joined(pieces), joined(shuffled));
  }

  public static Curve joined(List<Curve> pieces) {
    double[] values = pieces.stream().flatMapToDouble(it -> Arrays.stream(it.toArray())).toArray();
    return Curve.of(values, pieces.get(0).channels());
  }

  /**
   * The eight captures in a random order as B, and as A a retimed copy; each with its own noise.
   */
  public static Pair retimedCaptures(int frames) {
    return retimedAndNoisy(shuffled(all(), frames, 1));
  }

  /** One stride of 16_15 over and over, told apart by noise alone, and a retimed copy. */
  public static Pair steadyWalk(int frames) {
    Clip walk = Clips.read(Needs.data("data/cmu/16_15.amc"));
    Body body = Body.of(Loop.of(walk, LoopOptions.defaults().withRepeats(frames / 100)).clip());
    Curve strides = JointSpace.of(List.of(body), ClipOptions.defaults()).curve(body);
    return retimedAndNoisy(strides.crop(0, frames - 1));
  }

  public static Curve smoothed(Curve curve) {
    return Curve.of(
        Gaussian.smooth(curve.toArray(), curve.channels(), SMOOTHING), curve.channels());
  }

  private static Pair retimedAndNoisy(Curve original) {
    DoubleUnaryOperator sway = LongCaptures.sway(original.samples() - 1);
    double[] positions = new double[original.samples()];
    Arrays.setAll(positions, sway::applyAsDouble);
    return new Pair(noisy(new Spline(original, false).sample(positions), 1), noisy(original, 2));
  }

  private static Curve noisy(Curve curve, int seed) {
    Random random = new Random(seed);
    double[] values = curve.toArray();
    Arrays.setAll(values, k -> values[k] + NOISE * random.nextGaussian());
    return Curve.of(values, curve.channels());
  }

  private static synchronized Curve[] all() {
    if (captures == null) {
      captures =
          IntStream.range(0, 8).mapToObj(k -> LongCaptures.joined(k, k + 1)).toArray(Curve[]::new);
    }
    return captures;
  }

  /** A seed gives the same order for any pieces of the same number. */
  private static Curve shuffled(Curve[] pieces, int frames, int seed) {
    Random random = new Random(seed);
    int channels = pieces[0].channels();
    double[] values = new double[frames * channels];
    for (int filled = 0; filled < values.length; ) {
      double[] piece = pieces[random.nextInt(pieces.length)].toArray();
      System.arraycopy(piece, 0, values, filled, Math.min(piece.length, values.length - filled));
      filled += piece.length;
    }
    return Curve.of(values, channels);
  }
}
