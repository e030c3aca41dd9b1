package io.warpfront.shape.internal.stretch;

import io.warpfront.curve.Landmark;
import io.warpfront.engine.internal.Problem;
import io.warpfront.shape.internal.math.GridBox;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;

/**
 * What landmarks ask of a chain. It is chosen among those that pass through all of them, to the
 * nearest sample of its grid. Within a stretch they then pull as they do in any match.
 */
final class Waypoints {
  private final List<Landmark> landmarks;
  private final int factor;

  /** Takes landmarks that do not cross, and the samples to one of the chain's grid. */
  Waypoints(List<Landmark> landmarks, int factor) {
    this.landmarks =
        landmarks.stream()
            .sorted(Comparator.comparingDouble(Landmark::a).thenComparingDouble(Landmark::b))
            .toList();
    this.factor = factor;
  }

  /** On the chain's grid, where one node stands for landmarks that share its row or column. */
  List<GridNode> nodes(Problem grid) {
    List<GridNode> nodes = new ArrayList<>();
    GridNode last = new GridNode(-1, -1);
    for (Landmark mark : landmarks) {
      GridNode node = new GridNode(nearest(mark.a(), grid.n()), nearest(mark.b(), grid.m()));
      if (node.a() > last.a() && node.b() > last.b()) {
        nodes.add(node);
        last = node;
      }
    }
    return nodes;
  }

  private int nearest(double position, int most) {
    return (int) Math.min(most, Math.round(position / factor));
  }

  /**
   * Widens stretches to hold their landmarks, at the cost of their neighbours.
   *
   * @param corner the grid's last node
   */
  List<GridBox> holding(List<GridBox> boxes, GridNode corner) {
    List<GridBox> widened = new ArrayList<>(boxes);
    for (Landmark mark : boxes.isEmpty() ? List.<Landmark>of() : landmarks) {
      int k =
          IntStream.range(0, boxes.size())
              .boxed()
              .min(Comparator.comparingDouble(index -> boxes.get(index).distanceTo(mark)))
              .orElseThrow();
      GridBox box = withAStep(widened.get(k).including(mark), corner);
      widened.set(k, box);
      if (k > 0) {
        widened.set(k - 1, widened.get(k - 1).before(box));
      }
      if (k + 1 < widened.size()) {
        widened.set(k + 1, widened.get(k + 1).after(box));
      }
    }
    return widened;
  }

  /** Where nothing near a landmark is worth matching, its stretch is at first a single node. */
  private static GridBox withAStep(GridBox box, GridNode corner) {
    if (box.toA() > box.fromA() || box.toB() > box.fromB()) {
      return box;
    }
    int a = Math.min(box.fromA(), corner.a() - 1);
    int b = Math.min(box.fromB(), corner.b() - 1);
    return new GridBox(a, b, a + 1, b + 1);
  }
}
