package io.warpfront.library;

import java.util.Optional;

/** The label that an item's neighbours give it. Immutable. */
public final class Prediction {
  private final String name;
  private final String label;
  private final Optional<String> actual;
  private final String neighbour;
  private final double distance;

  Prediction(
      String name, String label, Optional<String> actual, String neighbour, double distance) {
    this.name = name;
    this.label = label;
    this.actual = actual;
    this.neighbour = neighbour;
    this.distance = distance;
  }

  /** The item's name. */
  public String name() {
    return name;
  }

  /** The label that won the vote. */
  public String label() {
    return label;
  }

  /** The item's own label, if it is one of the library's that was left out in turn. */
  public Optional<String> actual() {
    return actual;
  }

  /** The nearest item with the winning label. */
  public String neighbour() {
    return neighbour;
  }

  /** The distance to {@link #neighbour()}. */
  public double distance() {
    return distance;
  }

  @Override
  public String toString() {
    return name + ": " + label;
  }
}
