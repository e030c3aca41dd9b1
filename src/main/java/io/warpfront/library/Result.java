package io.warpfront.library;

import io.warpfront.library.internal.job.Job;
import io.warpfront.shape.Execution;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** What every result of a {@link Library} tells besides its answer. Results are immutable. */
public abstract class Result {
  private final Map<String, String> leftOut;
  private final List<String> notes;
  private final Optional<Execution> execution;

  Result(Job finished) {
    this.leftOut = finished.leftOut();
    this.notes = finished.notes();
    this.execution = finished.execution();
  }

  /** The name of each item that was left out, and why. */
  public final Map<String, String> leftOut() {
    return leftOut;
  }

  /** What the user should hear, the items left out included. */
  public final List<String> notes() {
    return notes;
  }

  /** What ran the searches; empty if none was needed, as when a journal held all distances. */
  public final Optional<Execution> execution() {
    return execution;
  }
}
