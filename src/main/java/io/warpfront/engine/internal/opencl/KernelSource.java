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
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Assembles the search's program from the files in {@code kernels/} and the window's steps. */
final class KernelSource {
  /** A product that goes unused for longer is fetched again, which frees its register. */
  private static final int STEPS_TO_HOLD_A_CELL = 4;

  private KernelSource() {}

  static String of(Layout layout) {
    KernelShape shape = layout.shape();
    return define("WINDOW", layout.window())
        + define("LANES", shape.lanes())
        + define("ITEMS", shape.items())
        + define("VECTORS", shape.vectors())
        + define("HEIGHT", shape.height())
        + define("UNROLL", shape.unroll())
        + define("CHAINS", layout.chains() ? 1 : 0)
        + file("layout.cl")
        + straightLine(Step.within(layout.window()).stream().sorted(order(shape)).toList())
        + arrays(new StepTable(layout.window()))
        + file("products.cl")
        + file("landmarks.cl")
        + file("steps.cl")
        + file("chains.cl")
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
   * The order keeps few values live at a time. Adjacent columns share their scores with the steps
   * of the same height. A lone one goes from the diagonal outwards, first to one side and then to
   * the other, since neighbours in slope cross the same cells.
   */
  private static Comparator<Step> order(KernelShape shape) {
    return shape.lanes() == 1
        ? Comparator.comparingInt(Step::u).thenComparingInt(step -> -step.v())
        : Comparator.comparing((Step step) -> step.u() > step.v())
            .thenComparingDouble(step -> Math.abs(Math.log((double) step.v() / step.u())));
  }

  private static String straightLine(List<Step> steps) {
    List<StepFormula> formulas = steps.stream().map(StepFormula::new).toList();
    List<String> lines = new ArrayList<>();
    Map<String, Integer> lastUses = new HashMap<>();
    for (int k = 0; k < steps.size(); k++) {
      for (String cell : formulas.get(k).cells()) {
        Integer lastUse = lastUses.put(cell, k);
        if (lastUse == null || k - lastUse > STEPS_TO_HOLD_A_CELL) {
          lines.add("FETCH" + cell);
        }
      }
      Step step = steps.get(k);
      lines.add("DO(" + k + ", " + step.u() + ", " + step.v() + ", " + formulas.get(k).sum() + ")");
    }
    return define("FOR_EACH_STEP(FETCH, DO)", String.join(" \\\n  ", lines))
        + array(
            "floats sumWeight",
            formulas.stream().map(formula -> "(floats)" + StepFormula.literal(formula.weight())));
  }

  private static String arrays(StepTable table) {
    return define("STEPS", table.size())
        + array("int stepU", IntStream.of(table.u).boxed())
        + array("int stepV", IntStream.of(table.v).boxed())
        + array("int firstPiece", IntStream.of(table.firstPiece).boxed())
        + array("int pieceRow", IntStream.of(table.rowsBack).boxed())
        + array("int pieceColumn", IntStream.of(table.columnsBack).boxed())
        + array("float pieceWeight", Arrays.stream(table.weights).mapToObj(StepFormula::literal));
  }

  private static String array(String declaration, Stream<?> values) {
    return values
        .map(String::valueOf)
        .collect(Collectors.joining(", ", "constant " + declaration + "[] = {", "};\n"));
  }
}
