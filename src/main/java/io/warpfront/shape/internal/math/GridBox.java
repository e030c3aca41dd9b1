package io.warpfront.shape.internal.math;

import io.warpfront.curve.Curve;
import io.warpfront.curve.Landmark;
import io.warpfront.curve.LandmarkSpace;
import io.warpfront.curve.Warp;
import io.warpfront.curve.internal.Srv;
import io.warpfront.engine.internal.Ends;
import io.warpfront.engine.internal.Problem;
import io.warpfront.engine.internal.Pull;
import java.util.List;

/** The nodes of the grid from the start of a stretch to its end. */
public record GridBox(int fromA, int fromB, int toA, int toB) {
  /** That of a warp that starts and ends on nodes. */
  public static GridBox around(Warp warp) {
    return new GridBox(
        (int) warp.a(0), (int) warp.b(0), (int) Warps.lastA(warp), (int) Warps.lastB(warp));
  }

  /**
   * The search for the warp between these two corners, which it counts from the first. The whole
   * must have no band, and its landmarks must be measured in B's time alone.
   */
  public Problem cutFrom(Problem whole) {
    // Landmarks elsewhere keep their indices, by which errors name them, and have no effect.
    List<Landmark> landmarks =
        whole.pull().landmarks().stream()
            .map(
                mark ->
                    holds(mark)
                        ? new Landmark(
                            mark.a() - fromA, mark.b() - fromB, mark.weight(), mark.within())
                        : Landmark.of(0, 0).withWeight(0))
            .toList();
    double lambda = whole.pull().lambda() * Math.pow((double) (toB - fromB) / whole.m(), 2);
    return whole
        .withCurves(Srv.of(ofA(whole.a().curve())), Srv.of(ofB(whole.b().curve())))
        .withEnds(Ends.PINNED)
        .withPull(Pull.of(landmarks, lambda, false, LandmarkSpace.TIME));
  }

  public boolean holds(Landmark mark) {
    return distanceTo(mark) == 0;
  }

  /** The samples of A plus those of B by which a landmark lies outside. */
  public double distanceTo(Landmark mark) {
    return Math.max(0, Math.max(fromA - mark.a(), mark.a() - toA))
        + Math.max(0, Math.max(fromB - mark.b(), mark.b() - toB));
  }

  public GridBox including(Landmark mark) {
    return new GridBox(
        Math.min(fromA, (int) mark.a()),
        Math.min(fromB, (int) mark.b()),
        Math.max(toA, (int) Math.ceil(mark.a())),
        Math.max(toB, (int) Math.ceil(mark.b())));
  }

  /** This box, cut so that it ends before another starts. */
  public GridBox before(GridBox next) {
    return new GridBox(fromA, fromB, Math.min(toA, next.fromA - 1), Math.min(toB, next.fromB - 1));
  }

  /** This box, cut so that it starts after another ends. */
  public GridBox after(GridBox last) {
    return new GridBox(Math.max(fromA, last.toA + 1), Math.max(fromB, last.toB + 1), toA, toB);
  }

  /** The box with A and B exchanged. */
  public GridBox swapped() {
    return new GridBox(fromB, fromA, toB, toA);
  }

  /** A warp of that search, in the positions of the whole grid. */
  public Warp place(Warp warp) {
    return Warps.map(warp, a -> fromA + a, b -> fromB + b);
  }

  /** The length of A plus that of B within the box. */
  public double lengthIn(Problem whole) {
    return ofA(whole.a().curve()).length() + ofB(whole.b().curve()).length();
  }

  public Curve ofA(Curve whole) {
    return part(whole, fromA, toA);
  }

  public Curve ofB(Curve whole) {
    return part(whole, fromB, toB);
  }

  private static Curve part(Curve whole, int from, int to) {
    return to - from == whole.samples() - 1 ? whole : whole.crop(from, to);
  }
}
