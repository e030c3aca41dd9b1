package io.warpfront.library;

import static java.util.Comparator.comparingDouble;

import io.warpfront.curve.InputException;
import io.warpfront.curve.Note;
import io.warpfront.library.internal.job.Job;
import io.warpfront.library.internal.job.PreparedItem;
import io.warpfront.library.internal.job.PreparedItems;
import io.warpfront.library.internal.pairs.PairMeasurer;
import java.text.Normalizer;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;

/** Lets the nearest neighbours vote. */
final class Classifier {
  private final Job job;
  private final Map<String, String> labels;
  private final ClassifyOptions options;
  private final Set<String> still = new HashSet<>();
  private final List<Prediction> predictions = new ArrayList<>();

  Classifier(Job job, List<Item> items, Map<String, String> labels, ClassifyOptions options) {
    for (Item item : items) {
      if (!labels.containsKey(item.name())) {
        throw new InputException(item + " has no label");
      }
    }
    this.job = job;
    this.labels = labels;
    this.options = options;
    noteLookalikes(items);
  }

  /** A slip of the keyboard would silently split a class in two. */
  private void noteLookalikes(List<Item> items) {
    Map<String, String> spellings = new HashMap<>();
    for (Item item : items) {
      String label = labelOf(item.name());
      String bare =
          Normalizer.normalize(label, Normalizer.Form.NFKC)
              .toLowerCase(Locale.ROOT)
              .replaceAll("[^\\p{L}\\p{M}\\p{N}]", "");
      String first = spellings.computeIfAbsent(bare, key -> label);
      if (!bare.isEmpty() && !first.equals(label)) {
        job.accept("the labels '" + first + "' and '" + label + "' look alike, but count as two");
      }
    }
  }

  Classification classify(PreparedItems prepared) {
    findStill(prepared.members());
    findStill(prepared.queries());
    List<String> names = prepared.members().stream().map(PreparedItem::name).toList();
    double[] distances = PairMeasurer.fromQueries(job, prepared);
    for (int row = 0; row < prepared.queries().size(); row++) {
      int start = row * names.size();
      vote(prepared.queries().get(row).name(), Optional.empty(), names, k -> distances[start + k]);
    }
    return finish(names);
  }

  private void findStill(List<PreparedItem> items) {
    items.stream().filter(PreparedItem::isStill).forEach(item -> still.add(item.name()));
  }

  Classification leaveOneOut(List<PreparedItem> members, DistanceMatrix matrix) {
    findStill(members);
    List<String> names = matrix.names();
    for (int row = 0; row < names.size(); row++) {
      int self = row;
      vote(
          names.get(row),
          Optional.of(labelOf(names.get(row))),
          names,
          k -> k == self ? Double.POSITIVE_INFINITY : matrix.get(self, k));
    }
    return finish(names);
  }

  private void vote(
      String name, Optional<String> actual, List<String> names, IntToDoubleFunction distance) {
    List<Integer> nearest =
        IntStream.range(0, names.size())
            .filter(k -> Double.isFinite(distance.applyAsDouble(k)))
            .filter(k -> !inOneGroup(name, names.get(k)))
            .filter(k -> still.contains(name) == still.contains(names.get(k)))
            .boxed()
            .sorted(comparingDouble(distance::applyAsDouble))
            .limit(options.neighbours())
            .toList();
    if (nearest.isEmpty()) {
      job.leaveOut(
          name,
          still.contains(name)
              ? "it never moves, and all its possible neighbours do"
              : "it has no neighbour outside its group that a warp can reach");
      return;
    }
    List<String> votes = nearest.stream().map(k -> labelOf(names.get(k))).toList();
    List<Integer> counts = votes.stream().map(it -> Collections.frequency(votes, it)).toList();
    int place = counts.indexOf(Collections.max(counts));
    int winner = nearest.get(place);
    predictions.add(
        new Prediction(
            name, votes.get(place), actual, names.get(winner), distance.applyAsDouble(winner)));
  }

  private boolean inOneGroup(String one, String other) {
    String group = options.groups().get(one);
    return group != null && group.equals(options.groups().get(other));
  }

  private String labelOf(String name) {
    return Objects.requireNonNull(labels.get(name));
  }

  private Classification finish(List<String> names) {
    if (predictions.isEmpty()) {
      throw job.tooFew(Note.of("there is nothing to classify"));
    }
    return new Classification(
        job, names.stream().map(this::labelOf).distinct().sorted().toList(), predictions);
  }
}
