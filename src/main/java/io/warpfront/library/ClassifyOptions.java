package io.warpfront.library;

import io.warpfront.curve.InputException;
import java.util.Map;

/** Which neighbours decide a label. Immutable. */
public final class ClassifyOptions {
  private final int neighbours;
  private final Map<String, String> groups;

  private ClassifyOptions(int neighbours, Map<String, String> groups) {
    this.neighbours = neighbours;
    this.groups = Map.copyOf(groups);
  }

  /** The nearest neighbour alone, from any group. */
  public static ClassifyOptions defaults() {
    return new ClassifyOptions(1, Map.of());
  }

  /** Lets this many neighbours vote. Among labels with equal votes, the nearest wins. */
  public ClassifyOptions withNeighbours(int count) {
    if (count < 1) {
      throw new InputException("the number of neighbours must be 1 or more, but is " + count);
    }
    return new ClassifyOptions(count, groups);
  }

  /**
   * Puts items into groups, by name, such as the people who were captured. Items of one group are
   * never each other's neighbours.
   */
  public ClassifyOptions withGroups(Map<String, String> groups) {
    return new ClassifyOptions(neighbours, groups);
  }

  /** The number of neighbours that vote. */
  public int neighbours() {
    return neighbours;
  }

  /** The group of each item that has one. */
  public Map<String, String> groups() {
    return groups;
  }
}
