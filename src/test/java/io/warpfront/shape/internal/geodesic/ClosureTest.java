package io.warpfront.shape.internal.geodesic;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.warpfront.curve.Curve;
import io.warpfront.curve.internal.CurveArrays;
import io.warpfront.curve.internal.Srv;
import io.warpfront.shape.Shapes;
import io.warpfront.shape.internal.math.Vectors;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class ClosureTest {
  @ParameterizedTest
  @ValueSource(ints = {1, 2, 3, 56})
  void closesACurveAndKeepsItNear(int channels) {
    Curve open = Shapes.sample(80, t -> Shapes.wiggle(1, channels, true).apply(0.93 * t));
    Curve closed = Closure.close(open);
    assertThat(Shapes.gap(open)).isGreaterThan(0.01);
    assertThat(Shapes.gap(closed)).isLessThan(1e-11);
    assertThat(closed.at(0)).isEqualTo(open.at(0));
    // The gap changes at least as fast as the square-root velocity, times the root of the length.
    assertThat(Shapes.chord(open, closed))
        .isLessThan(1.1 * Shapes.gap(open) * Math.sqrt(open.length()));
  }

  @Test
  void leavesAClosedCurveAlone() {
    Curve closed = Shapes.sample(30, Shapes.wiggle(2, 2, true));
    assertThat(Closure.close(closed).toArray()).containsExactly(closed.toArray(), within(1e-12));
  }

  @Test
  void aStraightLineCollapses() {
    assertThat(Closure.close(Shapes.sample(9, t -> new double[] {t, 2 * t})).length())
        .isLessThan(1e-9);
  }

  @ParameterizedTest
  @ValueSource(longs = {100, 2000, 30000})
  void straighteningShortensThePathUntilNoNudgeDoes(long seed) {
    double[] from = Srv.of(Shapes.sample(40, Shapes.wiggle(seed, 2, true))).toArray();
    double[] to = Srv.of(Shapes.sample(40, Shapes.wiggle(-seed, 2, true))).toArray();
    ClosedPath projected = ClosedPath.projected(from, to, 2, 8);
    ClosedPath straight = projected.straightened();
    assertThat(straight.length())
        .isStrictlyBetween(CurveArrays.distance(from, to), projected.length());

    Random random = new Random(seed);
    double[] middle = straight.at(0.5);
    for (int trial = 0; trial < 50; trial++) {
      double[] nudge = random.doubles(from.length, -1, 1).toArray();
      double[] moved = Closure.project(Vectors.plus(middle, 1e-4, nudge), 2);
      assertThat(detour(straight, moved)).isGreaterThan(detour(straight, middle));
    }
  }

  private static double detour(ClosedPath path, double[] middle) {
    return CurveArrays.squaredDistance(path.at(0.375), middle)
        + CurveArrays.squaredDistance(middle, path.at(0.625));
  }
}
