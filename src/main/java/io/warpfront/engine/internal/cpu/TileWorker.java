package io.warpfront.engine.internal.cpu;

import io.warpfront.curve.internal.Srv;
import io.warpfront.engine.internal.Bend;
import io.warpfront.engine.internal.Corridor;
import io.warpfront.engine.internal.Problem;
import io.warpfront.engine.internal.Step;
import io.warpfront.engine.internal.Term;
import io.warpfront.engine.internal.Terms;
import io.warpfront.engine.internal.wavefront.Tile;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Sweeps one tile at a time, row by row. Every step rises by at least one row, so the nodes of a
 * row are independent and each step is a few loops over whole rows.
 */
final class TileWorker {
  private final int window;
  private final int widest;
  private final List<Step> steps;
  private final RowLoops.Pairs[] pairs;
  private final ShiftedRows scores;
  private final ShiftedRows products;
  private final PassingRow passing;
  private final double[] candidate;
  private final double[] normsOfB;

  /** Each index of a row, as a double. */
  private final double[] indices;

  private double[][] channelsOfB = new double[0][];

  TileWorker(int window, int widest) {
    this.window = window;
    this.widest = widest;
    steps = Step.within(window);
    pairs = new RowLoops.Pairs[steps.size()];
    Arrays.setAll(pairs, s -> new RowLoops.Pairs((steps.get(s).pieces().size() + 1) / 2));
    scores = new ShiftedRows(window, widest);
    products = new ShiftedRows(window, widest);
    passing = new PassingRow(window, widest);
    candidate = new double[window + widest];
    normsOfB = new double[window + widest];
    indices = new double[window + widest];
    Arrays.setAll(indices, index -> index);
  }

  /**
   * Sweeps a tile. A top or bottom edge holds {@code window} rows of window + width scores, the
   * last row first; a left or right edge holds window + height rows of {@code window} scores.
   */
  void sweep(Tile tile, Edges edges, @Nullable DoubleTable table) {
    int length = window + tile.grid().tileWidth();
    transposeB(tile);
    for (int y = -window; y < tile.rows(); y++) {
      double[] row = scores.row(y, 0);
      enter(tile, edges, y, row, length);
      if (y > -window) {
        multiply(tile, y);
        products.shift(y, window - 1, length);
      }
      if (y >= 0) {
        maximise(tile, y, row);
      }
      if (y >= -1 && tile.grid().problem().isChain()) {
        passing.take(tile, y, row, edges, table);
      }
      scores.shift(y, window, length);
      if (tile.right() != Tile.NONE) {
        int lastColumns = tile.endJ() - tile.startJ();
        System.arraycopy(row, lastColumns, edges.get(tile.right()), (y + window) * window, window);
      }
      int fromLast = tile.rows() - 1 - y;
      if (tile.bottom() != Tile.NONE && fromLast < window) {
        System.arraycopy(row, 0, edges.get(tile.bottom()), fromLast * length, length);
      }
      if (table != null) {
        table.putRow(y, row, products.row(y, 0));
      }
    }
  }

  /** Fills a row with what the edges know of it, and with −∞ elsewhere. */
  private void enter(Tile tile, Edges edges, int y, double[] row, int length) {
    if (y < 0 && tile.top() != Tile.NONE) {
      System.arraycopy(edges.get(tile.top()), (-1 - y) * length, row, 0, length);
      return;
    }
    Arrays.fill(row, 0, length, Double.NEGATIVE_INFINITY);
    if (tile.left() != Tile.NONE) {
      System.arraycopy(edges.get(tile.left()), (y + window) * window, row, 0, window);
    }
  }

  private void transposeB(Tile tile) {
    int channels = tile.grid().problem().b().channels();
    if (channelsOfB.length < channels) {
      channelsOfB = new double[channels][window + widest];
    }
    Srv b = tile.grid().problem().b();
    for (int j = Math.max(1, tile.startJ() - window + 2); j <= tile.endJ(); j++) {
      int index = index(tile, j);
      for (int c = 0; c < channels; c++) {
        channelsOfB[c][index] = b.at(j - 1, c);
      }
      if (tile.grid().problem().bend() != Bend.NONE) {
        normsOfB[index] = tile.grid().problem().b().norm(j - 1);
      }
    }
  }

