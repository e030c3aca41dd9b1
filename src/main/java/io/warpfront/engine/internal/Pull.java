package io.warpfront.engine.internal;

import io.warpfront.curve.Landmark;
import io.warpfront.curve.LandmarkSpace;
import java.util.List;

/**
 * The landmark part of the energy: λ · Σ weight · miss², and +∞ past a hard bound. The search
 * widens a bound in time to at least half a sample.
 *
 * @param landmarks positions within [0, n] and [0, m], in the grid's own coordinates
 * @param symmetric also charges the miss of φ⁻¹(b) against a
 * @param circular measures misses in time the short way round a closed curve
 * @param inverseBoundScale turns a bound in time, given in B's samples, into A's samples for the
 *     symmetric term; 1 unless the curves were resampled by different factors
 */
public record Pull(
    List<Landmark> landmarks,
    double lambda,
    boolean symmetric,
    LandmarkSpace space,
    boolean circular,
    double inverseBoundScale) {
  public static final Pull NONE = of(List.of(), 0, false, LandmarkSpace.TIME);

  public Pull {
    landmarks = List.copyOf(landmarks);
  }

  /** The pull on open curves that were not resampled. */
  public static Pull of(
      List<Landmark> landmarks, double lambda, boolean symmetric, LandmarkSpace space) {
    return new Pull(landmarks, lambda, symmetric, space, false, 1);
  }

  /** The same pull on curves of n and m segments that are played backwards. */
  Pull reversed(int n, int m) {
    List<Landmark> mirrored =
        landmarks.stream()
            .map(it -> new Landmark(n - it.a(), m - it.b(), it.weight(), it.within()))
            .toList();
    return new Pull(mirrored, lambda, symmetric, space, circular, inverseBoundScale);
  }
}
