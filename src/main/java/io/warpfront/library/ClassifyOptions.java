package io.warpfront.library;

import io.warpfront.curve.InputException;
import java.util.Map;

/**
 * Which neighbours decide a label. Immutable.
 *
 * @param neighbours the number of neighbours that vote
 * @param groups the group of each item that has one
 */
public record ClassifyOptions(int neighbours, Map<String, String> groups) {

  public ClassifyOptions {
    if (neighbours < 1) {
      throw new InputException("the number of neighbours must be 1 or more, but is " + neighbours);
    }
    groups = Map.copyOf(groups);
  }

  /** The nearest neighbour alone, from any group. */
  public static ClassifyOptions defaults() {
    return new ClassifyOptions(1, Map.of());
  }

  /** Lets this many neighbours vote. Among labels with equal votes, the nearest wins. */
  public ClassifyOptions withNeighbours(int count) {
    return new ClassifyOptions(count, groups);
  }

  /**
   * Puts items into groups, by name, such as the people who were captured. Items of one group are
   * never each other's neighbours.
   */
  public ClassifyOptions withGroups(Map<String, String> groups) {
    return new ClassifyOptions(neighbours, groups);
  }
}
