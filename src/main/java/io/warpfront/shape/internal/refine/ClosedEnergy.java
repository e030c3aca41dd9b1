package io.warpfront.shape.internal.refine;

import io.warpfront.curve.internal.Srv;
import io.warpfront.engine.internal.Bend;
import io.warpfront.shape.internal.geodesic.ClosedPath;
import io.warpfront.shape.internal.math.Vectors;

/**
 * The squared length of the geodesic among closed curves from A to B∘φ.
 *
 * <p>The path is optimal, so its inner nodes do not enter the gradient: with respect to the end q
 * that is twice the end velocity v. This is also the gradient of the chord from q − v to q.
 *
 * @param chord with a span of 1
 */
record ClosedEnergy(ChordEnergy chord) implements WarpEnergy {
  private static final int STEPS = 6;

  @Override
  public double add(double[] phi, double[] gradient, BandMatrix curvature) {
    double[] end = Srv.of(chord.b().sample(phi)).toArray();
    ClosedPath path =
        ClosedPath.projected(chord.target(phi.length - 1), end, chord.b().channels(), STEPS)
            .straightened();
    new ChordEnergy(
            ChordEnergy.Target.stored(Vectors.plus(end, -1, path.endVelocity())),
            1,
            chord.b(),
            chord.softening(),
            Bend.NONE)
        .add(phi, gradient, curvature);
    return path.energy();
  }
}
