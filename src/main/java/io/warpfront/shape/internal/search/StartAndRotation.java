package io.warpfront.shape.internal.search;

import io.warpfront.curve.Curve;
import io.warpfront.curve.Landmark;
import io.warpfront.curve.internal.Srv;
import io.warpfront.engine.internal.Problem;
import io.warpfront.engine.internal.Pull;
import io.warpfront.shape.internal.math.Polygons;
import java.util.List;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.MatrixFeatures_DDRM;
import org.jspecify.annotations.Nullable;

/**
 * What is done to B before a search.
 *
 * @param start the sample of a closed B that meets A's first; 0 for an open one
 * @param rotation null to leave B unturned
 */
public record StartAndRotation(int start, @Nullable DMatrixRMaj rotation) {
  public static final StartAndRotation AS_GIVEN = new StartAndRotation(0, null);

  /** The problem with B restarted and turned, and its landmarks moved along. */
  public Problem apply(Problem problem) {
    if (start == 0 && rotation == null) {
      return problem;
    }
    Curve b = problem.b().curve();
    Pull pull = problem.pull();
    if (start != 0) {
      b = Polygons.restart(b, start);
      pull =
          with(pull, pull.landmarks().stream().map(mark -> restarted(mark, problem.m())).toList());
    }
    if (rotation != null && !MatrixFeatures_DDRM.isIdentity(rotation, 0)) {
      b = Rotations.turn(b, rotation, b.at(0));
    }
    return problem.withCurves(problem.a(), Srv.of(b)).withPull(pull);
  }

  /** B turned about its centroid, with its own first sample. */
  public Curve turn(Curve b) {
    return rotation == null || MatrixFeatures_DDRM.isIdentity(rotation, 0)
        ? b
        : Rotations.turn(b, rotation, Polygons.centroid(b));
  }

  private Landmark restarted(Landmark mark, int m) {
    return new Landmark(mark.a(), Polygons.wrap(mark.b() - start, m), mark.weight(), mark.within());
  }

  static Pull with(Pull pull, List<Landmark> landmarks) {
    return new Pull(
        landmarks,
        pull.lambda(),
        pull.symmetric(),
        pull.space(),
        pull.circular(),
        pull.inverseBoundScale());
  }
}
