package io.warpfront.shape.internal;

import io.warpfront.curve.Warp;
import io.warpfront.engine.Progress;
import io.warpfront.engine.internal.Ends;
import io.warpfront.engine.internal.Energy;
import io.warpfront.engine.internal.Problem;
import io.warpfront.engine.internal.Pull;
import io.warpfront.engine.internal.Solution;
import io.warpfront.shape.internal.math.GridBox;
import io.warpfront.shape.internal.math.Warps;
import io.warpfront.shape.internal.search.Searches;
import java.util.Arrays;
import java.util.Optional;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Takes the overshoot out of free ends. Rushing through surplus motion at the steepest slope costs
 * only about 0.4 of its length, which is less than leaving it out, so the optimum reaches beyond
 * what is shared. Each end is therefore searched again, with a skip cost just above the stretch's
 * own score.
 */
final class SettledEnds {
  /** The most by which the motion at an end may lie above the stretch's score. */
  private static final double MARGIN = 0.1;

  /**
   * The least. A near copy gets a margin of twice its score and this, or smooth motion would still
   * overshoot.
   */
  private static final double LEAST_MARGIN = 0.002;

  /** The samples of either curve, from an end inwards, that are searched again. */
  private static final int REACH = 400;

  /** Each round lowers the score, by which the next is stricter. */
  private static final int ROUNDS = 4;

  private final Problem whole;
  private final Searches searches;

  private SettledEnds(Problem whole, Searches searches) {
    this.whole = whole;
    this.searches = searches;
  }

  /** The solution with settled ends. Its energy stays that of the optimum. */
  static Solution of(Problem whole, Solution optimum, Searches searches) {
    if (whole.ends().isPinned() || optimum.isEmpty() || Double.isFinite(whole.band())) {
      return optimum;
    }
    SettledEnds ends = new SettledEnds(whole, searches);
    Warp warp = optimum.warp();
    double elastic = optimum.elastic();
    for (int round = 0; round < ROUNDS; round++) {
      double score = elastic / GridBox.around(warp).lengthIn(whole);
      double skipCost = score + Math.min(MARGIN, 2 * score + LEAST_MARGIN);
      if (!(skipCost < whole.ends().skipCostA())) {
        break;
      }
      Warp settled = ends.end(ends.start(warp, skipCost), skipCost);
      if (GridBox.around(settled).equals(GridBox.around(warp))) {
        break;
      }
      warp = settled;
      elastic = Energy.elastic(whole.a(), whole.b(), whole.bend(), warp);
    }
    return new Solution(Optional.of(warp), elastic, optimum.energy(), optimum.touchesBand());
  }

  private Warp start(Warp warp, double skipCost) {
    GridBox all = GridBox.around(warp);
    double limit = landmarks(warp).min().orElse(all.toA());
    int inner =
        (int)
            Math.min(
                limit,
                Math.max(
                    all.fromA() + REACH,
                    warp.inverse().at(Math.min(all.toB(), all.fromB() + REACH))));
    GridBox box =
        new GridBox(
            all.fromA(),
            all.fromB(),
            Math.min(inner, all.toA()),
            (int) warp.at(Math.min(inner, all.toA())));
    return search(box, skipCost)
        .filter(found -> found.a(0) == 0 || found.b(0) == 0)
        .flatMap(
            found ->
                meetings(found, warp).min().stream()
                    .mapToObj(a -> spliced(found, a, warp))
                    .findFirst())
        .orElse(warp);
  }

  private Warp end(Warp warp, double skipCost) {
    GridBox all = GridBox.around(warp);
    double limit = landmarks(warp).max().orElse(all.fromA());
    int inner =
        (int)
            Math.ceil(
                Math.max(
                    limit,
                    Math.min(
                        all.toA() - REACH,
                        warp.inverse().at(Math.max(all.fromB(), all.toB() - REACH)))));
    GridBox box =
        new GridBox(
            Math.max(inner, all.fromA()),
            (int) Math.ceil(warp.at(Math.max(inner, all.fromA()))),
            all.toA(),
            all.toB());
    return search(box, skipCost)
        .filter(found -> Warps.lastA(found) == whole.n() || Warps.lastB(found) == whole.m())
        .flatMap(
            found ->
                meetings(found, warp).max().stream()
                    .mapToObj(a -> spliced(warp, a, found))
                    .findFirst())
        .orElse(warp);
  }

  /**
   * Where in A the landmarks lie, by either of their frames. No search passes one, so they stay
   * inside.
   */
  private DoubleStream landmarks(Warp warp) {
    Warp back = warp.inverse();
    return whole.pull().landmarks().stream()
        .flatMapToDouble(mark -> DoubleStream.of(mark.a(), back.at(mark.b())));
  }

  private Optional<Warp> search(GridBox box, double skipCost) {
    if (box.toA() <= box.fromA() || box.toB() <= box.fromB()) {
      return Optional.empty();
    }
    Problem part = box.cutFrom(whole).withPull(Pull.NONE).withEnds(Ends.free(skipCost));
    return searches.solve(part, Progress.NONE).path().map(box::place);
  }

  /** The positions in A of those nodes of a new path that lie on the old one. */
  private static DoubleStream meetings(Warp found, Warp old) {
    return IntStream.range(0, found.size())
        .filter(k -> Math.abs(old.at(found.a(k)) - found.b(k)) < Warps.SAME_POSITION)
        .mapToDouble(found::a);
  }

  /** One path up to a position in A at which they meet, and the other from there. */
  private static Warp spliced(Warp before, double meeting, Warp after) {
    double[] nodes =
        Stream.of(
                Warps.nodes(before).filter(a -> a < meeting),
                DoubleStream.of(meeting),
                Warps.nodes(after).filter(a -> a > meeting))
            .flatMapToDouble(part -> part)
            .toArray();
    return nodes.length < 2
        ? before
        : Warp.of(
            nodes,
            Arrays.stream(nodes)
                .map(a -> Math.rint((a < meeting ? before : after).at(a)))
                .toArray());
  }
}
