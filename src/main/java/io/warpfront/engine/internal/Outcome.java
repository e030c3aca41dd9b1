package io.warpfront.engine.internal;

import java.util.List;
import java.util.stream.Stream;

/** What an engine found, with an account of the run. */
public record Outcome<T>(T value, Run run) {
  /** The same outcome, counting what went before it: more time of setup, and more notes. */
  public Outcome<T> after(double setupSeconds, List<String> notes) {
    return new Outcome<>(
        value,
        new Run(
            run.engine(),
            run.device(),
            run.launch(),
            setupSeconds + run.setupSeconds(),
            run.searchSeconds(),
            Stream.concat(notes.stream(), run.notes().stream()).toList()));
  }
}
