package io.warpfront.shape.internal.refine;

import io.warpfront.curve.Curve;
import io.warpfront.curve.Landmark;
import io.warpfront.curve.LandmarkSpace;
import io.warpfront.curve.Warp;
import io.warpfront.curve.internal.CurveArrays;
import io.warpfront.engine.internal.Problem;
import io.warpfront.engine.internal.Pull;
import io.warpfront.shape.internal.math.Polygons;
import io.warpfront.shape.internal.math.Warps;
import java.util.ArrayList;
import java.util.List;

/**
 * A hard bound in the form least ≤ φ(position) ≤ most, which every kind of bound can take. One on
 * φ⁻¹(b), from x to y, says φ(x) ≤ b ≤ φ(y). One in curve space keeps the stretch of the curve that
 * the grid warp chose.
 *
 * @param landmark the index of the landmark that it comes from
 */
public record HardBound(int landmark, double position, double least, double most) {
  private static final double OPEN = Double.POSITIVE_INFINITY;

  private record Interval(double from, double to) {}

  static List<HardBound> all(Problem problem, Warp grid) {
    Pull pull = problem.pull();
    List<HardBound> hardBounds = new ArrayList<>();
    for (int index = 0; index < pull.landmarks().size(); index++) {
      Landmark mark = pull.landmarks().get(index);
      if (!mark.isHard()) {
        continue;
      }
      Interval inB = allowed(pull, problem.b().curve(), mark.b(), grid.at(mark.a()), mark.within());
      hardBounds.add(new HardBound(index, mark.a(), inB.from(), inB.to()));
      if (pull.symmetric()) {
        double bound =
            mark.within() * (pull.space() == LandmarkSpace.TIME ? pull.inverseBoundScale() : 1);
        Interval inA =
            allowed(pull, problem.a().curve(), mark.a(), grid.inverse().at(mark.b()), bound);
        new HardBound(index, inA.from(), -OPEN, mark.b()).addOnFirstLap(problem, grid, hardBounds);
        new HardBound(index, inA.to(), mark.b(), OPEN).addOnFirstLap(problem, grid, hardBounds);
      }
    }
    return hardBounds;
  }

  /**
   * The indices of the landmarks whose bounds the grid warp meets only as the search widens them.
   */
  public static List<Integer> missed(Problem problem, Warp grid) {
    return all(problem, grid).stream()
        .filter(hardBound -> !hardBound.admits(grid))
        .map(HardBound::landmark)
        .distinct()
        .toList();
  }

  private boolean admits(Warp warp) {
    double reached = warp.at(position);
    return reached >= least - Warps.SAME_POSITION && reached <= most + Warps.SAME_POSITION;
  }

  private void addOnFirstLap(Problem problem, Warp grid, List<HardBound> hardBounds) {
    if (position >= grid.a(0) && position <= Warps.lastA(grid)) {
      hardBounds.add(this);
    } else if (problem.pull().circular() && Double.isFinite(position)) {
      double laps = Math.floor(position / problem.n());
      double shift = laps * problem.m();
      hardBounds.add(
          new HardBound(landmark, position - laps * problem.n(), least - shift, most - shift));
    }
  }

  /** The positions around the one reached whose miss is within the bound. */
  private static Interval allowed(
      Pull pull, Curve curve, double target, double reached, double bound) {
    int period = curve.samples() - 1;
    if (pull.space() == LandmarkSpace.CURVE) {
      Ball ball = new Ball(curve, pull.circular(), target, bound * curve.length());
      return new Interval(ball.exit(reached, -1), ball.exit(reached, 1));
    }
    if (pull.circular() && 2 * bound >= period) {
      return new Interval(-OPEN, OPEN);
    }
    double centre =
        pull.circular() ? reached - Math.IEEEremainder(reached - target, period) : target;
    return new Interval(centre - bound, centre + bound);
  }

  private record Ball(Curve curve, boolean closed, double centre, double radius) {
    /** Where the polygon first leaves the ball, walking from a position in one direction. */
    double exit(double from, int direction) {
      double inside = from;
      double next = direction > 0 ? Math.floor(from) + 1 : Math.ceil(from) - 1;
      for (int walked = 0; holds(next); walked++, next += direction) {
        if (walked > curve.samples()) {
          return direction * OPEN;
        }
        inside = next;
      }
      for (int halving = 0; halving < 50; halving++) {
        double middle = (inside + next) / 2;
        if (holds(middle)) {
          inside = middle;
        } else {
          next = middle;
        }
      }
      return inside;
    }

    private boolean holds(double position) {
      double onCurve = closed ? Polygons.wrap(position, curve.samples() - 1) : position;
      return CurveArrays.distance(curve.at(onCurve), curve.at(centre)) <= radius;
    }
  }
}