  /** The inner products of one row of cells, as far as steps into the corridor can cross them. */
  private void multiply(Tile tile, int y) {
    int i = tile.startI() + y + 1;
    if (i < 1) {
      return; // Steps from above the grid score −∞ whatever finite values they add.
    }
    Problem problem = tile.grid().problem();
    Corridor corridor = tile.grid().corridor();
    int first = Math.max(1, Math.max(tile.startJ() + 1, corridor.first(i)) - window + 1);
    int last = Math.min(tile.endJ(), corridor.last(Math.min(problem.n(), i + window - 1)));
    if (first > last) {
      return;
    }
    int from = index(tile, first);
    int to = index(tile, last) + 1;
    double[] row = products.row(y, 0);
    Arrays.fill(row, from, to, 0);
    int channels = problem.a().channels();
    Srv a = problem.a();
    int c = 0;
    for (; c + 4 <= channels; c += 4) {
      RowLoops.addFour(row, a, i - 1, channelsOfB, c, from, to);
    }
    for (; c < channels; c++) {
      RowLoops.addOne(row, a.at(i - 1, c), channelsOfB[c], from, to);
    }
    if (problem.bend() != Bend.NONE) {
      double norm = problem.a().norm(i - 1);
      for (int k = from; k < to; k++) {
        row[k] = Bend.product(row[k], norm * normsOfB[k], problem.bend());
      }
    }
  }

  private void maximise(Tile tile, int y, double[] best) {
    int i = tile.startI() + y + 1;
    int first = Math.max(tile.startJ() + 1, tile.grid().corridor().first(i));
    int last = Math.min(tile.endJ(), tile.grid().corridor().last(i));
    if (first > last) {
      return;
    }
    int from = index(tile, first);
    int to = index(tile, last) + 1;
    Terms terms = tile.grid().terms();
    List<Term> forward = terms.in(terms.nearRow(i));
    List<Term> inverse = terms.in(terms.nearColumns(first, last));
    for (int s = 0; s < pairs.length; s++) {
      Step step = steps.get(s);
      double[] start = scores.row(y - step.u(), step.v());
      if (!forward.isEmpty() || !inverse.isEmpty()) {
        System.arraycopy(start, from, candidate, from, to - from);
        start = candidate;
      }
      for (Term term : forward) {
        if (i - step.u() < term.node()) {
          chargeRow(tile, term, step, i, start, from, to);
        }
      }
      for (Term term : inverse) {
        int end = Math.min(last, term.node() + step.v() - 1);
        for (int j = Math.max(first, term.node()); j <= end; j++) {
          start[index(tile, j)] -= term.onStep(j, step.v(), i, step.u()) / 2;
        }
      }
      addPieces(best, start, pairsOf(s, y), from, to);
    }
  }

  private void chargeRow(Tile tile, Term term, Step step, int i, double[] row, int from, int to) {
    int columnOfIndex0 = -index(tile, 0);
    if (term.isParabola()) {
      double meets = term.target() + (i - term.position()) * step.v() / step.u();
      RowLoops.subtractParabola(
          row, indices, meets - columnOfIndex0, term.strength() / 2, from, to);
      return;
    }
    for (int k = from; k < to; k++) {
      row[k] -= term.onStep(i, step.u(), columnOfIndex0 + k, step.v()) / 2;
    }
  }

  private void addPieces(double[] best, double[] start, RowLoops.Pairs rows, int from, int to) {
    int count = rows.weights.length;
    double[] sum = start;
    for (int k = 0; k + 2 <= count; k += 2) {
      RowLoops.addTwoPairs(candidate, sum, rows, k, from, to);
      sum = candidate;
    }
    if (count % 2 == 1) {
      RowLoops.keepBest(best, sum, rows, count - 1, from, to);
    } else {
      RowLoops.keepBest(best, sum, from, to);
    }
  }

  /** A step's middle piece is paired with itself, at half its weight. */
  private RowLoops.Pairs pairsOf(int s, int y) {
    List<Step.Piece> pieces = steps.get(s).pieces();
    RowLoops.Pairs rows = pairs[s];
    for (int k = 0; k < rows.weights.length; k++) {
      int mirror = pieces.size() - 1 - k;
      Step.Piece near = pieces.get(k);
      Step.Piece far = pieces.get(mirror);
      rows.weights[k] = k == mirror ? near.weight() / 2 : near.weight();
      rows.near[k] = products.row(y - near.rowsBack(), near.columnsBack());
      rows.far[k] = products.row(y - far.rowsBack(), far.columnsBack());
    }
    return rows;
  }

  private int index(Tile tile, int j) {
    return window + j - tile.startJ() - 1;
  }
}
