package io.warpfront.study.internal.cycle;

/**
 * A first guess at a cycle: a stretch that the frames after it repeat.
 *
 * @param source what {@code from} and {@code period} count the frames of
 * @param misfit how far the repetition is from it: 0 for the same, 1 for unrelated
 * @param promise greater for a faster and a more exact movement
 */
record Seed(SeedSource source, double from, double period, double misfit, double promise) {
  /** The trial's frame at which the stretch ends and its repetition starts. */
  double end() {
    return source.frameOf(from + period);
  }
}
