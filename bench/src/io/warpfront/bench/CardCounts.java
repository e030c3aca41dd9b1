package io.warpfront.bench;

import io.warpfront.curve.Warp;
import io.warpfront.curve.internal.Srv;
import io.warpfront.engine.EngineOptions;
import io.warpfront.engine.Progress;
import io.warpfront.engine.internal.Engine;
import io.warpfront.engine.internal.Problem;
import io.warpfront.engine.internal.choice.Engines;
import io.warpfront.engine.internal.opencl.DescribedCard;
import io.warpfront.testing.LongPairs;

/**
 * The launches that the scheduler would make on a card of 68 compute units, along the warps of real
 * takes. No such card runs. Needs WARPFRONT_DATA.
 */
public final class CardCounts {
  private CardCounts() {}

  public static void main(String[] args) {
    try (Engine engine = Engines.open(EngineOptions.defaults())) {
      for (int frames : new int[] {2_000, 20_000, 100_000}) {
        LongPairs.Pair pair = LongPairs.otherTakes(frames);
        Problem problem = Problem.of(Srv.of(pair.a()), Srv.of(pair.b()), 7).withFast(true);
        Warp path = engine.solve(problem, Progress.NONE).value().warp();
        System.out.println(frames + " frames: " + DescribedCard.count(path));
      }
    }
  }
}
