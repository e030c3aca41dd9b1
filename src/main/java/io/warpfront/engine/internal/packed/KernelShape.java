package io.warpfront.engine.internal.packed;

import io.warpfront.engine.internal.Problem;
import java.util.Arrays;

/**
 * The tunables of the kernel.
 *
 * @param lanes floats in a vector
 * @param items work-items in a group; 1 unless there is one lane
 * @param vectors vectors in a row of a tile's inner products, its halo included
 * @param height the most rows in a tile
 * @param unroll vectors that a work-item computes at once; with one lane, its adjacent columns
 */
public record KernelShape(int lanes, int items, int vectors, int height, int unroll) {
  private static final int LARGEST = 4096;

  public KernelShape {
    boolean knownVector = lanes == 1 || (items == 1 && (lanes == 4 || lanes == 8 || lanes == 16));
    boolean inRange =
        items >= 1 && unroll >= 1 && unroll <= 4 && vectors <= LARGEST && height <= LARGEST;
    if (!knownVector
        || !inRange
        || vectors % (items * unroll) != 0
        || height % Layout.BLOCK != 0
        || height < Problem.MAX_WINDOW
        || vectors * lanes < 3 * Problem.MAX_WINDOW) {
      throw new IllegalArgumentException("no kernel has this shape");
    }
  }

  /** The neighbouring columns whose steps one work-item takes together. */
  public int adjacent() {
    return lanes == 1 ? unroll : 1;
  }

  /** Reads what {@link #code} wrote. */
  public static KernelShape parse(String code) {
    String[] parts = code.split(",", -1);
    if (parts.length != 5) {
      throw new IllegalArgumentException("a shape has five numbers");
    }
    int[] numbers = Arrays.stream(parts).mapToInt(Integer::parseInt).toArray();
    return new KernelShape(numbers[0], numbers[1], numbers[2], numbers[3], numbers[4]);
  }

  public String code() {
    return lanes + "," + items + "," + vectors + "," + height + "," + unroll;
  }
}
