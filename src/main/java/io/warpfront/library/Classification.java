package io.warpfront.library;

import io.warpfront.library.internal.job.Job;
import java.util.List;
import java.util.OptionalDouble;

/** The labels that some items got from their neighbours. */
public final class Classification extends Result {
  private final List<String> labels;
  private final List<Prediction> predictions;

  Classification(Job job, List<String> labels, List<Prediction> predictions) {
    super(job);
    this.labels = labels;
    this.predictions = List.copyOf(predictions);
  }

  /** One for each item that was not left out, in order. */
  public List<Prediction> predictions() {
    return predictions;
  }

  /** The labels that could be given, sorted. */
  public List<String> labels() {
    return labels;
  }

  /** The share of predictions that are right; empty if the items had no labels of their own. */
  public OptionalDouble accuracy() {
    return predictions.stream()
        .filter(it -> it.actual().isPresent())
        .mapToInt(it -> it.actual().get().equals(it.label()) ? 1 : 0)
        .average();
  }

  /** An entry of the confusion table: how many items with one label were given another. */
  public int count(String actual, String predicted) {
    return (int)
        predictions.stream()
            .filter(it -> it.label().equals(predicted))
            .filter(it -> it.actual().filter(actual::equals).isPresent())
            .count();
  }
}
