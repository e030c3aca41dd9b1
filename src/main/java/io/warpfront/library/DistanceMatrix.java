package io.warpfront.library;

import io.warpfront.curve.InputException;
import io.warpfront.library.internal.job.Job;
import io.warpfront.library.internal.job.PreparedItem;
import io.warpfront.library.internal.pairs.AllPairs;
import java.util.List;
import java.util.Objects;

/**
 * The distances of all pairs: symmetric, and 0 on the diagonal. A pair for which the band or a hard
 * bound leaves no warp has +∞.
 */
public final class DistanceMatrix extends Result {
  private final List<String> names;
  private final double[] triangle;

  DistanceMatrix(Job job, List<PreparedItem> items, double[] triangle) {
    super(job);
    this.names = items.stream().map(PreparedItem::name).toList();
    this.triangle = triangle;
  }

  /** The items of the rows and columns: the library's, in order, less those left out. */
  public List<String> names() {
    return names;
  }

  /** The distance of two items, by their places in {@link #names()}. */
  public double get(int row, int column) {
    Objects.checkIndex(row, names.size());
    Objects.checkIndex(column, names.size());
    return row == column
        ? 0
        : triangle[AllPairs.place(Math.min(row, column), Math.max(row, column))];
  }

  /** The distance of two items, by name. */
  public double get(String one, String other) {
    return get(indexOf(one), indexOf(other));
  }

  private int indexOf(String name) {
    int index = names.indexOf(name);
    if (index < 0) {
      throw new InputException("the matrix has no item called " + name);
    }
    return index;
  }
}
