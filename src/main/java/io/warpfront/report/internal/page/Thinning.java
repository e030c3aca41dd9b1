package io.warpfront.report.internal.page;

import java.util.stream.IntStream;

/** Chooses the samples that a page keeps. */
public final class Thinning {
  private Thinning() {}

  /** The least stride that keeps no more than {@code most} of {@code count} samples. */
  public static int stride(int count, int most) {
    return Math.max(1, (count - 2) / Math.max(1, most - 1) + 1);
  }

  /** Every {@code stride}-th index from {@code from}, and always {@code to}. */
  public static int[] kept(int from, int to, int stride) {
    return IntStream.concat(IntStream.iterate(from, k -> k < to, k -> k + stride), IntStream.of(to))
        .toArray();
  }

  /** No more than {@code most} evenly spread indices of {@code count} samples, with both ends. */
  public static int[] atMost(int most, int count) {
    return kept(0, count - 1, stride(count, most));
  }
}
