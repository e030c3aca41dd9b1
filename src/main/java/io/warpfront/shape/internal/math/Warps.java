package io.warpfront.shape.internal.math;

import io.warpfront.curve.InputException;
import io.warpfront.curve.Warp;
import io.warpfront.curve.internal.Pieces;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

/** Small operations on warps. */
public final class Warps {
  /** Positions closer than this many samples are one position. */
  public static final double SAME_POSITION = 1e-7;

  private Warps() {}

  /** Hears of each piece of a warp that lies inside one cell of the grid. */
  public interface PieceVisitor {
    /** A piece of dx by dy in the cell of A's segment i and B's segment j; weight = sqrt(dx·dy). */
    void visit(int i, int j, double weight);
  }

  /** The warp with its nodes moved by an increasing map of each axis. */
  public static Warp map(Warp warp, DoubleUnaryOperator ofA, DoubleUnaryOperator ofB) {
    double[] a = new double[warp.size()];
    double[] b = new double[warp.size()];
    Arrays.setAll(a, node -> ofA.applyAsDouble(warp.a(node)));
    Arrays.setAll(b, node -> ofB.applyAsDouble(warp.b(node)));
    return Warp.of(a, b);
  }

  public static double lastA(Warp warp) {
    return warp.a(warp.size() - 1);
  }

  public static double lastB(Warp warp) {
    return warp.b(warp.size() - 1);
  }

  /** The uniform warp between a warp's two ends. */
  public static Warp straight(Warp warp) {
    return Warp.of(new double[] {warp.a(0), lastA(warp)}, new double[] {warp.b(0), lastB(warp)});
  }

  /** One warp through the nodes of several, each of which starts after the last has ended. */
  public static Warp joined(List<Warp> warps) {
    return Warp.of(
        warps.stream().flatMapToDouble(Warps::nodes).toArray(),
        warps.stream().map(Warp::inverse).flatMapToDouble(Warps::nodes).toArray());
  }

  public static double[] at(Warp warp, double[] positions) {
    double[] reached = new double[positions.length];
    Pieces.forEachIndex(positions.length, k -> reached[k] = warp.at(positions[k]));
    return reached;
  }

  /** The positions in A, in order, at which a warp from one sample to another meets a grid line. */
  public static double[] crossings(Warp warp) {

    return withSamples(
        warp,
        IntStream.rangeClosed((int) Math.ceil(warp.b(0)), (int) Math.floor(lastB(warp)))
            .mapToDouble(warp.inverse()::at));
  }

  /** The samples of A that a warp spans, and those further positions between them, in order. */
  public static double[] withSamples(Warp warp, DoubleStream further) {
    int from = (int) Math.round(warp.a(0));
    int to = (int) Math.round(lastA(warp));
    double[] sorted =
        DoubleStream.concat(
                IntStream.rangeClosed(from, to).asDoubleStream(),
                further.filter(
                    x -> x > from && x < to && Math.abs(x - Math.rint(x)) > SAME_POSITION))
            .sorted()
            .toArray();
    int kept = 1;
    for (int k = 1; k < sorted.length; k++) {
      if (sorted[k] - sorted[kept - 1] > SAME_POSITION) {
        sorted[kept++] = sorted[k];
      }
    }
    return Arrays.copyOf(sorted, kept);
  }

  /** Cuts a warp from one node of the grid to another at every grid line. */
  public static void forEachPiece(Warp warp, PieceVisitor visitor) {
    double[] a = crossings(warp);
    double[] b = at(warp, a);
    for (int k = 1; k < a.length; k++) {
      visitor.visit(
          (int) ((a[k - 1] + a[k]) / 2),
          (int) ((b[k - 1] + b[k]) / 2),
          Math.sqrt((a[k] - a[k - 1]) * (b[k] - b[k - 1])));
    }
  }

  /**
   * The timings of a blend: each input's warp from the frames of the first that all of them cover.
   *
   * @param warps from the first input to each other one; with free ends they cover different frames
   * @param first what an error calls the first input
   */
  public static List<Warp> overCommonSpan(List<Warp> warps, String first) {
    double from = warps.stream().mapToDouble(warp -> warp.a(0)).max().orElseThrow();
    double to = warps.stream().mapToDouble(Warps::lastA).min().orElseThrow();
    if (to - from < 1 - SAME_POSITION) {
      throw new InputException("no stretch of " + first + " is shared by all the others");
    }
    double[] span = {from, to};
    List<Warp> timings = new ArrayList<>(List.of(Warp.of(span, span)));
    for (Warp warp : warps) {
      timings.add(warp.a(0) == from && lastA(warp) == to ? warp : cropped(warp, from, to));
    }
    return timings;
  }

  private static Warp cropped(Warp warp, double from, double to) {
    DoubleStream inner =
        nodes(warp).filter(a -> a > from + SAME_POSITION && a < to - SAME_POSITION);
    double[] nodes = DoubleStream.concat(inner, DoubleStream.of(from, to)).sorted().toArray();
    return Warp.of(nodes, at(warp, nodes));
  }

  /** The places of a warp's nodes in A. */
  public static DoubleStream nodes(Warp warp) {
    return IntStream.range(0, warp.size()).mapToDouble(warp::a);
  }
}
