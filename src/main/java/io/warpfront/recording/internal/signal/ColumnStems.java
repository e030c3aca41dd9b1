package io.warpfront.recording.internal.signal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Finds the columns that are the x, y and perhaps z of one point, by the stem of their names. */
public final class ColumnStems {
  /** What is left of the names without their axes, and the columns in the order of the axes. */
  public record Point(String stem, List<Integer> columns) {}

  private static final String AXES = "xyzw";

  /** The axis may stand last, as in hip.x or hipX, first, as in x_0, or between two words. */
  private static final List<Pattern> SPELLINGS =
      Stream.of("(.*?)[._ :-]?([wxyz])()", "()([wxyz])[._ :-]?(.+)", "(.+)[._ ]([wxyz])([._ ].+)")
          .map(spelling -> Pattern.compile(spelling, Pattern.CASE_INSENSITIVE))
          .toList();

  private ColumnStems() {}

  /** The points in the order of their first columns. With a w beside it, x, y and z are none. */
  public static List<Point> points(List<String> names) {
    List<Point> points = new ArrayList<>();
    BitSet taken = new BitSet();
    for (Pattern spelling : SPELLINGS) {
      for (Map.Entry<String, int[]> group : groups(names, spelling, taken)) {
        int[] axes = group.getValue();
        if (axes[0] >= 0 && axes[1] >= 0) {
          List<Integer> columns = Arrays.stream(axes, 0, axes[2] < 0 ? 2 : 3).boxed().toList();
          columns.forEach(taken::set);
          if (axes[2] < 0 || axes[3] < 0) {
            points.add(new Point(group.getKey(), columns));
          }
        }
      }
    }
    points.sort(Comparator.comparing(point -> Collections.min(point.columns())));
    return points;
  }

  /** Each stem with its column for each axis, or −1. A name that repeats starts another group. */
  private static List<Map.Entry<String, int[]>> groups(
      List<String> names, Pattern spelling, BitSet taken) {
    List<Map.Entry<String, int[]>> groups = new ArrayList<>();
    Map<String, int[]> open = new HashMap<>();
    for (int c = taken.nextClearBit(0); c < names.size(); c = taken.nextClearBit(c + 1)) {
      Matcher name = spelling.matcher(SignalNames.withoutBrackets(names.get(c)));
      if (name.matches()) {
        String stem = name.group(1) + name.group(3);
        int axis = AXES.indexOf(Character.toLowerCase(name.group(2).charAt(0)));
        int[] axes = open.get(stem);
        if (axes == null || axes[axis] >= 0) {
          axes = new int[] {-1, -1, -1, -1};
          open.put(stem, axes);
          groups.add(Map.entry(stem, axes));
        }
        axes[axis] = c;
      }
    }
    return groups;
  }
}
