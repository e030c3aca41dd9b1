package io.warpfront.study;

import io.warpfront.curve.Notes;
import java.util.List;

/** The cycles of some trials. Immutable. */
public final class Cycles {
  private final List<Cycle> cycles;
  private final Notes notes;

  Cycles(List<Cycle> cycles, Notes notes) {
    this.cycles = List.copyOf(cycles);
    this.notes = notes;
  }

  /** In the order of their trials and frames; empty if the motion does not repeat. */
  public List<Cycle> cycles() {
    return cycles;
  }

  /** What the user should hear, such as that other frames repeat another movement. */
  public Notes notes() {
    return notes;
  }
}
