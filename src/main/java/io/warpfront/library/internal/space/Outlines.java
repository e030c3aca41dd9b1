package io.warpfront.library.internal.space;

import io.warpfront.curve.Landmark;
import io.warpfront.curve.Note;
import io.warpfront.library.Item;
import io.warpfront.recording.Recording;
import io.warpfront.recording.Signal;
import io.warpfront.shape.MatchOptions;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/**
 * An outline is a closed curve in two columns that are headed x and y, or not at all. It has no
 * direction, so one that runs against the reference is read backwards.
 */
final class Outlines {
  /**
   * A curve that encloses less than this share of its squared length, such as a figure of eight,
   * turns neither way.
   */
  private static final double LEAST_AREA = 1e-4;

  private Outlines() {}

  static boolean runsAgainst(Item item, Item reference) {
    return turn(item) * turn(reference) < 0;
  }

  /** The rows in reverse order. The range follows, and so covers the same points. */
  static Item reversed(Item item) {
    Recording table = item.recording().orElseThrow();
    int last = table.frames() - 1;
    double[] values = new double[2 * table.frames()];
    Arrays.setAll(values, k -> table.value(last - k / 2, k % 2));
    Recording rows = Recording.wrap(table.signals(), values);
    Item back =
        Item.of(
            item.name(),
            table.rate().isPresent() ? rows.withRate(table.rate().getAsDouble()) : rows);
    return item.range()
        .map(frames -> back.withRange(last - frames.to(), last - frames.from()))
        .orElse(back);
  }

  /** Options whose frames of B count from its last row. */
  static MatchOptions forReversedB(MatchOptions options, Item b) {
    int last = b.frames() - 1;
    MatchOptions marked =
        options.withLandmarks(
            options.landmarks().stream()
                .map(mark -> new Landmark(mark.a(), last - mark.b(), mark.weight(), mark.within()))
                .toList());
    return options
        .rangeB()
        .map(frames -> marked.withRangeB(last - frames.to(), last - frames.from()))
        .orElse(marked);
  }

  static Note note(Item item) {
    return Note.of(
        item
            + " runs the other way round, so it is read backwards; results count its frames from the last row");
  }

  /**
   * 1 for an outline that runs anticlockwise, -1 for one that runs clockwise, and 0 for anything
   * else.
   */
  private static double turn(Item item) {
    if (!item.isTable()) {
      return 0;
    }
    Recording table = item.cropped().recording().orElseThrow();
    String heading =
        table.signals().stream()
            .map(Signal::name)
            .collect(Collectors.joining())
            .toLowerCase(Locale.ROOT);
    if (table.columns() != 2 || !List.of("", "xy", "yx").contains(heading)) {
      return 0;
    }
    int[] rows =
        IntStream.range(0, table.frames())
            .filter(row -> Double.isFinite(table.value(row, 0) + table.value(row, 1)))
            .toArray();
    double area = 0;
    double length = 0;
    for (int k = 0; k < rows.length; k++) {
      int next = rows[(k + 1) % rows.length];
      double across = table.value(next, 0) - table.value(rows[k], 0);
      area -=
          across * ((table.value(next, 1) + table.value(rows[k], 1)) / 2 - table.value(rows[0], 1));
      length += Math.hypot(across, table.value(next, 1) - table.value(rows[k], 1));
    }
    return Math.abs(area) > LEAST_AREA * length * length
        ? Math.signum(heading.equals("yx") ? -area : area)
        : 0;
  }
}
