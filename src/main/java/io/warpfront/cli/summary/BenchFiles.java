package io.warpfront.cli.summary;

import com.fasterxml.jackson.core.JsonLocation;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import io.warpfront.cli.print.Text;
import io.warpfront.curve.InputException;
import io.warpfront.engine.EngineKind;
import io.warpfront.engine.internal.bench.Breakdown;
import io.warpfront.engine.internal.bench.Case;
import io.warpfront.engine.internal.bench.Measurement;
import io.warpfront.engine.internal.bench.Series;
import io.warpfront.engine.internal.bench.Workload;
import io.warpfront.format.internal.FileErrors;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import java.util.function.Predicate;

/** Reads back what {@code bench --json} printed, also in earlier versions. */
public final class BenchFiles {
  private static final String REMEDY = "; save one with 'warpfront bench --json > FILE.json'";

  private final Path file;

  private BenchFiles(Path file) {
    this.file = file;
  }

  /** A file's series, each with the file's name before that of its device. */
  public static List<Series> read(Path file) {
    BenchFiles reader = new BenchFiles(file);
    try (InputStream in = Files.newInputStream(file)) {
      return reader.list(new ObjectMapper().readTree(in), "results", reader::series);
    } catch (JsonProcessingException e) {
      JsonLocation at = e.getLocation();
      String line = at == null ? "" : ", line " + at.getLineNr();
      throw new InputException(file + line + ": this is not the JSON of a benchmark" + REMEDY, e);
    } catch (IOException e) {
      throw FileErrors.unreadable(file, e);
    }
  }

  private Series series(JsonNode node) {
    return new Series(
        constant(node, "engine", EngineKind.values()),
        field(node, "device", JsonNode::isTextual).asText() + " (" + file + ")",
        positive(node, "peakMultiplyAddsPerSecond"),
        list(node, "cases", this::measurement),
        node.has("workloads") ? list(node, "workloads", this::breakdown) : List.of(),
        List.of());
  }

  private Measurement measurement(JsonNode node) {
    Case size = new Case(whole(node, "frames"), whole(node, "channels"), whole(node, "window"));
    return new Measurement(size, positive(node, "seconds"), isCorrect(node));
  }

  private Breakdown breakdown(JsonNode node) {
    Workload.Task task = constant(node, "task", Workload.Task.values());
    JsonNode seconds = node.path("seconds");
    return new Breakdown(
        new Workload(task, whole(node, "frames"), whole(node, "pairs")),
        seconds(seconds, "kernels"),
        seconds(seconds, "transfers"),
        seconds(seconds, "host"),
        seconds(seconds, "refine"),
        isCorrect(node));
  }

  private <T> List<T> list(JsonNode node, String name, Function<JsonNode, T> item) {
    List<T> items = new ArrayList<>();
    field(node, name, JsonNode::isArray).forEach(each -> items.add(item.apply(each)));
    return items;
  }

  private <E extends Enum<E>> E constant(JsonNode node, String name, E[] constants) {
    return Arrays.stream(constants)
        .filter(constant -> Text.name(constant).equals(node.path(name).asText()))
        .findFirst()
        .orElseThrow(() -> lacks(name));
  }

  private boolean isCorrect(JsonNode node) {
    return field(node, "correct", JsonNode::isBoolean).asBoolean();
  }

  private int whole(JsonNode node, String name) {
    return field(node, name, value -> value.isInt() && value.asInt() > 0).asInt();
  }

  private double positive(JsonNode node, String name) {
    return field(node, name, value -> value.isNumber() && value.asDouble() > 0).asDouble();
  }

  private double seconds(JsonNode node, String name) {
    return field(node, name, value -> value.isNumber() && value.asDouble() >= 0).asDouble();
  }

  private JsonNode field(JsonNode node, String name, Predicate<JsonNode> isValid) {
    if (!isValid.test(node.path(name))) {
      throw lacks(name);
    }
    return node.path(name);
  }

  private InputException lacks(String name) {
    return new InputException(
        file + ": this is not a benchmark's result, since it has no valid '" + name + "'" + REMEDY);
  }
}
