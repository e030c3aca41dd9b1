package io.warpfront.cli.summary;

import io.warpfront.cli.print.Console;
import io.warpfront.cli.print.Table;
import io.warpfront.cli.print.Text;
import io.warpfront.format.internal.Json;
import io.warpfront.library.Classification;
import io.warpfront.library.Prediction;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/** A classification, for people and for scripts. */
public final class ClassifySummary {
  private ClassifySummary() {}

  /** The labels given; or after leaving one out, the accuracy, the confusion and the mistakes. */
  public static void print(Classification result, Console console) {
    if (result.accuracy().isEmpty()) {
      Table table = new Table("File", "Label", "Neighbour", "Distance");
      result
          .predictions()
          .forEach(it -> table.row(it.name(), it.label(), it.neighbour(), it.distance()));
      console.print(table);
      return;
    }
    List<Prediction> wrong = result.predictions().stream().filter(it -> !isRight(it)).toList();
    int all = result.predictions().size();
    console.line(
        "Leave-one-out accuracy %.1f%%: %d of %d right",
        100 * result.accuracy().getAsDouble(), all - wrong.size(), all);
    console.printApart(confusionTable(result));
    if (!wrong.isEmpty()) {
      Table table = new Table("Mistaken", "Label", "Taken for", "Neighbour", "Distance");
      for (Prediction it : wrong) {
        table.row(it.name(), it.actual().orElseThrow(), it.label(), it.neighbour(), it.distance());
      }
      console.printApart(table);
    }
  }

  public static Json json(Classification result) {
    Json json = new Json();
    if (result.accuracy().isPresent()) {
      json.put("accuracy", result.accuracy().getAsDouble())
          .put("correct", result.predictions().stream().filter(ClassifySummary::isRight).count())
          .put("total", result.predictions().size())
          .put("confusion", confusion(result));
    }
    return json.put(
        "predictions", result.predictions().stream().map(ClassifySummary::json).toList());
  }

  private static Json json(Prediction prediction) {
    Json json = new Json().put("file", prediction.name()).put("label", prediction.label());
    prediction.actual().ifPresent(actual -> json.put("actual", actual));
    return json.put("neighbour", prediction.neighbour()).put("distance", prediction.distance());
  }

  private static boolean isRight(Prediction prediction) {
    return prediction.actual().filter(prediction.label()::equals).isPresent();
  }

  private static Map<String, Map<String, Integer>> confusion(Classification result) {
    Map<String, Map<String, Integer>> rows = new LinkedHashMap<>();
    for (String actual : result.labels()) {
      Map<String, Integer> row = new LinkedHashMap<>();
      result.labels().forEach(given -> row.put(given, result.count(actual, given)));
      rows.put(actual, row);
    }
    return rows;
  }

  private static Table confusionTable(Classification result) {
    Table table =
        new Table(
            Stream.concat(Stream.of("Label \\ taken for"), result.labels().stream())
                .map(Text::printable)
                .toArray(String[]::new));
    confusion(result)
        .forEach(
            (label, row) ->
                table.row(Stream.concat(Stream.of(label), row.values().stream()).toArray()));
    return table;
  }
}
