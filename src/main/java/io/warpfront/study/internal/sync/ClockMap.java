package io.warpfront.study.internal.sync;

import java.util.List;

/**
 * From B's time to A's: offset + (1 + drift) · t, plus the size of each jump that came before t.
 *
 * @param jumps in the order of time
 * @param windows the local offsets that it was fitted to, if any
 */
public record ClockMap(double offset, double drift, List<Jump> jumps, List<Local> windows) {
  /**
   * A place at which a device lost frames.
   *
   * @param at B's time
   * @param size positive if B lost them, and negative if A did
   */
  public record Jump(double at, double size) {}

  /** The offset that a short window has by itself, and the window's middle in B. */
  public record Local(double at, double offset) {}

  /** Of clocks that run alike. */
  static ClockMap shift(double offset) {
    return new ClockMap(offset, 0, List.of(), List.of());
  }

  boolean isShift() {
    return drift == 0 && jumps.isEmpty();
  }

  ClockMap withOffset(double other) {
    return new ClockMap(other, drift, jumps, windows);
  }

  /** In another unit of time. */
  ClockMap times(double factor) {
    return new ClockMap(
        offset * factor,
        drift,
        jumps.stream().map(jump -> new Jump(jump.at * factor, jump.size * factor)).toList(),
        windows.stream().map(it -> new Local(it.at * factor, it.offset * factor)).toList());
  }

  /** With both times counted from so much earlier. */
  ClockMap from(double startA, double startB) {
    return new ClockMap(
        startA + offset - (1 + drift) * startB,
        drift,
        jumps.stream().map(jump -> new Jump(jump.at + startB, jump.size)).toList(),
        windows.stream()
            .map(it -> new Local(it.at + startB, it.offset + startA - startB))
            .toList());
  }

  /** A's time. Through what A lost, it stays at the moment of the loss. */
  public double inA(double inB) {
    double time = offset + (1 + drift) * inB;
    for (Jump jump : jumps) {
      time += inB > jump.at ? Math.max(jump.size, (1 + drift) * (jump.at - inB)) : 0;
    }
    return time;
  }

  /** B's time; NaN for what B lost. */
  public double inB(double inA) {
    double time = (inA - offset) / (1 + drift);
    for (int k = 0; k < jumps.size() && time > jumps.get(k).at; k++) {
      time -= jumps.get(k).size / (1 + drift);
      if (time < jumps.get(k).at) {
        return Double.NaN;
      }
    }
    return time;
  }
}
