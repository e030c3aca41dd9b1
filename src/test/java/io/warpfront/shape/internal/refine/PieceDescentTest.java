package io.warpfront.shape.internal.refine;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.warpfront.curve.Landmark;
import io.warpfront.curve.LandmarkSpace;
import io.warpfront.curve.Warp;
import io.warpfront.engine.Progress;
import io.warpfront.engine.internal.KnownWarp;
import io.warpfront.engine.internal.Problem;
import io.warpfront.engine.internal.Pull;
import io.warpfront.engine.internal.Solution;
import io.warpfront.engine.internal.choice.Engines;
import io.warpfront.shape.Descent;
import io.warpfront.shape.MatchOptions;
import io.warpfront.testing.Slow;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

/** Holds descent in pieces to descent on the whole warp, which ψ always uses. */
@Slow
class PieceDescentTest {
  private static final KnownWarp KNOWN = new KnownWarp(PieceDescent.LEAST_KNOTS + 77, 3);
  private static final Problem PLAIN = KNOWN.problem(3).withBand(100);
  private static final MatchOptions WHOLE = MatchOptions.defaults().withDescent(Descent.PSI);

  @Test
  void recoversAKnownWarpWithNoSeam() {
    Solution grid = Engines.cpu().solve(PLAIN, Progress.NONE).value();
    Warp pieces = new Refiner(PLAIN, grid).refine(MatchOptions.defaults()).warp();
    Warp whole = new Refiner(PLAIN, grid).refine(WHOLE).warp();
    assertThat(KNOWN.error(grid.warp())).isGreaterThan(0.1);

    assertThat(KNOWN.error(pieces)).isLessThan(1e-5);
    for (int frame = 0; frame <= PLAIN.n(); frame++) {
      assertThat(pieces.at(frame)).isCloseTo(whole.at(frame), within(1e-4));
    }
  }

  @Test
  void staysWithinLimitsThatHoldTheWarpBack() {
    Problem problem = KNOWN.problem(2).withBand(3);
    Solution grid = Engines.cpu().solve(problem, Progress.NONE).value();
    Refiner.Refined pieces = new Refiner(problem, grid).refine(MatchOptions.defaults());
    Refiner.Refined whole = new Refiner(problem, grid).refine(WHOLE);
    assertThat(grid.touchesBand()).isTrue();

    assertThat(pieces.energy())
        .isLessThan(0.99 * pieces.start())
        .isLessThan(1.005 * whole.energy());
    int atLimit = 0;
    for (int frame = 0; frame < problem.n(); frame++) {
      double slope = pieces.warp().at(frame + 1) - pieces.warp().at(frame);
      assertThat(slope).isBetween(0.5 - 1e-9, 2 + 1e-9);
      assertThat(pieces.warp().at(frame))
          .isCloseTo((double) frame * problem.m() / problem.n(), within(3 + 1e-9));
      atLimit += slope < 0.5 + 1e-6 || slope > 2 - 1e-6 ? 1 : 0;
    }
    assertThat(atLimit).isGreaterThan(50);
  }

  @Test
  void feelsLandmarksInBothDirectionsAndKeepsTheirBounds() {
    Warp free = Engines.cpu().solve(PLAIN, Progress.NONE).value().warp();
    List<Landmark> landmarks =
        IntStream.range(1, 60)
            .mapToObj(k -> Landmark.of(127.5 * k, free.at(127.5 * k) + 3))
            .map(mark -> mark.a() % 5 == 0 ? mark.withBound(0.25) : mark)
            .toList();
    Problem problem = PLAIN.withPull(Pull.of(landmarks, 2e6, true, LandmarkSpace.TIME));
    Solution grid = Engines.cpu().solve(problem, Progress.NONE).value();
    Refiner.Refined pieces = new Refiner(problem, grid).refine(MatchOptions.defaults());
    Refiner.Refined whole = new Refiner(problem, grid).refine(WHOLE);

    assertThat(pieces.energy()).isLessThan(0.9 * pieces.start()).isLessThan(1.002 * whole.energy());
    assertThat(HardBound.missed(problem, pieces.warp())).isEmpty();
    for (Landmark mark : landmarks) {
      assertThat(pieces.warp().at(mark.a())).isCloseTo(whole.warp().at(mark.a()), within(0.1));
    }
  }
}
