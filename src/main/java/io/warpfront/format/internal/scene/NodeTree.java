package io.warpfront.format.internal.scene;

import io.warpfront.curve.InputException;
import io.warpfront.format.internal.FileErrors;
import io.warpfront.format.internal.InputLimits;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.IntStream;

/** A file's nodes, checked to be a forest. */
public final class NodeTree {
  /**
   * What a file says of one node.
   *
   * @param name as written; empty if there is none
   * @param hasContent whether it holds a mesh, a camera or the like
   */
  public record Entry(String name, List<Integer> children, boolean hasContent) {}

  final Path file;
  private final List<Entry> nodes = new ArrayList<>();
  private final int[] parents;
  private final int[] depths;
  private final List<Integer> order = new ArrayList<>();

  public NodeTree(Path file, int size, IntFunction<Entry> entries) {
    this.file = file;
    if (size > InputLimits.SCENE_NODES) {
      throw error(InputLimits.exceeded("nodes", InputLimits.SCENE_NODES));
    }
    this.parents = new int[size];
    this.depths = new int[size];
    Arrays.fill(parents, -1);
    for (int node = 0; node < size; node++) {
      nodes.add(entries.apply(node));
      for (int child : children(node)) {
        if (child >= size || parents[child] >= 0) {
          throw error(
              label(node) + " has a child, " + child + ", that is missing or has two parents");
        }
        parents[child] = node;
      }
    }
    IntStream.range(0, size).filter(node -> parents[node] < 0).forEach(this::visit);
    if (order.size() < size) {
      throw error("some nodes are their own ancestors");
    }
  }

  private void visit(int node) {
    int parent = parents[node];
    depths[node] = parent < 0 ? 0 : depths[parent] + 1;
    if (depths[node] >= InputLimits.NESTING) {
      throw error(InputLimits.exceeded("levels of nodes", InputLimits.NESTING));
    }
    order.add(node);
    children(node).forEach(this::visit);
  }

  public int size() {
    return nodes.size();
  }

  /** All nodes, depth first. */
  public List<Integer> order() {
    return order;
  }

  /** The parent, or -1, which stands for the scene. */
  public int parent(int node) {
    return parents[node];
  }

  /** Whether a node only marks a place: it has no children and no content. */
  public boolean isMarker(int node) {
    return children(node).isEmpty() && !nodes.get(node).hasContent();
  }

  InputException error(String cause) {
    return FileErrors.broken(file, cause);
  }

  List<Integer> children(int node) {
    return nodes.get(node).children();
  }

  String name(int node) {
    return nodes.get(node).name();
  }

  /** A node as a message names it. */
  String label(int node) {
    return name(node).isBlank() ? "nodes[" + node + "]" : "the node " + name(node);
  }

  /** The lowest node that is, or is above, both. */
  int commonAncestor(int one, int other) {
    while (one != other && one >= 0 && other >= 0) {
      if (depths[one] > depths[other]) {
        one = parents[one];
      } else {
        other = parents[other];
      }
    }
    return Math.min(one, other);
  }

  /** Whether a node is another, or below it. */
  boolean isWithin(int node, int top) {
    return commonAncestor(node, top) == top;
  }

  /** Some nodes and all above them, parents first. */
  List<Integer> withAncestors(Iterable<Integer> some) {
    BitSet wanted = new BitSet();
    for (int node : some) {
      for (int up = node; up >= 0 && !wanted.get(up); up = parents[up]) {
        wanted.set(up);
      }
    }
    return order.stream().filter(wanted::get).toList();
  }
}
