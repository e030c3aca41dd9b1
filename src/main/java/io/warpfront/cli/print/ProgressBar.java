package io.warpfront.cli.print;

import io.warpfront.engine.internal.Phases;
import java.time.Instant;
import java.util.function.Consumer;

/** A piece of work that the {@link StatusLine} shows until it is closed. */
public final class ProgressBar implements Phases, AutoCloseable {
  /** A phase of the work, with the percent that is done, or −1 until it has reported any. */
  public record State(String label, Instant begun, int percent) {}

  private final Consumer<ProgressBar> closing;
  private volatile State state;

  public ProgressBar(String label, Consumer<ProgressBar> closing) {
    this.closing = closing;
    this.state = new State(label, Instant.now(), -1);
  }

  @Override
  public synchronized void begin(String phase) {
    state = new State(phase, Instant.now(), -1);
  }

  @Override
  public synchronized void advanced(double share) {
    state = new State(state.label(), state.begun(), share > 0 ? (int) (100 * share) : -1);
  }

  public State state() {
    return state;
  }

  @Override
  public void close() {
    closing.accept(this);
  }
}
