package io.warpfront.report;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Deque;
import java.util.List;
import java.util.function.ToDoubleBiFunction;
import java.util.stream.IntStream;

/**
 * Clusters items by average linkage, in quadratic time: it follows a chain of nearest neighbours
 * until two clusters are each other's, and joins those. The items of a cluster lie side by side,
 * and two clusters meet at their nearest ends.
 */
final class Dendrogram {
  /**
   * Two clusters that became one. Item k is cluster k, and join k makes cluster size + k.
   *
   * @param height the mean distance from the items of one to those of the other
   */
  record Join(int one, int other, double height) {}

  private final ToDoubleBiFunction<Integer, Integer> distance;
  final List<Join> joins = new ArrayList<>();

  // A cluster lives in the slot of one of its items. Slots that were given up have no items.
  private final int[][] items;
  private final int[] numbers;
  private final double[][] linkage;

  /** Takes finite, symmetric distances between at least one item. */
  Dendrogram(int size, ToDoubleBiFunction<Integer, Integer> distance) {
    this.distance = distance;
    this.items = new int[size][];
    this.numbers = IntStream.range(0, size).toArray();
    this.linkage = new double[size][];
    for (int slot = 0; slot < size; slot++) {
      int row = slot;
      items[slot] = new int[] {slot};
      linkage[slot] = new double[slot];
      Arrays.setAll(linkage[slot], column -> distance.applyAsDouble(row, column));
    }
    joinAll();
  }

  /** The items, from top to bottom. */
  int[] order() {
    return items[0].clone();
  }

  private void joinAll() {
    Deque<Integer> chain = new ArrayDeque<>();
    while (joins.size() < items.length - 1) {
      int tip = chain.isEmpty() ? 0 : chain.pop();
      int previous = chain.isEmpty() ? -1 : chain.element();
      int nearest = nearest(tip, previous);
      if (nearest == previous) {
        chain.pop();
        join(Math.min(tip, nearest), Math.max(tip, nearest));
      } else {
        chain.push(tip);
        chain.push(nearest);
      }
    }
  }

  /** The previous link wins a tie, or the chain could run in circles. */
  private int nearest(int slot, int previous) {
    int best = previous;
    for (int other = 0; other < items.length; other++) {
      boolean live = other != slot && items[other].length > 0;
      if (live && (best < 0 || link(slot, other) < link(slot, best))) {
        best = other;
      }
    }
    return best;
  }

  private void join(int kept, int gone) {
    joins.add(new Join(numbers[kept], numbers[gone], link(kept, gone)));
    numbers[kept] = items.length + joins.size() - 1;
    double share = (double) items[gone].length / (items[kept].length + items[gone].length);
    for (int other = 0; other < items.length; other++) {
      if (other != kept && other != gone) {
        linkage[Math.max(kept, other)][Math.min(kept, other)] +=
            share * (link(gone, other) - link(kept, other));
      }
    }
    items[kept] = sideBySide(items[kept], items[gone]);
    items[gone] = new int[0];
  }

  private int[] sideBySide(int[] upper, int[] lower) {
    int[] best = {};
    double least = Double.POSITIVE_INFINITY;
    for (int[] first : List.of(upper, reversed(upper))) {
      for (int[] second : List.of(lower, reversed(lower))) {
        double seam = distance.applyAsDouble(first[first.length - 1], second[0]);
        if (seam < least) {
          least = seam;
          best = IntStream.concat(Arrays.stream(first), Arrays.stream(second)).toArray();
        }
      }
    }
    return best;
  }

  private double link(int one, int other) {
    return linkage[Math.max(one, other)][Math.min(one, other)];
  }

  private static int[] reversed(int[] values) {
    return IntStream.rangeClosed(1, values.length).map(k -> values[values.length - k]).toArray();
  }
}
