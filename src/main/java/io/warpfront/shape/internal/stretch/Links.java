package io.warpfront.shape.internal.stretch;

import io.warpfront.curve.Warp;
import io.warpfront.engine.Progress;
import io.warpfront.engine.internal.Chain;
import io.warpfront.engine.internal.Ends;
import io.warpfront.engine.internal.Problem;
import io.warpfront.engine.internal.Pull;
import io.warpfront.engine.internal.Solution;
import io.warpfront.shape.internal.math.GridBox;
import io.warpfront.shape.internal.search.Searches;
import java.util.ArrayList;
import java.util.List;

/** A chain that is put together from the best chains in one box of a grid after another. */
final class Links {
  private final Problem grid;
  private final double skipCost;
  private final double stretchCost;
  private final Searches searches;

  /** The nodes that are known of each stretch, its ends among them. It may be a single node. */
  final List<List<GridNode>> stretches = new ArrayList<>();

  /** Each stretch costs the given share of the curves' total length. */
  Links(Problem grid, double skipCost, double stretchShare, Searches searches) {
    this.grid = grid.withPull(Pull.NONE).withBand(Double.POSITIVE_INFINITY).withFast(false);
    this.skipCost = skipCost;
    this.stretchCost = stretchShare * grid.totalLength();
    this.searches = searches;
  }

  /** Lets a stretch pass through a node: the one that has just reached it, or else a new one. */
  void reach(GridNode node) {
    if (stretches.isEmpty() || !last().get(last().size() - 1).equals(node)) {
      stretches.add(new ArrayList<>(List.of(node)));
    }
  }

  /** Lets the latest stretch run on to a node. */
  void runTo(GridNode node) {
    last().add(node);
  }

  /**
   * Adds the best chain in a box.
   *
   * @param startsOpen whether the latest stretch runs through the box's first corner
   * @param endsOpen whether a stretch must run through its last
   */
  void search(GridBox box, boolean startsOpen, boolean endsOpen, Progress progress) {
    if (box.toA() > box.fromA() && box.toB() > box.fromB()) {
      Ends ends = Ends.chain(skipCost, new Chain(stretchCost, startsOpen, endsOpen));
      for (Solution found : searches.stretches(box.cutFrom(grid).withEnds(ends), progress)) {
        Warp warp = box.place(found.warp());
        reach(new GridNode((int) warp.a(0), (int) warp.b(0)));
        for (int k = 1; k < warp.size(); k++) {
          runTo(new GridNode((int) warp.a(k), (int) warp.b(k)));
        }
      }
    }
    if (endsOpen) {
      reach(new GridNode(box.toA(), box.toB()));
    }
  }

  private List<GridNode> last() {
    return stretches.get(stretches.size() - 1);
  }
}
