package io.warpfront.shape.internal.refine;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.warpfront.curve.Curve;
import io.warpfront.curve.Landmark;
import io.warpfront.curve.LandmarkSpace;
import io.warpfront.curve.internal.Srv;
import io.warpfront.engine.Progress;
import io.warpfront.engine.internal.Problem;
import io.warpfront.engine.internal.Pull;
import io.warpfront.engine.internal.choice.Engines;
import io.warpfront.shape.Descent;
import io.warpfront.shape.Shapes;
import io.warpfront.shape.internal.math.Polygons;
import io.warpfront.shape.internal.math.Vectors;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;

/** Holds every gradient of refinement to central differences. */
class GradientTest {
  private static final double STEP = 1e-6;
  private static final double[] BENDS = {0.5, 1, 2};

  @Property(tries = 120, seed = "41")
  void gradientsAgreeWithCentralDifferences(
      @ForAll long seed,
      @ForAll boolean closed,
      @ForAll boolean symmetric,
      @ForAll boolean hard,
      @ForAll LandmarkSpace space,
      @ForAll Descent descent) {
    Random random = new Random(seed);
    int channels = 2 + random.nextInt(3);
    Srv a = curve(random, channels, closed);
    Srv b = curve(random, channels, closed);
    List<Landmark> landmarks = new ArrayList<>();
    for (double share : new double[] {0.05, 0.6}) {
      Landmark mark =
          Landmark.of((share + 0.1 * random.nextDouble()) * a.segments(), share * b.segments());
      double within = space == LandmarkSpace.TIME ? 2 : 0.2;
      landmarks.add((hard ? mark.withBound(within) : mark).withWeight(0.5 + random.nextDouble()));
    }
    Problem problem =
        new Problem(a, b, 3, 3, new Pull(landmarks, 30, symmetric, space, closed, 1))
            .withBend(closed ? 1 : BENDS[random.nextInt(BENDS.length)]);
    Refiner refiner = new Refiner(problem, Engines.cpu().solve(problem, Progress.NONE).value());
    WarpUnknowns unknowns = WarpUnknowns.of(descent, refiner.knots, b.segments());
    double[] x = unknowns.fromWarp(wayward(random, refiner.knots, b.segments(), closed));

    assertGradient(refiner.energy(true), unknowns, x, closed, random);
    assertThat(refiner.constraints.penalty(3).value(unknowns.toWarp(x))).isPositive();
    assertGradient(refiner.constraints.penalty(3), unknowns, x, closed, random);
  }

  private static Srv curve(Random random, int channels, boolean closed) {
    Curve curve =
        Shapes.sample(14 + random.nextInt(6), Shapes.wiggle(random.nextLong(), channels, closed));
    return Srv.of((closed ? Polygons.close(curve) : curve).withRate(100));
  }

  /** An increasing warp that breaks the slope window, and some other limits. */
  private static double[] wayward(Random random, Knots knots, int m, boolean closed) {
    double[] phi = new double[knots.size()];
    for (int k = 1; k < phi.length; k++) {
      phi[k] = phi[k - 1] + knots.width(k - 1) * (k == 3 ? 0.1 : 0.3 + 2 * random.nextDouble());
    }
    double start = closed ? 3 * random.nextGaussian() : 0;
    double total = phi[phi.length - 1];
    return Arrays.stream(phi).map(value -> start + value * m / total).toArray();
  }

  private static void assertGradient(
      WarpEnergy energy, WarpUnknowns unknowns, double[] x, boolean closed, Random random) {
    double[] byPhi = new double[x.length];
    energy.add(unknowns.toWarp(x), byPhi, new BandMatrix(x.length));
    double[] gradient = unknowns.pullBack(x, byPhi);
    double size = Math.sqrt(Vectors.dot(gradient, gradient));
    for (int trial = 0; trial < 3; trial++) {
      double[] direction = random.doubles(x.length, -1, 1).toArray();
      // The ends of an open warp stay put, and those of a closed one move alike.
      direction[0] = closed ? direction[0] : 0;
      direction[x.length - 1] = direction[0];
      DoubleUnaryOperator along = t -> energy.value(unknowns.toWarp(Vectors.plus(x, t, direction)));
      // Of fourth order, because a landmark next to a sample makes a very short interval.
      double difference = (4 * central(along, STEP) - central(along, 2 * STEP)) / 3;
      assertThat(Vectors.dot(gradient, direction)).isCloseTo(difference, within(1e-5 * size));
    }
  }

  private static double central(DoubleUnaryOperator function, double step) {
    return (function.applyAsDouble(step) - function.applyAsDouble(-step)) / (2 * step);
  }

  @Test
  void theBandSolverInvertsItsMatrix() {
    Random random = new Random(2);
    int size = 9;
    double[] x = random.doubles(size).toArray();
    double[] right = x.clone();
    BandMatrix matrix = new BandMatrix(size);
    IntStream.range(0, size).forEach(k -> matrix.addDiagonal(k, 1));
    for (int k = 0; k < size - 2; k++) {
      double[] v = new double[size];
      System.arraycopy(random.doubles(3, -2, 2).toArray(), 0, v, k, 3);
      matrix.addSquare(k, 5, v[k], v[k + 1], v[k + 2]);
      Vectors.add(right, 5 * Vectors.dot(v, x), v);
    }
    assertThat(matrix.solve(right)).containsExactly(x, within(1e-12));
  }
}
