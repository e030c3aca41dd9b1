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
import java.util.List;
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
        + define("CHAINS", layout.chains() ? 1 : 0)
        + file("layout.cl")
        + straightLine(layout)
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
   * of the same height. A lone one takes each step soon after its parents, and beside its mirror
   * image, so that two sums are always under way. Only AVX-512 has the registers to sum ahead.
   */
  private static String straightLine(Layout layout) {
    int lanes = layout.shape().lanes();
    List<Step> steps = new ArrayList<>();
    if (lanes == 1) {
      steps.addAll(Step.within(layout.window()));
      steps.sort(Comparator.comparingInt(Step::u).thenComparingInt(step -> -step.v()));
    } else {
      steps.add(Step.cut(1, 1));
      addBetween(Step.cut(1, 1), Step.cut(0, 1), layout.window(), steps);
    }
    StepCode code = lanes == 16 ? new StepCode(steps, 4, 8) : new StepCode(steps, 0, 2);
    return define("SUMS", code.sums())
        + define("FOR_EACH_STEP(FETCH, ADD, WEIGH, DO)", String.join(" \\\n  ", code.lines()))
        + array(
            "floats tickWeight",
            steps.stream().map(step -> "(floats)" + literal(1 / Math.sqrt(step.u() * step.v()))));
  }

  /** Walks the Stern–Brocot tree between two neighbours in slope. */
  private static void addBetween(Step nearer, Step further, int window, List<Step> steps) {
    if (nearer.v() + further.v() <= window) {
      Step child = Step.cut(nearer.u() + further.u(), nearer.v() + further.v());
      steps.add(child);
      steps.add(Step.cut(child.v(), child.u()));
      addBetween(nearer, child, window, steps);
      addBetween(child, further, window, steps);
    }
  }

  private static String literal(double value) {
    return (float) value + "f";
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
}
