package io.warpfront.report;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.function.ToDoubleBiFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class DendrogramTest {
  private static final int SIZE = 25;

  @Test
  void joinsAsTheDefinitionDoesAndKeepsClustersTogether() {
    double[] xy = new Random(3).doubles(2 * SIZE).toArray();
    ToDoubleBiFunction<Integer, Integer> distance =
        (a, b) -> Math.hypot(xy[a] - xy[b], xy[SIZE + a] - xy[SIZE + b]);

    Dendrogram tree = new Dendrogram(SIZE, distance);

    List<Integer> order = Arrays.stream(tree.order()).boxed().toList();
    List<List<Integer>> clusters =
        new ArrayList<>(IntStream.range(0, SIZE).mapToObj(List::of).toList());
    for (double height :
        tree.joins.stream().mapToDouble(Dendrogram.Join::height).sorted().toArray()) {
      assertThat(height).isCloseTo(joinNearest(clusters, distance), within(1e-12));
      List<Integer> joined = clusters.get(clusters.size() - 1);
      List<Integer> rows = joined.stream().map(order::indexOf).sorted().toList();
      assertThat(rows.get(rows.size() - 1) - rows.get(0)).isEqualTo(joined.size() - 1);
    }
    assertThat(clusters).hasSize(1);
  }

  @Test
  void tiesEverywhereStillGiveEachItemOnce() {
    assertThat(new Dendrogram(5, (a, b) -> 0).order()).containsExactlyInAnyOrder(0, 1, 2, 3, 4);
  }

  /** Moves the two nearest clusters, as one, to the end, and gives their mean distance. */
  private static double joinNearest(
      List<List<Integer>> clusters, ToDoubleBiFunction<Integer, Integer> distance) {
    double least = Double.POSITIVE_INFINITY;
    List<List<Integer>> nearest = List.of();
    for (List<Integer> one : clusters) {
      for (List<Integer> other : clusters.subList(0, clusters.indexOf(one))) {
        double mean =
            one.stream()
                .flatMapToDouble(a -> other.stream().mapToDouble(b -> distance.applyAsDouble(a, b)))
                .average()
                .orElseThrow();
        nearest = mean < least ? List.of(one, other) : nearest;
        least = Math.min(least, mean);
      }
    }
    clusters.removeAll(nearest);
    clusters.add(Stream.concat(nearest.get(0).stream(), nearest.get(1).stream()).toList());
    return least;
  }
}
