package io.warpfront.study.internal.compare;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;

/**
 * The ways to choose rows that are equally likely if the groups do not differ: all of them if they
 * are few, and else a seeded sample. The first is the true choice, which is the last rows.
 */
final class Relabellings {
  static final int MOST = 10_000;

  private Relabellings() {}

  /** Each way to choose the second group from all rows. */
  static List<int[]> ofGroups(int first, int second) {
    int rows = first + second;
    List<int[]> choices = new ArrayList<>();
    double ways = 1;
    for (int k = 1; k <= second; k++) {
      ways = ways * (first + k) / k;
    }
    if (ways <= MOST) {
      addChoices(new int[second], second, rows, choices);
      return choices;
    }
    Random random = new Random(0);
    int[] order = IntStream.range(0, rows).toArray();
    while (choices.size() < MOST) {
      choices.add(Arrays.copyOfRange(order, first, rows));
      for (int k = rows - 1; k >= first; k--) {
        int other = random.nextInt(k + 1);
        int taken = order[other];
        order[other] = order[k];
        order[k] = taken;
      }
    }
    return choices;
  }

  /** Fills the first places of a choice with rows below a bound, the last rows first. */
  private static void addChoices(int[] choice, int places, int bound, List<int[]> choices) {
    if (places == 0) {
      choices.add(choice.clone());
    }
    for (int row = bound - 1; places > 0 && row >= places - 1; row--) {
      choice[places - 1] = row;
      addChoices(choice, places - 1, row, choices);
    }
  }

  /** Each way to choose the pairs whose difference keeps its sign. */
  static List<int[]> ofPairs(int pairs) {
    boolean all = Math.pow(2, pairs) <= MOST;
    Random random = new Random(0);
    List<int[]> choices = new ArrayList<>();
    for (int way = 0; way < (all ? 1 << pairs : MOST); way++) {
      int flips = way;
      choices.add(
          IntStream.range(0, pairs)
              .filter(k -> flips == 0 || (all ? (flips >> k & 1) == 0 : random.nextBoolean()))
              .toArray());
    }
    return choices;
  }
}
