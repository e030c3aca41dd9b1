package io.warpfront.study;

import io.warpfront.curve.Curve;
import io.warpfront.examples.Knees;
import io.warpfront.library.Item;
import io.warpfront.library.Library;
import io.warpfront.shape.OnCpu;
import io.warpfront.study.internal.compare.Design;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;

/** Two generated groups, a and b, with a known difference. */
public final class KneeStudy {
  final List<Item> items = new ArrayList<>();
  final Map<String, String> labels = new LinkedHashMap<>();
  private final Random random;

  /** Group b swings by so many degrees more, and later by a share of the stride. */
  public KneeStudy(long seed, int size, double more, double later) {
    this.random = new Random(seed);
    for (int k = 0; k < 2 * size; k++) {
      double[] angles = Knees.stride(random, 101, k < size ? 0 : more, k < size ? 0 : later);
      items.add(Item.of(String.valueOf(k), Curve.of(angles, 1)));
      labels.put(String.valueOf(k), k < size ? "a" : "b");
    }
  }

  Study unlabelled() {
    return Study.of(Library.of(items));
  }

  public Comparison compare() {
    return unlabelled().withLabels(labels).align(OnCpu.MATCHER).comparison().orElseThrow();
  }

  /** How often an effect is found: in shape and in timing, first unpaired and then paired. */
  public int[] effectsUnderRandomLabels(int tries) {
    AlignedGroup group = unlabelled().align(OnCpu.MATCHER);
    List<String> names = new ArrayList<>(labels.keySet());
    int half = names.size() / 2;
    int[] found = new int[4];
    for (int k = 0; k < tries; k++) {
      Collections.shuffle(names, random);
      List<String> first = names.subList(0, half);
      List<String> second = names.subList(half, names.size());
      for (int paired = 0; paired < 2; paired++) {
        Comparison comparison =
            new Comparison(group, new Design(List.of("a", "b"), first, second, paired == 1));
        found[2 * paired] += comparison.shape().effects().isEmpty() ? 0 : 1;
        found[2 * paired + 1] += comparison.timing().effects().isEmpty() ? 0 : 1;
      }
    }
    return found;
  }
}
