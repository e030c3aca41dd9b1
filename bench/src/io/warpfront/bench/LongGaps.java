package io.warpfront.bench;

import io.warpfront.curve.Curve;
import io.warpfront.curve.Warp;
import io.warpfront.shape.Match;
import io.warpfront.shape.MatchOptions;
import io.warpfront.shape.Matcher;
import io.warpfront.shape.SearchMode;
import io.warpfront.shape.internal.math.Polygons;
import io.warpfront.testing.LongCaptures;
import java.util.Locale;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;

/**
 * Times {@code match --gaps --search fast} on a long capture against a retimed copy, which lacks
 * ten seconds in every five minutes. The argument is the capture's length in minutes.
 */
public final class LongGaps {
  private static final int RATE = 120;
  private static final int KEPT = 290 * RATE;
  private static final int CUT = 10 * RATE;

  private LongGaps() {}

  /** Prints one row of a Markdown table. Needs {@code WARPFRONT_DATA}. */
  public static void main(String[] args) {
    if (args.length != 1) {
      System.err.println("Usage: bench/run LongGaps MINUTES");
      System.exit(2);
    }
    int frames = Integer.parseInt(args[0]) * 60 * RATE;
    Curve a = capture(frames);
    DoubleUnaryOperator sway = LongCaptures.sway(frames - 1);
    double[] truth =
        IntStream.range(0, frames)
            .filter(t -> t % (KEPT + CUT) < KEPT)
            .mapToDouble(sway::applyAsDouble)
            .toArray();
    Curve b = Polygons.sample(a, truth, false).withRate(RATE);
    MatchOptions options =
        MatchOptions.defaults().withGaps(true).withSearch(SearchMode.FAST).withSmoothingMillis(25);
    long began = System.nanoTime();
    try (Matcher matcher = Matcher.create()) {
      Match match = matcher.match(a, b, options);
      double seconds = (System.nanoTime() - began) / 1e9;
      Warp back = match.warp().inverse();
      long near =
          IntStream.range(0, truth.length)
              .filter(j -> Math.abs(back.at(j) - truth[j]) <= 2)
              .count();
      System.out.println(
          "| Minutes | Stretches | Within 2 frames | Seconds | Heap allowed | Device |");
      System.out.println("|---|---|---|---|---|---|");
      System.out.printf(
          Locale.ROOT,
          "| %s | %d of %d | %.1f%% | %.0f | %d MB | %s |%n",
          args[0],
          match.stretches().size(),
          (frames + KEPT + CUT - 1) / (KEPT + CUT),
          100.0 * near / truth.length,
          seconds,
          Runtime.getRuntime().maxMemory() >> 20,
          match.execution().device());
    }
  }

  /**
   * CMU's long captures again and again, with the channels moved on each time so that none repeats.
   */
  private static Curve capture(int frames) {
    Curve once = LongCaptures.joined(0, 8);
    int channels = once.channels();
    double[] values = new double[frames * channels];
    for (int frame = 0; frame < frames; frame++) {
      for (int c = 0; c < channels; c++) {
        values[frame * channels + c] =
            once.get(frame % once.samples(), (c + frame / once.samples()) % channels);
      }
    }
    return Curve.of(values, channels).withRate(RATE);
  }
}
