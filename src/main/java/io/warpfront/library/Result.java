package io.warpfront.library;

import io.warpfront.curve.Note;
import io.warpfront.curve.Notes;
import io.warpfront.library.internal.job.Job;
import io.warpfront.shape.Execution;
import io.warpfront.shape.SearchMode;
import java.util.Map;
import java.util.Optional;

/** What every result of a {@link Library} tells besides its answer. Results are immutable. */
public abstract class Result {
  private final Map<String, Note> leftOut;
  private final Notes notes;
  private final boolean exact;
  private final Optional<Execution> execution;

  Result(Job finished) {
    this.leftOut = finished.leftOut();
    this.notes = finished.notes();
    this.execution = finished.execution();
    this.exact = finished.options().search() == SearchMode.EXACT;
  }

  /** The name of each item that was left out, and why. */
  public final Map<String, String> leftOut() {
    return Job.messages(leftOut);
  }

  /** The same, with the settings that each reason names. */
  public final Map<String, Note> reasons() {
    return leftOut;
  }

  /** What the user should hear, the items left out included. */
  public final Notes notes() {
    return notes;
  }

  /** Whether each search found the proven optimum, which a fast one does not promise. */
  public final boolean exact() {
    return exact;
  }

  /** What ran the searches; empty if none was needed, as when a journal held all distances. */
  public final Optional<Execution> execution() {
    return execution;
  }
}
