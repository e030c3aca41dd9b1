package io.warpfront.library;

import io.warpfront.shape.FrameRange;

/**
 * An item, or a stretch of one, that a search found. Immutable.
 *
 * @param item the item with the hit's frames as its range, ready to be written or matched
 * @param frames the frames that the query was matched with, in the item's own count
 * @param distance the elastic distance between the query and those frames
 * @param score the squared distance over the two lengths' sum: 0 for the same motion, and 1 for a
 *     still or an unrelated one
 */
public record Hit(Item item, FrameRange frames, double distance, double score) {

  public Hit {
    item = item.withRange(frames.from(), frames.to());
  }

  /** The item's name. */
  public String name() {
    return item.name();
  }

  @Override
  public String toString() {
    return name() + " " + frames + " at " + distance;
  }
}
