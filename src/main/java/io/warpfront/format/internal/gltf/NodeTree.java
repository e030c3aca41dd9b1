package io.warpfront.format.internal.gltf;

import de.javagl.jgltf.impl.v2.Node;
import io.warpfront.format.internal.InputLimits;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Objects;
import java.util.stream.IntStream;

/** A file's nodes, checked to be a forest, and where they are when nothing is animated. */
final class NodeTree {
  private final List<Node> nodes = new ArrayList<>();
  private final int[] parents;
  private final int[] depths;
  private final List<Integer> order = new ArrayList<>();
  private final NodeTransform[] locals;
  private final SceneTransform[] rest;

  NodeTree(GltfFile file) {
    int size = file.count("nodes");
    if (size > InputLimits.GLTF_NODES) {
      throw file.error(InputLimits.exceeded("nodes", InputLimits.GLTF_NODES));
    }
    this.parents = new int[size];
    this.depths = new int[size];
    this.locals = new NodeTransform[size];
    this.rest = new SceneTransform[size];
    Arrays.fill(parents, -1);
    for (int node = 0; node < size; node++) {
      nodes.add(file.get("nodes", node, Node.class));
      for (Integer child : children(node)) {
        if (child == null || child < 0 || child >= size || parents[child] >= 0) {
          throw file.error(
              "nodes[" + node + "] has a child, " + child + ", that is missing or has two parents");
        }
        parents[child] = node;
      }
    }
    IntStream.range(0, size).filter(node -> parents[node] < 0).forEach(node -> visit(node, file));
    if (order.size() < size) {
      throw file.error("some nodes are their own ancestors");
    }
  }

  private void visit(int node, GltfFile file) {
    int parent = parents[node];
    depths[node] = parent < 0 ? 0 : depths[parent] + 1;
    if (depths[node] >= InputLimits.NESTING) {
      throw file.error(InputLimits.exceeded("levels of nodes", InputLimits.NESTING));
    }
    order.add(node);
    locals[node] = NodeTransform.of(nodes.get(node));
    rest[node] = rest(parent).carry(locals[node]);
    children(node).forEach(child -> visit(child, file));
  }

  int size() {
    return nodes.size();
  }

  /** All nodes, depth first. */
  List<Integer> order() {
    return order;
  }

  /** The parent, or -1, which stands for the scene. */
  int parent(int node) {
    return parents[node];
  }

  List<Integer> children(int node) {
    return Objects.requireNonNullElse(nodes.get(node).getChildren(), List.of());
  }

  /** The name as written; empty if there is none. */
  String name(int node) {
    return Objects.requireNonNullElse(nodes.get(node).getName(), "");
  }

  /** Whether a node only marks a place: it has no children, mesh or camera. */
  boolean isMarker(int node) {
    Node one = nodes.get(node);
    return children(node).isEmpty() && one.getMesh() == null && one.getCamera() == null;
  }

  NodeTransform local(int node) {
    return locals[node];
  }

  SceneTransform rest(int node) {
    return node < 0 ? SceneTransform.ORIGIN : rest[node];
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
