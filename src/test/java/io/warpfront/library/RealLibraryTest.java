package io.warpfront.library;

import static io.warpfront.shape.OnCpu.GRID;
import static io.warpfront.shape.OnCpu.MATCHER;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.warpfront.bench.InsideAccuracy;
import io.warpfront.format.Clips;
import io.warpfront.format.ReadOptions;
import io.warpfront.format.Tables;
import io.warpfront.motion.Clip;
import io.warpfront.motion.ClipMatch;
import io.warpfront.motion.ClipOptions;
import io.warpfront.shape.MatchOptions;
import io.warpfront.shape.Matcher;
import io.warpfront.testing.Needs;
import io.warpfront.testing.Slow;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class RealLibraryTest {
  @Test
  void walksRunsAndJumpsAreNearestToTheirLikeInOtherSubjects() {
    Map<Path, String> table =
        Tables.readLabels(Needs.data("cases/walk-run-jump.csv"), ReadOptions.defaults());
    List<String> labels = List.copyOf(table.values());
    List<Item> items =
        table.keySet().stream().map(it -> Item.of("" + it.getFileName(), Clips.read(it))).toList();
    MatchOptions options = GRID.withIgnoreScale(true);
    DistanceMatrix matrix;
    try (Matcher matcher = Matcher.create()) {
      matrix = Library.of(items).withMatchOptions(options).distances(matcher);
    }

    assertThat(matrix.names()).hasSize(84);
    assertThat(
            IntStream.range(0, 84)
                .filter(row -> labels.get(row).equals(labels.get(nearestStranger(matrix, row))))
                .count())
        .isGreaterThanOrEqualTo((long) Math.ceil(0.96 * 84));
    for (int row = 0; row < 84; row += 4) {
      int column = (37 * row + 11) % 84;
      Clip a = items.get(row).clip().orElseThrow();
      Clip b = items.get(column).clip().orElseThrow();
      double single =
          ClipMatch.of(MATCHER, a, b, ClipOptions.defaults(), options).match().distance();
      assertThat(matrix.get(row, column)).isCloseTo(single, within(1e-5));
    }
  }

  /** No default was chosen on these. Five come from other laboratories, on other rigs. */
  @Test
  @Slow
  void capturesThatNoDefaultWasTunedToGetTheirLabels() {
    Map<String, String> labels = new HashMap<>();
    List<Item> known = new ArrayList<>();
    Tables.readLabels(Needs.data("cases/walk-run-jump.csv"), ReadOptions.defaults())
        .forEach(
            (file, label) -> {
              String name = "" + file.getFileName();
              // No query may be recognised by its subject.
              if (!name.matches("(09|29|49|127)_.*")) {
                known.add(Item.of(name, Clips.read(file)));
                labels.put(name, label);
              }
            });
    Map<String, String> unseen = new TreeMap<>();
    List.of("09_12", "29_01").forEach(trial -> unseen.put("cmu/" + trial + ".amc", "walk"));
    IntStream.rangeClosed(29, 36).forEach(trial -> unseen.put("cmu/127_" + trial + ".amc", "run"));
    unseen.put("cmu/49_03.amc", "jump");
    List.of(
            "biovision-tabs",
            "makehuman-zombie-zup",
            "motionbuilder-walk",
            "pymo-walk",
            "walking-sfu")
        .forEach(name -> unseen.put("bvh/" + name + ".bvh", "walk"));
    List<Item> queries =
        unseen.keySet().stream()
            .map(name -> Item.of(name, Clips.read(Needs.data("data/" + name))))
            .toList();

    try (Matcher matcher = Matcher.create()) {
      List<Prediction> found =
          Library.of(known)
              .withMatchOptions(GRID.withIgnoreScale(true))
              .classify(matcher, labels, queries, ClassifyOptions.defaults())
              .predictions();
      // Naming the commonest label every time would get 8 right.
      assertThat(found)
          .hasSize(16)
          .filteredOn(it -> it.label().equals(unseen.get(it.name())))
          .hasSizeGreaterThanOrEqualTo(12);
    }
  }

  @Test
  void noisyRetimedStretchesAreFoundAmongLongCaptures() {
    InsideAccuracy bench = new InsideAccuracy(Needs.data("data/cmu"));
    try (Matcher matcher = Matcher.create()) {
      assertThat(bench.misses(matcher, 2, 2)).containsExactly(new double[2], within(5.0));
    }
  }

  private static int nearestStranger(DistanceMatrix matrix, int row) {
    String subject = matrix.names().get(row).replaceAll("_.*", "_");
    return IntStream.range(0, matrix.names().size())
        .filter(column -> !matrix.names().get(column).startsWith(subject))
        .reduce((one, other) -> matrix.get(row, one) <= matrix.get(row, other) ? one : other)
        .orElseThrow();
  }
}
