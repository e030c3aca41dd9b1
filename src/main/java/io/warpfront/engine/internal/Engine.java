package io.warpfront.engine.internal;

import io.warpfront.curve.internal.Srv;
import io.warpfront.engine.Progress;
import java.util.List;

/**
 * The grid search. Engines start their devices on first use and serve any number of threads.
 * Interrupting the calling thread ends a search with a {@link
 * java.util.concurrent.CancellationException}; a device's failure is a {@link
 * io.warpfront.engine.DeviceException}.
 */
public interface Engine extends AutoCloseable {
  /**
   * Finds the optimal warp.
   *
   * @throws NoPathException if there is none
   */
  Outcome<Solution> solve(Problem problem, Progress progress);

  /**
   * Finds the optimal energies of many problems with one window, landmark terms included, many to a
   * launch; +∞ where there is no warp. Problems that share an {@link Srv} instance share its
   * upload. Energies are within {@link Problem#tolerance()}; those near 0, whose square root would
   * magnify that, are recomputed from their warps.
   */
  Outcome<double[]> energies(List<Problem> problems, Progress progress);

  /**
   * Matches all of A to stretches of B, for a problem with {@link Ends#INSIDE}. Gives, in order of
   * their ends, the best warp into each of the dozen ends with the lowest local minima. The
   * energies count B's length over the stretch alone. Stretches may overlap.
   *
   * <p>For a problem with a {@link Chain}, gives the stretches of the best chain, in order.
   */
  Outcome<List<Solution>> stretches(Problem problem, Progress progress);

  /**
   * Starts the device now, and compiles for a window while the caller does something else. Any
   * failure is left for the first search to meet.
   */
  default void startEarly(int window) {}

  @Override
  void close();
}
