package io.warpfront.study;

import io.warpfront.library.Item;
import io.warpfront.recording.Recording;
import io.warpfront.recording.Signal;
import java.util.List;
import java.util.Random;

/** Two recordings whose clocks agree, from which windows with a known offset are cut. */
public record SyncWindows(Recording one, Recording other) {
  private static final double SHORTEST = 3;

  /**
   * Of the tries: those within 10 ms, those that were certain, and those certain but not within.
   */
  public record Shares(double right, double certain, double misled) {}

  /** Tries windows that have so many seconds in common. Less than 0 is a distance between them. */
  public static Shares tryOn(List<SyncWindows> pairs, int tries, double least, double most) {
    Random random = new Random(tries);
    double[] counts = new double[3];
    for (int k = 0; k < tries; k++) {
      List<Recording> cut =
          pairs.get(k % pairs.size()).cut(random, least + (most - least) * random.nextDouble());
      double truth = start(cut.get(1)) - start(cut.get(0));
      Sync sync = synchronise(cut.get(0), cut.get(1));
      boolean right = Math.abs(sync.offset() - truth) <= 0.01;
      boolean certain = sync.certain();
      counts[0] += right ? 1 : 0;
      counts[1] += certain ? 1 : 0;
      counts[2] += certain && !right ? 1 : 0;
    }
    return new Shares(counts[0] / tries, counts[1] / tries, counts[2] / tries);
  }

  static Sync synchronise(Recording a, Recording b) {
    return Sync.of(Item.of("a", a), Item.of("b", b));
  }

  /** One column at a rate. */
  public static Recording table(double rate, double[] values) {
    return Recording.wrap(List.of(Signal.column("turn")), values).withRate(rate);
  }

  private List<Recording> cut(Random random, double common) {
    double end = Math.min(duration(one), duration(other));
    while (true) {
      double first = random.nextDouble(end);
      double opens = random.nextDouble(end);
      double closes = opens + common;
      double last = random.nextDouble(end);
      if (first <= Math.min(opens, closes - SHORTEST)
          && last >= Math.max(closes, opens + SHORTEST)) {
        boolean swapped = random.nextBoolean();
        Recording early = window(swapped ? other : one, first, closes);
        Recording late = window(swapped ? one : other, opens, last);
        return random.nextBoolean() ? List.of(early, late) : List.of(late, early);
      }
    }
  }

  private static Recording window(Recording recording, double from, double to) {
    double rate = (recording.frames() - 1) / duration(recording);
    return recording.crop((int) (from * rate), (int) (to * rate));
  }

  private static double start(Recording recording) {
    return recording.time(0).orElseThrow();
  }

  private static double duration(Recording recording) {
    return recording.time(recording.frames() - 1).orElseThrow();
  }
}
