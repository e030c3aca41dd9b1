package io.warpfront.shape.internal.geodesic;

import io.warpfront.curve.Curve;
import io.warpfront.curve.internal.Srv;
import io.warpfront.shape.Geodesic;
import io.warpfront.shape.internal.math.Polygons;
import io.warpfront.shape.internal.math.Vectors;

/** The path between a geodesic's two ends on which every sample moves in a straight line. */
public record LinearPath(Geodesic ends, double bend) implements Geodesic {
  private static final int MEASURED_STEPS = 32;

  @Override
  public Curve at(double weight) {
    ElasticGeodesic.checkWeight(weight);
    Curve from = ends.at(0);
    return Polygons.like(from, Vectors.between(from.toArray(), ends.at(1).toArray(), weight));
  }

  /** In the elastic metric, like a geodesic's. */
  @Override
  public double length() {
    double length = 0;
    double[] before = Srv.of(at(0)).toArray();
    for (int step = 1; step <= MEASURED_STEPS; step++) {
      double[] after = Srv.of(at((double) step / MEASURED_STEPS)).toArray();
      length += Math.sqrt(BentPair.squaredDistance(before, after, ends.at(0).channels(), bend));
      before = after;
    }
    return length;
  }

  @Override
  public double[] positions() {
    return ends.positions();
  }
}
