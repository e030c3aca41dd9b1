package io.warpfront.study;

import io.warpfront.curve.internal.Wording;
import io.warpfront.study.internal.trial.Excerpt;
import java.util.Optional;
import java.util.OptionalDouble;

/** One repetition within a trial. Immutable. */
public final class Cycle {
  final Excerpt excerpt;
  private final Optional<String> oddity;

  Cycle(Excerpt excerpt, Optional<String> oddity) {
    this.excerpt = excerpt;
    this.oddity = oddity;
  }

  /** The name of its trial. */
  public String name() {
    return excerpt.trial().name();
  }

  /** Its number within the trial, from 1. */
  public int number() {
    return excerpt.cycle();
  }

  /** The trial's frame at which it starts, which may be fractional. */
  public double from() {
    return excerpt.from();
  }

  /** The frame at which it ends. The next cycle starts there, unless a pause parts the two. */
  public double to() {
    return excerpt.to();
  }

  /** Its duration, if the trial has a rate. */
  public OptionalDouble seconds() {
    OptionalDouble start = excerpt.trial().measured().time(from());
    return start.isEmpty()
        ? start
        : OptionalDouble.of(
            excerpt.trial().measured().time(to()).orElseThrow() - start.getAsDouble());
  }

  /** How it differs from the trial's other cycles, if it stands out. */
  public Optional<String> oddity() {
    return oddity;
  }

  @Override
  public String toString() {
    return Wording.format("%s: %s to %s", excerpt.name(), from(), to());
  }
}
