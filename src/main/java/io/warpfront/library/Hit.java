package io.warpfront.library;

import io.warpfront.shape.FrameRange;

/** An item, or a stretch of one, that a search found. Immutable. */
public final class Hit {
  private final Item item;
  private final FrameRange frames;
  private final double distance;
  private final double score;

  Hit(Item item, FrameRange frames, double distance, double score) {
    this.item = item;
    this.frames = frames;
    this.distance = distance;
    this.score = score;
  }

  /** The item's name. */
  public String name() {
    return item.name();
  }

  /** The item with the hit's frames as its range, ready to be written or matched. */
  public Item item() {
    return item.withRange(frames.from(), frames.to());
  }

  /** The frames that the query was matched with, in the item's own count. */
  public FrameRange frames() {
    return frames;
  }

  /** The elastic distance between the query and those frames. */
  public double distance() {
    return distance;
  }

  /**
   * The squared distance over the two lengths' sum: 0 for the same motion, and 1 for a still or an
   * unrelated one.
   */
  public double score() {
    return score;
  }

  @Override
  public String toString() {
    return name() + " " + frames + " at " + distance;
  }
}
