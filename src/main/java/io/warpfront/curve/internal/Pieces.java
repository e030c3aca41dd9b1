package io.warpfront.curve.internal;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.function.Function;
import java.util.function.IntConsumer;

/**
 * Spreads a loop over frames across the cores. The pieces do not depend on the number of cores, so
 * every machine gets the same result to the bit, and a short loop stays on the calling thread.
 */
public final class Pieces {
  private static final int FRAMES = 2048;

  /** Work on the indices from {@code from} up to, but not including, {@code to}. */
  public interface Work {
    void run(int from, int to);
  }

  /** The same, with a part of a sum as its result. */
  public interface Summand {
    double over(int from, int to);
  }

  /** The same, with any result. */
  public interface Part<R> {
    R over(int from, int to);
  }

  private Pieces() {}

  /** Runs work whose pieces write nothing in common. */
  public static void forEach(int count, Work work) {
    every(1, 0, count, work);
  }

  /** Runs work for each index, where no two write anything in common. */
  public static void forEachIndex(int count, IntConsumer work) {
    forEach(
        count,
        (from, to) -> {
          for (int index = from; index < to; index++) {
            work.accept(index);
          }
        });
  }

  /** The results of the pieces, in order. */
  public static <R> List<R> map(int count, Part<R> part) {
    List<R> results = new ArrayList<>(Collections.nCopies(pieces(count), null));
    forEach(count, (from, to) -> results.set(from / FRAMES, part.over(from, to)));
    return results;
  }

  /**
   * Adds up the pieces' results. Neighbouring pieces never run at the same time, so each may write
   * a little past its ends.
   */
  public static double sum(int count, Summand summand) {
    double[] parts = new double[pieces(count)];
    Work work = (from, to) -> parts[from / FRAMES] = summand.over(from, to);
    every(2, 0, count, work);
    every(2, 1, count, work);
    double sum = 0;
    for (double part : parts) {
      sum += part;
    }
    return sum;
  }

  /** Runs tasks side by side if each has as many frames as make that worth while. */
  public static void forEachTask(int tasks, int frames, IntConsumer task) {
    Cores.forEachIf(frames > FRAMES, tasks, task);
  }

  /** Likewise with a result for each item. */
  public static <T, R> List<R> mapTasks(List<T> items, int frames, Function<T, R> task) {
    return frames > FRAMES ? Cores.map(items, task) : items.stream().map(task).toList();
  }

  private static void every(int stride, int first, int count, Work work) {
    int tasks = (pieces(count) - first + stride - 1) / stride;
    if (tasks == 1) {
      run(first, count, work);
    } else if (tasks > 1) {
      Cores.forEach(tasks, k -> run(first + k * stride, count, work));
    }
  }

  private static void run(int piece, int count, Work work) {
    work.run(piece * FRAMES, Math.min(count, (piece + 1) * FRAMES));
  }

  private static int pieces(int count) {
    return (count + FRAMES - 1) / FRAMES;
  }
}
