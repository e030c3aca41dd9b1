package io.warpfront.study;

import io.warpfront.curve.Notes;
import java.util.List;

/**
 * The cycles of some trials. Immutable.
 *
 * @param cycles in the order of their trials and frames; empty if the motion does not repeat
 * @param notes what the user should hear, such as that other frames repeat another movement
 */
public record Cycles(List<Cycle> cycles, Notes notes) {

  public Cycles {
    cycles = List.copyOf(cycles);
  }
}
