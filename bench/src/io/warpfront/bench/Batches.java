package io.warpfront.bench;

import io.warpfront.curve.Curve;
import io.warpfront.engine.EngineKind;
import io.warpfront.engine.EngineOptions;
import io.warpfront.library.Item;
import io.warpfront.library.Library;
import io.warpfront.shape.Execution;
import io.warpfront.shape.MatchOptions;
import io.warpfront.shape.Matcher;
import java.util.List;
import java.util.Locale;
import java.util.Random;
import java.util.stream.IntStream;

/**
 * Compares the cells a second of many short pairs with those of one long pair. The batch is timed
 * as a whole, preparing the curves included; the long pair by its search alone. The two take turns,
 * and each keeps its best round. The argument is the engine, by default {@code opencl}.
 */
public final class Batches {
  private static final int CHANNELS = 57;
  private static final int CLIPS = 100;
  private static final int SHORT = 300;
  private static final int LONG = 20_000;
  private static final int ROUNDS = 5;

  private Batches() {}

  /** Prints both speeds and their ratio. */
  public static void main(String[] args) {
    EngineKind engine =
        args.length == 0 ? EngineKind.OPENCL : EngineKind.valueOf(args[0].toUpperCase(Locale.ROOT));
    Random random = new Random(1);
    List<Item> clips =
        IntStream.range(0, CLIPS)
            .mapToObj(k -> Item.of("clip " + k, waves(random, SHORT)))
            .toList();
    Curve a = waves(random, LONG);
    Curve b = waves(random, LONG);
    double batched = 0;
    double single = 0;
    String device = "";
    try (Matcher matcher = Matcher.create(EngineOptions.defaults().withEngine(engine))) {
      for (int round = 0; round < ROUNDS; round++) {
        Execution pair = matcher.match(a, b, MatchOptions.defaults().withRefine(false)).execution();
        single = Math.max(single, pair.cells() / pair.searchSeconds());
        long started = System.nanoTime();
        Execution batch = Library.of(clips).distances(matcher).execution().orElseThrow();
        batched = Math.max(batched, batch.cells() / ((System.nanoTime() - started) / 1e9));
        device = batch.device();
      }
    }
    System.out.printf(
        Locale.ROOT,
        "Million cells a second on %s, %d channels%n"
            + "One pair of %d frames: %.0f%n"
            + "All pairs of %d clips of %d frames: %.0f%n"
            + "Ratio: %.2f%n",
        device,
        CHANNELS,
        LONG,
        single / 1e6,
        CLIPS,
        SHORT,
        batched / 1e6,
        batched / single);
  }

  /** One sine to a channel, with periods like those of a gait. */
  private static Curve waves(Random random, int frames) {
    double[] values = new double[frames * CHANNELS];
    for (int c = 0; c < CHANNELS; c++) {
      double speed = random.nextDouble(0.02, 0.15);
      double phase = random.nextDouble(2 * Math.PI);
      for (int frame = 0; frame < frames; frame++) {
        values[frame * CHANNELS + c] = Math.sin(speed * frame + phase);
      }
    }
    return Curve.of(values, CHANNELS);
  }
}
