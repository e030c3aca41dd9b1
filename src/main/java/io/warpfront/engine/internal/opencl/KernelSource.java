package io.warpfront.engine.internal.opencl;

import io.warpfront.engine.internal.Step;
import io.warpfront.engine.internal.StepTable;
import io.warpfront.engine.internal.packed.KernelShape;
import io.warpfront.engine.internal.packed.Layout;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Assembles the search's program from the files in {@code kernels/} and the window's steps. */
final class KernelSource {
  private KernelSource() {}

  static String of(Layout layout) {
    KernelShape shape = layout.shape();
    return define("WINDOW", layout.window())
        + define("LANES", shape.lanes())
        + define("ITEMS", shape.items())
        + define("VECTORS", shape.vectors())
        + define("HEIGHT", shape.height())
        + define("UNROLL", shape.unroll())
        + file("layout.cl")
        + straightLine(Step.within(layout.window()), shape)
        + arrays(new StepTable(layout.window()))
        + file("products.cl")
        + file("landmarks.cl")
        + file("steps.cl")
        + file("wavefront.cl");
  }

  static String define(String name, Object value) {
    return "#define " + name + " " + value + "\n";
  }

  static String file(String name) {
    try (InputStream in = KernelSource.class.getResourceAsStream("/io/warpfront/kernels/" + name)) {
      byte[] text = Objects.requireNonNull(in, name).readAllBytes();
      return "#line 1 \"" + name + "\"\n" + new String(text, StandardCharsets.UTF_8);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /**
   * The order keeps few values live at a time. Neighbours in slope cross the same cells; adjacent
   * columns also share their scores with the steps of the same height.
   */
  private static String straightLine(List<Step> steps, KernelShape shape) {
    Comparator<Step> order =
        shape.lanes() == 1
            ? Comparator.comparingInt(Step::u).thenComparingInt(Step::v)
            : Comparator.comparingDouble(step -> (double) step.v() / step.u());
    List<Step> sorted = steps.stream().sorted(order).toList();
    return define(
        "FOR_EACH_STEP(DO)",
        IntStream.range(0, sorted.size())
            .mapToObj(k -> "DO(" + k + ", " + arguments(sorted.get(k)) + ")")
            .collect(Collectors.joining(" \\\n  ")));
  }

  private static String arguments(Step step) {
    return step.u() + ", " + step.v() + ", " + score(step);
  }

  /** Cells of equal weight are added first, for processors with adders beside their multipliers. */
  private static String score(Step step) {
    Map<Double, List<String>> cellsByWeight = new LinkedHashMap<>();
    for (Step.Piece piece : step.pieces()) {
      cellsByWeight
          .computeIfAbsent(piece.weight(), weight -> new ArrayList<>())
          .add("PRODUCT(" + piece.rowsBack() + ", " + piece.columnsBack() + ")");
    }
    StringBuilder sum = new StringBuilder("SCORE(" + step.u() + ", " + step.v() + ")");
    cellsByWeight.forEach(
        (weight, cells) ->
            sum.append(" + " + literal(weight) + " * (" + String.join(" + ", cells) + ")"));
    return sum.toString();
  }

  private static String arrays(StepTable table) {
    return define("STEPS", table.size())
        + array("int stepU", IntStream.of(table.u).boxed())
        + array("int stepV", IntStream.of(table.v).boxed())
        + array("int firstPiece", IntStream.of(table.firstPiece).boxed())
        + array("int pieceRow", IntStream.of(table.rowsBack).boxed())
        + array("int pieceColumn", IntStream.of(table.columnsBack).boxed())
        + array("float pieceWeight", Arrays.stream(table.weights).mapToObj(KernelSource::literal));
  }

  private static String array(String declaration, Stream<?> values) {
    return values
        .map(String::valueOf)
        .collect(Collectors.joining(", ", "constant " + declaration + "[] = {", "};\n"));
  }

  private static String literal(double value) {
    return (float) value + "f";
  }
}
