package io.warpfront.shape.internal.math;

import io.warpfront.curve.Curve;
import io.warpfront.curve.Warp;
import io.warpfront.curve.internal.Srv;
import io.warpfront.engine.internal.Problem;

/** The nodes of the grid from the start of a stretch to its end. */
public record GridBox(int fromA, int fromB, int toA, int toB) {
  /** That of a warp that starts and ends on nodes. */
  public static GridBox around(Warp warp) {
    return new GridBox(
        (int) warp.a(0), (int) warp.b(0), (int) Warps.lastA(warp), (int) Warps.lastB(warp));
  }

  /**
   * The search for the warp between these two corners, which it counts from the first. The whole
   * must have no band and no landmarks.
   */
  public Problem cutFrom(Problem whole) {
    return Problem.of(
        Srv.of(ofA(whole.a().curve())), Srv.of(ofB(whole.b().curve())), whole.window());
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
