package io.warpfront.library;

import java.util.Optional;

/**
 * The label that an item's neighbours give it. Immutable.
 *
 * @param name the item's name
 * @param label the label that won the vote
 * @param actual the item's own label, if it is one of the library's that was left out in turn
 * @param neighbour the nearest item with the winning label
 * @param distance the distance to {@link #neighbour()}
 */
public record Prediction(
    String name, String label, Optional<String> actual, String neighbour, double distance) {

  @Override
  public String toString() {
    return name + ": " + label;
  }
}
