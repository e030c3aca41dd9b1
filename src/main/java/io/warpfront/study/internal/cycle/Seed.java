package io.warpfront.study.internal.cycle;

/**
 * A first guess at a cycle: a stretch that the frames after it repeat.
 *
 * @param trial the index of its trial
 * @param misfit how far the repetition is from it: 0 for the same, 1 for unrelated
 * @param promise greater for a faster and a more exact movement
 */
record Seed(int trial, double from, double period, double misfit, double promise) {}
