package io.warpfront.engine.internal.wavefront;

import static org.assertj.core.api.Assertions.assertThat;

import io.warpfront.curve.Curve;
import io.warpfront.curve.Landmark;
import io.warpfront.curve.LandmarkSpace;
import io.warpfront.curve.internal.Srv;
import io.warpfront.engine.internal.Problem;
import io.warpfront.engine.internal.Pull;
import java.util.List;
import org.junit.jupiter.api.Test;

/** How much is kept and how much is swept, counted rather than timed. */
class LevelsTest {
  private static final Geometry GEOMETRY =
      new Geometry(
          256,
          16,
          16,
          new Geometry.Parallelism(2, 2, false),
          1e9,
          new Geometry.EdgeBudget(0, 24, Integer.MAX_VALUE));

  @Test
  void theEdgesKeptAreLinearInTheFrames() {
    for (int frames : new int[] {10_000, 100_000, 1_000_000}) {
      Grid grid = Grid.of(square(frames), GEOMETRY);
      Levels levels = Levels.plan(new Frame(grid, 1, false), GEOMETRY);
      assertThat(levels.edges()).isLessThan(60 * grid.rows());
      assertThat(levels.finer()).last().extracting(Levels.Level::stride).isEqualTo(1);
    }
  }

  @Test
  void theWindowTheBandAndHardBoundsEachRuleOutTiles() {
    Problem problem = square(100_000);
    List<Landmark> middle = List.of(Landmark.of(50_000, 50_000).withBound(10));
    Problem pinned = problem.withPull(Pull.of(middle, 0, false, LandmarkSpace.TIME));
    // Slopes from 1/7 to 7 reach three quarters of a square; a pin makes it two of half the side.
    assertThat(liveShare(problem)).isBetween(0.75, 0.76);
    assertThat(liveShare(pinned)).isBetween(0.375, 0.385);
    assertThat(liveShare(problem.withBand(500))).isBetween(0.01, 0.016);
  }

  private static double liveShare(Problem problem) {
    Grid grid = Grid.of(problem, GEOMETRY);
    return (double) grid.live().size() / grid.rows() / grid.columns();
  }

  private static Problem square(int frames) {
    Srv still = Srv.of(Curve.of(new double[frames + 1], 1));
    return Problem.of(still, still, 7);
  }
}
