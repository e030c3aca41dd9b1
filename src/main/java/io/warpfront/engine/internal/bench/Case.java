package io.warpfront.engine.internal.bench;

import io.warpfront.engine.internal.Step;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** A square search to be timed. The cases are the same on every machine, so results compare. */
public record Case(int frames, int channels, int window) {
  /** The case that each sweep varies in one respect. */
  public static final Case USUAL = new Case(8000, 56, 7);

  /** The three sweeps. */
  public enum Sweep {
    FRAMES,
    CHANNELS,
    WINDOW;

    public List<Case> cases() {
      IntStream values =
          switch (this) {
            case FRAMES -> IntStream.of(500, 2000, 8000, 32_000, 128_000);
            case CHANNELS -> IntStream.of(3, 14, 56, 224);
            case WINDOW -> IntStream.of(3, 5, 7, 11, 16);
          };
      return values.mapToObj(this::at).toList();
    }

    /** What this sweep varies. */
    public int of(Case varied) {
      return switch (this) {
        case FRAMES -> varied.frames;
        case CHANNELS -> varied.channels;
        case WINDOW -> varied.window;
      };
    }

    private Case at(int value) {
      return switch (this) {
        case FRAMES -> new Case(value, USUAL.channels, USUAL.window);
        case CHANNELS -> new Case(USUAL.frames, value, USUAL.window);
        case WINDOW -> new Case(USUAL.frames, USUAL.channels, value);
      };
    }
  }

  /** Every case once, starting with the shortest. */
  static List<Case> all() {
    return Stream.of(Sweep.values()).flatMap(sweep -> sweep.cases().stream()).distinct().toList();
  }

  /** All cells of the grid, whether or not they are skipped. */
  double cells() {
    return Math.pow(frames - 1, 2);
  }

  /** The multiply-adds in the cells that the window's slopes can reach: (W − 1)/(W + 1) of them. */
  double multiplyAdds() {
    return cells() * (window - 1) / (window + 1) * Step.multiplyAdds(window, channels);
  }
}
