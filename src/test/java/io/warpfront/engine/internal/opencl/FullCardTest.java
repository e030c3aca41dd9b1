package io.warpfront.engine.internal.opencl;

import static org.assertj.core.api.Assertions.assertThat;

import io.warpfront.curve.Warp;
import java.util.Random;
import java.util.stream.DoubleStream;
import org.junit.jupiter.api.Test;

class FullCardTest {
  /** One wavefront holds each column once at most, and one of square tiles only three in eight. */
  @Test
  void aPairOf20000FramesKeepsMostOfItsColumnsInFlight() {
    DescribedCard.Counts counts = DescribedCard.count(wandering(20_000));
    assertThat(counts.meanColumns()).isGreaterThan(20_000 / 2);
  }

  @Test
  void aPairOf100000FramesIsTracedInFewLaunches() {
    DescribedCard.Counts counts = DescribedCard.count(wandering(100_000));
    assertThat(counts.tracingLaunches()).isBetween(1, 560);
  }

  /** Runs at one slope for a few hundred frames, and then at its inverse. */
  static Warp wandering(int frames) {
    Random random = new Random(1);
    DoubleStream.Builder a = DoubleStream.builder().add(0);
    DoubleStream.Builder b = DoubleStream.builder().add(0);
    for (int i = 0, j = 0; i < frames; ) {
      int steps = Math.min(20 + random.nextInt(200), (frames - i) / 8);
      int steep = steps == 0 ? 1 : 1 + random.nextInt(7);
      for (int step = 0; step < Math.max(1, 2 * steps); step++) {
        a.add(i += step < steps ? steep : 1);
        b.add(j += step < steps ? 1 : steep);
      }
    }
    return Warp.of(a.build().toArray(), b.build().toArray());
  }
}
