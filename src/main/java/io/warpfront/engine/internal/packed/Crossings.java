package io.warpfront.engine.internal.packed;

import io.warpfront.engine.internal.Term;
import io.warpfront.engine.internal.Terms;
import io.warpfront.engine.internal.wavefront.Grid;
import java.util.List;

/**
 * The inverse landmark terms of a grid, column by column, so that a kernel reads them as vectors.
 */
final class Crossings {
  static final int FIELDS = 5;

  private static final float INTRICATE = -1;

  /** A float counts whole samples exactly up to here. */
  private static final int MOST_SAMPLES = 1 << 24;

  private Crossings() {}

  /** Whether a column of tiles has a column that the kernel must charge in the general way. */
  static boolean hasIntricate(Grid grid, int column) {
    int start = column * grid.tileWidth();
    List<Term> near = near(grid, start + 1, start + grid.tileWidth());
    for (int k = 0; k < near.size(); k++) {
      boolean overlaps =
          k > 0 && near.get(k).node() - near.get(k - 1).node() < grid.problem().window();
      if (overlaps || !isPlain(near.get(k))) {
        return true;
      }
    }
    return false;
  }

  /** Writes the fields of one column of tiles into zeros, from {@code offset} on. */
  static void pack(Layout layout, Grid grid, int column, float[] packed, int offset) {
    int width = grid.tileWidth();
    for (int x = 0; x < width; x++) {
      int j = column * width + 1 + x;
      int index = offset + layout.striped(grid, x);
      List<Term> near = near(grid, j, j);
      if (near.size() == 1 && isPlain(near.get(0))) {
        Term term = near.get(0);
        packed[index] = j - term.node();
        packed[index + width] = (float) (term.node() - term.position());
        packed[index + 2 * width] = (int) term.target();
        packed[index + 3 * width] = (float) (term.target() % 1);
        packed[index + 4 * width] = (float) Math.sqrt(Packing.strength(term, grid.problem()));
      } else if (!near.isEmpty()) {
        packed[index] = INTRICATE;
      }
    }
  }

  private static boolean isPlain(Term term) {
    return term.isParabola() && term.other().samples() <= MOST_SAMPLES;
  }

  private static List<Term> near(Grid grid, int first, int last) {
    Terms terms = grid.terms();
    return terms.in(terms.nearColumns(first, last));
  }
}
