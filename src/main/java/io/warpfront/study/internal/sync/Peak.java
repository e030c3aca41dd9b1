package io.warpfront.study.internal.sync;

/**
 * A shift at which two tracks agree better than at those beside it.
 *
 * @param shift in samples, with their fraction
 * @param correlation the mean of the channels'
 * @param likeness the mean of their Fisher transforms, whose error does not depend on their size
 * @param observations how many independent values the overlap holds
 */
record Peak(double shift, double correlation, double likeness, double observations) {
  /** The best of many short overlaps looks alike by chance, by about so many standard errors. */
  private static final double LUCK = 7;

  /** The likeness that is not owed to luck. Peaks of unequal overlap are ranked by it. */
  double rating() {
    return likeness - LUCK / Math.sqrt(observations);
  }

  Peak moved(double by) {
    return new Peak(shift + by, correlation, likeness, observations);
  }
}
