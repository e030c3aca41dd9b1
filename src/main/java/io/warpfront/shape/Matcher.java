package io.warpfront.shape;

import io.warpfront.curve.Curve;
import io.warpfront.engine.EngineOptions;
import io.warpfront.engine.internal.choice.Engines;
import io.warpfront.shape.internal.ElasticMatcher;
import java.util.List;

/**
 * Lines curves up: finds the warp of least elastic energy plus a pull towards landmarks.
 *
 * <pre>{@code
 * try (Matcher matcher = Matcher.create()) {
 *   Match match = matcher.match(a, b, MatchOptions.defaults().withLandmark(120, 95));
 *   Curve halfway = match.geodesic().at(0.5);
 * }
 * }</pre>
 *
 * <p>A matcher starts its device on first use and keeps it until closed, so use one for many
 * matches. It serves any number of threads. Interrupting a thread ends its match with a {@link
 * java.util.concurrent.CancellationException}.
 */
public interface Matcher extends AutoCloseable {
  /** A matcher that picks its own engine and device. */
  static Matcher create() {
    return create(EngineOptions.defaults());
  }

  /** A matcher on the given engine and device. */
  static Matcher create(EngineOptions options) {
    return new ElasticMatcher(Engines.open(options));
  }

  /** Matches with the default options. */
  default Match match(Curve a, Curve b) {
    return match(a, b, MatchOptions.defaults());
  }

  /**
   * Finds the warp from A to B.
   *
   * @throws io.warpfront.curve.InputException if the curves and options do not fit together
   * @throws io.warpfront.engine.DeviceException if the device or the verification fails
   */
  Match match(Curve a, Curve b, MatchOptions options);

  /**
   * Finds the elastic mean of open or closed curves, which is a local minimum. Landmarks and ranges
   * belong to one pair, so the options must have none. With free ends it is the mean of the stretch
   * that all the curves share, and each match tells its frames.
   */
  Mean mean(List<Curve> curves, MatchOptions options);

  /** Releases the device. Results stay usable. */
  @Override
  void close();
}
