package io.warpfront.shape.internal.geodesic;

import io.warpfront.curve.Curve;
import io.warpfront.curve.InputException;
import io.warpfront.curve.internal.Pieces;
import io.warpfront.curve.internal.Srv;
import io.warpfront.engine.internal.Bend;
import io.warpfront.shape.Geodesic;
import io.warpfront.shape.internal.math.Polygons;
import io.warpfront.shape.internal.math.Vectors;
import java.util.function.BiFunction;
import org.jspecify.annotations.Nullable;

/**
 * The geodesic between two polygons whose samples correspond. Between open ones it is the straight
 * line of their square-root velocities, unrolled as {@link BentPair} says. The first point moves on
 * a straight line too.
 */
public final class ElasticGeodesic implements Geodesic {
  private static final int CLOSED_STEPS = 32;

  private final Curve from;
  private final Curve to;
  private final double[] positions;
  private final double bend;
  private final @Nullable ClosedPath closedPath;

  public ElasticGeodesic(Curve from, Curve to, double[] positions, boolean closed, double bend) {
    this.bend = bendOf(from, bend);
    this.from = from;
    this.to = Polygons.withRateOf(from, to);
    this.positions = positions;
    this.closedPath =
        closed
            ? ClosedPath.projected(srv(from), srv(to), from.channels(), CLOSED_STEPS).straightened()
            : null;
  }

  @Override
  public Curve at(double weight) {
    checkWeight(weight);
    if (weight == 0 || weight == 1) {
      return weight == 0 ? from : to;
    }
    double[] srv =
        closedPath == null
            ? BentPair.between(srv(from), srv(to), from.channels(), bend, weight)
            : closedPath.at(weight);
    double[] first = Vectors.between(from.at(0), to.at(0), weight);
    return Polygons.like(from, Closure.integrate(srv, first));
  }

  public static void checkWeight(double weight) {
    if (!(weight >= 0 && weight <= 1)) {
      throw new InputException("the weight must be from 0 to 1, but is " + weight);
    }
  }

  @Override
  public double length() {
    return closedPath == null ? openLength(from, to::crop, bend) : closedPath.length();
  }

  /**
   * The length of the geodesic to an open curve that comes in stretches, each from one sample to
   * another, so that no copy of a long curve is ever whole in memory.
   */
  public static double openLength(Curve from, BiFunction<Integer, Integer, Curve> to, double bend) {
    return Math.sqrt(
        Pieces.sum(
            from.samples() - 1,
            (first, end) ->
                BentPair.squaredDistance(
                    srv(from.crop(first, end)),
                    srv(to.apply(first, end)),
                    from.channels(),
                    bendOf(from, bend))));
  }

  /** A single channel cannot turn, so its only way to reverse is through 0, as without a bend. */
  private static double bendOf(Curve curve, double bend) {
    return curve.channels() > 1 ? bend : Bend.NONE;
  }

  private static double[] srv(Curve curve) {
    return Srv.of(curve).toArray();
  }

  @Override
  public double[] positions() {
    return positions.clone();
  }
}
